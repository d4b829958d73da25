package org.halfsample.report.survey;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.halfsample.report.Footnote;
import org.halfsample.report.LaidOutTable;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Options;
import org.halfsample.tabulation.Style;
import org.halfsample.tabulation.TableResults;
import org.halfsample.tabulation.Tabulated;

/**
 * Lays out the results of a {@link org.halfsample.tabulation.SurveyTable} in their style, with footnotes on the design,
 * the method, the base and each flag.
 *
 * <pre>{@code
 * Document.of(TableLayout.of().withTitle("Table 1").applyTo(results)).write(Path.of("table-1.xlsx"));
 * }</pre>
 */
public final class TableLayout {
    /** The most decimals that a table shows. */
    @Internal
    public static final int MOST_DECIMALS = 10;

    private static final Options.Key<String> TITLE = Options.Key.of("");
    private static final Options.Key<String> NOTE = Options.Key.of("");
    private static final Options.Key<Precision> PRECISION = Options.Key.optional();
    private static final Options.Key<Boolean> COUNTS = Options.Key.optional();
    private static final Options.Key<List<BaseRow>> BASES = Options.Key.optional();
    private static final Options.Key<OptionalInt> DECIMALS = Options.Key.of(OptionalInt.empty());
    private static final Options.Key<Boolean> TRANSPOSED = Options.Key.of(false);

    private final Options options;

    private TableLayout(Options options) {
        this.options = options;
    }

    /** {@return the layout that the results' style calls for} */
    public static TableLayout of() {
        return new TableLayout(Options.DEFAULTS);
    }

    /**
     * Sets the title.
     *
     * @param text what stands above the table; nothing by default
     * @return a copy with this setting
     */
    public TableLayout withTitle(String text) {
        return new TableLayout(options.with(TITLE, text.strip()));
    }

    /**
     * Sets a last footnote, such as the source.
     *
     * @param text what it says; nothing by default
     * @return a copy with this setting
     */
    public TableLayout withNote(String text) {
        return new TableLayout(options.with(NOTE, text.strip()));
    }

    /**
     * Sets what follows each estimate. By default a release shows intervals, and the other styles nothing.
     *
     * @param precision the standard error, the interval, the margin of error or nothing
     * @return a copy with this setting
     */
    public TableLayout withPrecision(Precision precision) {
        return new TableLayout(options.with(PRECISION, precision));
    }

    /**
     * Sets whether the rows of the sample in each category are shown. By default they are in a paper's table that
     * shows no precision.
     *
     * @param value whether to show them
     * @return a copy with this setting
     */
    public TableLayout withSampleCounts(boolean value) {
        return new TableLayout(options.with(COUNTS, value));
    }

    /**
     * Sets the rows that state the bases. The default is the unweighted base, and in a banner also the effective one.
     *
     * @param bases the rows, which may be none
     * @return a copy with this setting
     */
    public TableLayout withBases(List<BaseRow> bases) {
        return new TableLayout(options.with(BASES, bases.stream().distinct().toList()));
    }

    /**
     * Sets the decimals of percentages and numeric variables. By default a percentage has one, in a banner none, and a
     * numeric variable has three significant digits or more.
     *
     * @param decimals from 0 to 10
     * @return a copy with this setting
     * @throws InputException if they are outside that range
     */
    public TableLayout withDecimals(int decimals) {
        if (decimals < 0 || decimals > MOST_DECIMALS) {
            throw new InputException(
                    "A table cannot show " + decimals + " decimals.", "Give a number from 0 to " + MOST_DECIMALS + ".");
        }
        return new TableLayout(options.with(DECIMALS, OptionalInt.of(decimals)));
    }

    /**
     * Puts the banners' groups down the side and the questions across the top, which suits a few prevalences.
     *
     * @param value whether to do so, which by default it does not
     * @return a copy with this setting
     */
    public TableLayout withTransposed(boolean value) {
        return new TableLayout(options.with(TRANSPOSED, value));
    }

    /**
     * Lays some results out.
     *
     * @param results what a survey table gave
     * @return the table as it is published
     */
    public LaidOutTable applyTo(TableResults results) {
        Tabulated figures = results.tabulated();
        Look look = look(figures.rules().style());
        Marks marks = new Marks(figures, look);
        Frame frame = new Frame(figures, new Bands(figures, look, marks).all());
        Notes notes = new Notes(figures, look);
        String title = options.get(TITLE);
        String name = title.isEmpty() ? "Table" : title;
        String note = options.get(NOTE);
        return (options.get(TRANSPOSED) ? frame.transposed(name) : frame.upright(name))
                .withTitle(title)
                .withSubtitle(notes.subtitle())
                .withFootnotes(marks.footnotes())
                .withFootnotes(notes.footnotes())
                .withFootnotes(note.isEmpty() ? List.of() : List.of(Footnote.of(note)));
    }

    private Look look(Style style) {
        Precision precision = chosen(PRECISION, style == Style.RELEASE ? Precision.INTERVAL : Precision.NONE);
        List<BaseRow> bases =
                style == Style.BANNER ? List.of(BaseRow.UNWEIGHTED, BaseRow.EFFECTIVE) : List.of(BaseRow.UNWEIGHTED);
        return new Look(
                style,
                precision,
                chosen(COUNTS, style == Style.PAPER && precision == Precision.NONE),
                chosen(BASES, bases),
                options.get(DECIMALS));
    }

    private <T> T chosen(Options.Key<T> key, T ofStyle) {
        return Objects.requireNonNullElse(options.find(key), ofStyle);
    }
}
