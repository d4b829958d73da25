package org.halfsample.file.parquet;

import java.nio.charset.CharacterCodingException;
import java.util.List;
import org.apache.parquet.VersionParser;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.Records;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file. Only the selected columns are read, and of each only one page is held. */
final class ParquetRecords implements Records {
    /** The library asks for one, though values are taken from its readers. */
    private static final PrimitiveConverter UNUSED = new PrimitiveConverter() {};

    private final FileInput in;
    private final List<RowGroup> groups;
    private final ParquetColumn[] columns;
    private final ColumnReader[] readers;
    private final VersionParser.@Nullable ParsedVersion writer;
    private final Codecs codecs = new Codecs();
    private final long rows;
    private int[] selected = {};
    private int group = -1;
    private long leftInGroup;
    private long rowsRead;

    ParquetRecords(FileInput in, FileMetaData footer, List<ParquetColumn> columns) {
        this.in = in;
        this.groups = footer.getRow_groups();
        this.columns = columns.toArray(ParquetColumn[]::new);
        this.readers = new ColumnReader[columns.size()];
        this.writer = writer(footer);
        this.rows = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
    }

    /** The library makes up for a fault of some old writers, and assumes it where it does not know the writer. */
    private static VersionParser.@Nullable ParsedVersion writer(FileMetaData footer) {
        String name = footer.getCreated_by();
        try {
            return name != null && name.startsWith("parquet-mr")
                    ? VersionParser.parse(name)
                    : new VersionParser.ParsedVersion("other", null, null);
        } catch (VersionParser.VersionParseException e) {
            return null;
        }
    }

    @Override
    public void select(int[] variables) {
        selected = variables.clone();
    }

    @Override
    public boolean next() {
        rowsRead++;
        if (--leftInGroup <= 0) {
            return nextGroup();
        }
        for (int variable : selected) {
            try {
                if (isPresent(variable)) {
                    readers[variable].skip();
                }
                readers[variable].consume();
            } catch (RuntimeException e) {
                throw damaged(variable, e);
            }
        }
        return true;
    }

    private boolean nextGroup() {
        while (leftInGroup <= 0) {
            if (++group == groups.size()) {
                return false;
            }
            leftInGroup = groups.get(group).getNum_rows();
        }
        for (int variable : selected) {
            ParquetColumn column = columns[variable];
            try {
                Pages pages = new Pages(in, column, groups.get(group), codecs);
                readers[variable] = new ColumnReaderImpl(column.descriptor(), pages, UNUSED, writer);
            } catch (RuntimeException e) {
                throw damaged(variable, e);
            }
        }
        return true;
    }

    private boolean isPresent(int variable) {
        return readers[variable].getCurrentDefinitionLevel() == columns[variable].presentLevel();
    }

    @Override
    public double number(int variable) {
        try {
            double value = isPresent(variable) ? columns[variable].number(readers[variable]) : Double.NaN;
            // The bits of a stored NaN must not be taken for the letter of a missing value.
            return Double.isNaN(value) ? Double.NaN : value;
        } catch (RuntimeException e) {
            throw damaged(variable, e);
        }
    }

    @Override
    public String text(int variable) {
        try {
            return isPresent(variable) ? columns[variable].text(readers[variable]) : "";
        } catch (CharacterCodingException e) {
            throw new InputException(
                    "Column '" + columns[variable].name() + "' in row " + rowsRead + " of " + in.name()
                            + " holds bytes that are not text in UTF-8.",
                    "Leave the column out, or save it as text.",
                    e);
        } catch (RuntimeException e) {
            throw damaged(variable, e);
        }
    }

    /** The library tells of damage by whatever exception it runs into. */
    private InputException damaged(int variable, RuntimeException cause) {
        return cause instanceof InputException known
                ? known
                : in.damaged("its column '" + columns[variable].name() + "' cannot be decoded at row " + rowsRead);
    }

    @Override
    public double progress() {
        return rows == 0 ? 1 : Math.min(1, (double) rowsRead / rows);
    }
}
