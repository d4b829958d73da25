package org.halfsample.file;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.halfsample.file.csv.Numerals.Mark;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Options;
import org.jspecify.annotations.Nullable;

/** Settles what a file leaves in doubt. Options are immutable. */
public final class ReadOptions {
    /** Reads Unicode or the encoding that a file declares, and refuses a number that could mean two things. */
    public static final ReadOptions DEFAULT = new ReadOptions(Options.DEFAULTS);

    private static final Options.Key<Charset> ENCODING = Options.Key.optional();
    private static final Options.Key<Mark> DECIMAL_MARK = Options.Key.optional();
    private static final Options.Key<Path> DICTIONARY = Options.Key.optional();
    private static final Options.Key<Coding> CODING = Options.Key.of(Coding.NONE);

    private final Options options;

    private ReadOptions(Options options) {
        this.options = options;
    }

    /**
     * Names the encoding of text files that are not Unicode. It also overrides the one that a Stata, SPSS or SAS file
     * declares.
     *
     * @param charset the encoding, such as windows-1252
     * @return these options with that encoding
     */
    public ReadOptions withEncoding(Charset charset) {
        return new ReadOptions(options.with(ENCODING, charset));
    }

    /**
     * Names the decimal mark of text files. Their digits may then be grouped in thousands.
     *
     * @param mark a point or a comma
     * @return these options with that mark
     * @throws InputException if it is another character
     */
    public ReadOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InputException("'" + mark + "' cannot be the decimal mark.", "Choose a point or a comma.");
        }
        return new ReadOptions(options.with(DECIMAL_MARK, mark == '.' ? Mark.POINT : Mark.COMMA));
    }

    /**
     * Names the file that describes the data. Without one, a fixed-width file {@code NAME.dat} is described by
     * {@code NAME.xml} or {@code NAME.positions.csv} beside it.
     *
     * @param file the DDI file of an IPUMS extract, a table of the positions in a fixed-width file, or a SAS format
     *     catalog. Its first bytes tell which
     * @return these options with that dictionary
     */
    public ReadOptions withDictionary(Path file) {
        return new ReadOptions(options.with(DICTIONARY, file));
    }

    /**
     * Treats further codes as missing, in a file of any format.
     *
     * @param rules such as {@code "income, rent = 7777, R, 'n/a'; q* = LO THRU -1"}. Names ignore letter case, and *
     *     stands for any characters. They are checked when the file is opened
     * @return these options with those rules
     */
    public ReadOptions withMissingCodes(String rules) {
        return with(coding().withMissingCodes(rules));
    }

    /**
     * Adds labels to a file of any format, on top of its own. {@link #withCategories} shows them.
     *
     * @param table the columns variable, code and label, and perhaps missing, where true marks a missing code. A row
     *     without a code labels the variable. The table is read at once
     * @return these options with those labels
     * @throws InputException if the table lacks a column, or gives a code two labels
     */
    public ReadOptions withLabels(DataSource table) {
        return with(coding().withLabels(table));
    }

    /**
     * Shows categories by their value labels, or by their codes as at first. This changes no number and no order.
     *
     * @param categories what stands for a category in results
     * @return these options with that choice
     */
    public ReadOptions withCategories(Categories categories) {
        return with(coding().withCategories(categories));
    }

    /**
     * Makes each missing code a category of its own, where a column classifies rows. It never counts as a number.
     *
     * @param wanted whether they are categories; at first they are not
     * @return these options with that choice
     */
    public ReadOptions withMissingCategories(boolean wanted) {
        return with(coding().withMissingCategories(wanted));
    }

    private ReadOptions with(Coding coding) {
        return new ReadOptions(options.with(CODING, coding));
    }

    Coding coding() {
        return options.get(CODING);
    }

    @Nullable
    Path dictionary() {
        return options.find(DICTIONARY);
    }

    @Nullable
    Charset encoding() {
        return options.find(ENCODING);
    }

    @Nullable
    Mark decimalMark() {
        return options.find(DECIMAL_MARK);
    }
}
