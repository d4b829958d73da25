package org.halfsample.knime.reader;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.halfsample.file.SurveyStack;
import org.halfsample.table.ColumnType;
import org.halfsample.table.RowCursor;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;

/** The KNIME types of a survey file's columns. Unlike the engine's, they include dates. */
enum CellKind {
    BOOLEAN,
    INTEGER,
    LONG,
    DOUBLE,
    TEXT,
    DATE,
    DATE_AND_TIME;

    /** A double holds every whole number below this. */
    private static final double EXACT = 0x1p53;

    static CellKind of(SurveyStack files, int column, ColumnType type) {
        if (files.showsDates(column)) {
            return files.showsTimes(column) ? DATE_AND_TIME : DATE;
        }
        return switch (type) {
            case BOOLEAN -> BOOLEAN;
            case INTEGER -> INTEGER;
            case LONG -> LONG;
            case DOUBLE -> DOUBLE;
            case TEXT, UNTYPED -> TEXT;
        };
    }

    DataType type() {
        return switch (this) {
            case BOOLEAN -> BooleanCell.TYPE;
            case INTEGER -> IntCell.TYPE;
            case LONG -> LongCell.TYPE;
            case DOUBLE -> DoubleCell.TYPE;
            case TEXT -> StringCell.TYPE;
            case DATE -> LocalDateCellFactory.TYPE;
            case DATE_AND_TIME -> LocalDateTimeCellFactory.TYPE;
        };
    }

    /** Throws a NumberFormatException for a whole number beyond 64 bits. */
    DataCell cell(RowCursor row, int column) {
        if (this == BOOLEAN || this == INTEGER || this == LONG || this == DOUBLE) {
            double number = row.number(column);
            if (Double.isNaN(number)) {
                return DataType.getMissingCell();
            }
            return switch (this) {
                case BOOLEAN -> number == 0 ? BooleanCell.FALSE : BooleanCell.TRUE;
                case INTEGER -> new IntCell((int) number);
                case LONG -> new LongCell(Math.abs(number) < EXACT ? (long) number : Long.parseLong(row.text(column)));
                default -> new DoubleCell(number);
            };
        }
        String text = row.text(column);
        if (text == null) {
            return DataType.getMissingCell();
        }
        return switch (this) {
            case DATE -> LocalDateCellFactory.create(LocalDate.parse(text));
            case DATE_AND_TIME -> LocalDateTimeCellFactory.create(LocalDateTime.parse(text));
            default -> new StringCell(text);
        };
    }
}
