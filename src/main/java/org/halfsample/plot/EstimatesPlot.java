package org.halfsample.plot;

import java.util.List;
import java.util.function.Consumer;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Draws a table of estimates as points with their confidence intervals, a row for each. Any table will do that has the
 * columns {@code estimate}, {@code ci_low} and {@code ci_high}; the columns before {@code estimate} name its rows.
 *
 * <p>Estimates on different scales go into different panels. The picture grows downwards, so that labels keep their
 * size however many there are.
 *
 * <pre>{@code
 * Files.write(Path.of("means.png"), EstimatesPlot.of().draw(results.estimates()).value());
 * }</pre>
 */
public final class EstimatesPlot {
    private static final int NARROWEST = 1200;
    private static final int WIDEST = 4000;

    String title = "";
    int width = 1600;
    boolean ratios = true;
    boolean intercept;

    @Nullable
    List<String> panels;

    @Nullable
    List<String> labels;

    private EstimatesPlot() {}

    /** A plot without a title that finds its own panels and labels. */
    public static EstimatesPlot of() {
        return new EstimatesPlot();
    }

    private EstimatesPlot with(Consumer<EstimatesPlot> change) {
        EstimatesPlot copy = new EstimatesPlot();
        copy.title = title;
        copy.width = width;
        copy.ratios = ratios;
        copy.intercept = intercept;
        copy.panels = panels;
        copy.labels = labels;
        change.accept(copy);
        return copy;
    }

    /** Sets the text above the plot. */
    public EstimatesPlot withTitle(String text) {
        return with(copy -> copy.title = text);
    }

    /** Sets the width in pixels, 1,600 by default. Text keeps its size, and is meant to be shown at half of it. */
    public EstimatesPlot withWidth(int pixels) {
        if (pixels < NARROWEST || pixels > WIDEST) {
            throw new InputException(
                    "A plot cannot be " + Phrases.count(pixels, "pixel", "pixels") + " wide.",
                    "Choose from " + Phrases.whole(NARROWEST) + " to " + Phrases.whole(WIDEST) + " "
                            + Setting.WIDTH.hint() + ".");
        }
        return with(copy -> copy.width = pixels);
    }

    /** Whether odds or rate ratios are drawn, on a logarithmic axis, where the table has them. By default they are. */
    public EstimatesPlot withRatios(boolean value) {
        return with(copy -> copy.ratios = value);
    }

    /** Whether a model's intercept is drawn beside other terms. By default it is not, since it would dwarf them. */
    public EstimatesPlot withIntercept(boolean value) {
        return with(copy -> copy.intercept = value);
    }

    /**
     * Gives a panel to each combination of these columns' values. By default they are 'variable', 'statistic' and
     * 'column', and also 'term', 'predictor' and 'level' where there are groups.
     */
    public EstimatesPlot withPanels(List<String> columns) {
        return with(copy -> copy.panels = columns.stream().distinct().toList());
    }

    /** Labels the rows by these columns. By default all before {@code estimate} do that make no panels. */
    public EstimatesPlot withLabels(List<String> columns) {
        return with(copy -> copy.labels = columns.stream().distinct().toList());
    }

    /** Checks the settings against the table's columns. */
    public void check(Schema estimates) {
        Roles.of(this, estimates);
    }

    /**
     * The picture as a PNG file's bytes. A table without rows gives a picture that says so. Drawing needs the system's
     * fonts, and throws an {@link InputException} without them.
     */
    public Outcome<byte[]> draw(DataSource estimates) {
        return draw(estimates, Execution.DEFAULT);
    }

    /** As {@link #draw(DataSource)}, with progress and cancellation. */
    public Outcome<byte[]> draw(DataSource estimates, Execution execution) {
        Roles roles = Roles.of(this, estimates.schema());
        List<Panel> found = new PanelReader(roles, estimates).read(intercept, execution);
        Typeface.requireFonts();
        Page page = new Page(title, found, roles, width);
        return new Outcome<>(page.png(execution), page.warnings());
    }
}
