package org.halfsample.cli;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.halfsample.file.Categories;
import org.halfsample.file.SurveyFile;
import org.halfsample.table.ColumnInfo;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;
import picocli.CommandLine.Option;

/** The options that say how data in a Stata, SPSS or SAS file are read. */
final class SurveyFileOptions {
    @Option(names = "--labels", description = "Show the value labels of a Stata or SPSS file in place of its codes.")
    private boolean labels;

    @Option(names = "--codes-and-labels", description = "Show both, as in '[2] Female'.")
    private boolean both;

    @Option(
            names = "--missing-codes",
            paramLabel = "RULES",
            description = "Codes that a Stata, SPSS or SAS file does not declare missing: 'income,rent=7777,9999'.")
    private List<String> missingCodes = new ArrayList<>();

    @Option(
            names = "--missing-categories",
            description = "Make each kind of missing value in such a file a category. It never counts as a number.")
    private boolean missingCategories;

    @Option(names = "--date-numbers", description = "Leave the dates of such a file the numbers that it stores.")
    private boolean dateNumbers;

    /** The data as the options ask. Any other file is refused if one was given, since it could not be obeyed. */
    DataSource applyTo(DataSource data, String name, Consumer<String> notes) {
        if (data instanceof SurveyFile file) {
            Categories shown = labels ? Categories.LABELS : Categories.CODES;
            return new Watched(
                    file.withMissingCodes(String.join(";", missingCodes))
                            .withCategories(both ? Categories.CODES_AND_LABELS : shown)
                            .withMissingCategories(missingCategories)
                            .withDateNumbers(dateNumbers),
                    notes,
                    new BitSet());
        }
        if (labels || both || !missingCodes.isEmpty() || missingCategories || dateNumbers) {
            throw new InputException(
                    name + " is not a Stata, SPSS or SAS file.",
                    "Leave out --labels, --codes-and-labels, --missing-codes, --missing-categories"
                            + " and --date-numbers.");
        }
        return data;
    }

    /** Warns, when a column is first read, of codes in it that look missing but are not. */
    private record Watched(SurveyFile file, Consumer<String> notes, BitSet seen) implements DataSource {
        @Override
        public Schema schema() {
            return file.schema();
        }

        @Override
        public RowCursor open(int[] columns) {
            int[] fresh =
                    IntStream.of(columns).filter(column -> !seen.get(column)).toArray();
            IntStream.of(fresh).forEach(seen::set);
            file.undeclaredMissing(fresh).ifPresent(warning -> notes.accept("Warning: " + warning));
            return file.open(columns);
        }

        @Override
        public ColumnInfo info(int column) {
            return file.info(column);
        }

        @Override
        public String describeRow(long position) {
            return file.describeRow(position);
        }
    }
}
