package org.halfsample.weighting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.halfsample.design.step.Classes;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;
import org.halfsample.weighting.Nonresponse.Status;
import org.jspecify.annotations.Nullable;

/** The cells of a scan's rows by some columns and the response code, and what each cell's code means. */
final class ResponseCells {
    private final Nonresponse spec;
    private final Scan scan;
    private final List<String> columns;
    private final Domains cells;
    private final List<@Nullable Status> statuses = new ArrayList<>();

    /** Takes the columns, of which the last is the response. */
    ResponseCells(Nonresponse spec, Scan scan, List<String> columns) {
        this.spec = spec;
        this.scan = scan;
        this.columns = columns;
        this.cells = new Domains(scan, columns);
    }

    /** The cell of each live row of the current batch, and -1 for the others. */
    int[] read(int rows, boolean[] live) {
        int[] cellOfRow = cells.read(rows, live);
        statuses.addAll(Collections.nCopies(cells.size() - statuses.size(), null));
        for (int i = 0; i < rows; i++) {
            if (cellOfRow[i] >= 0 && statuses.get(cellOfRow[i]) == null) {
                statuses.set(cellOfRow[i], meet(cellOfRow[i], i));
            }
        }
        return cellOfRow;
    }

    private Status meet(int cell, int i) {
        Label code = code(cell);
        List<Status> meanings = code.isMissing() ? List.of() : spec.statuses(code);
        if (meanings.isEmpty()) {
            throw new InputException(
                    "The response (column '" + spec.column + "') is "
                            + (code.isMissing() ? "missing" : code + ", which has no meaning yet,") + " in "
                            + scan.where(i) + ".",
                    "Give every row a code that is listed as respondent, nonrespondent or ineligible" + " "
                            + Setting.hint(
                                    Setting.RESPONDENT_CODES, Setting.NONRESPONDENT_CODES, Setting.INELIGIBLE_CODES)
                            + ".");
        }
        if (spec.takesPart(meanings.get(0))) {
            Classes.requireComplete(columns, cells.labels(cell), () -> scan.where(i));
        }
        return meanings.get(0);
    }

    /** The number of cells so far, with any that have no live row. */
    int size() {
        return cells.size();
    }

    /** The cells that have a live row, in the order of their labels. */
    int[] sorted() {
        return cells.sorted();
    }

    List<Label> labels(int cell) {
        return cells.labels(cell);
    }

    Label code(int cell) {
        return cells.labels(cell).get(columns.size() - 1);
    }

    Status status(int cell) {
        return Objects.requireNonNull(statuses.get(cell));
    }

    static InputException noRespondent() {
        return new InputException(
                "No row is a respondent.", "Check the response codes " + Setting.RESPONDENT_CODES.hint() + ".");
    }
}
