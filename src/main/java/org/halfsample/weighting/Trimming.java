package org.halfsample.weighting;

import java.util.List;
import org.halfsample.design.DesignOutline;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Holds weights between limits, and scales the others so that the total stays what it was, overall or in each class.
 * No weight ends up beyond a limit.
 *
 * <p>A replicate counts a row several times or a fraction of a time. It is trimmed as the resample that it stands for:
 * the limits apply to the weight of one count, and quantiles count each row as often as the replicate does.
 */
public final class Trimming implements Adjustment {
    final @Nullable WeightLimit lower;
    final @Nullable WeightLimit upper;
    final List<String> classes;
    final boolean everyReplicate;

    private Trimming(
            @Nullable WeightLimit lower, @Nullable WeightLimit upper, List<String> classes, boolean everyReplicate) {
        this.lower = lower;
        this.upper = upper;
        this.classes = classes;
        this.everyReplicate = everyReplicate;
    }

    /**
     * Trimming at an upper limit.
     *
     * @param upper the largest weight that remains
     * @return the adjustment
     */
    public static Trimming above(WeightLimit upper) {
        return between(null, upper);
    }

    /**
     * Trimming at both limits, or at the one that is not null.
     *
     * @param lower the smallest weight that remains, or null
     * @param upper the largest, or null
     * @return the adjustment
     * @throws InputException if both are null
     */
    public static Trimming between(@Nullable WeightLimit lower, @Nullable WeightLimit upper) {
        if (lower == null && upper == null) {
            throw new InputException(
                    "There is no limit to trim at.",
                    "Give an upper or a lower one: a value, a quantile or a multiple of the median.");
        }
        return new Trimming(lower, upper, List.of(), DEFAULT_EVERY_REPLICATE);
    }

    /**
     * Keeps the total within each combination of these columns.
     *
     * @param columns the class columns, or none to keep only the overall total
     * @return a copy with this setting
     */
    public Trimming withClasses(List<String> columns) {
        return new Trimming(lower, upper, columns.stream().distinct().toList(), everyReplicate);
    }

    /**
     * Chooses between trimming every replicate, the default, and reusing the full sample's factors.
     *
     * @param every true to adjust each replicate anew, which standard errors need
     * @return a copy with this setting
     */
    public Trimming withEveryReplicate(boolean every) {
        return new Trimming(lower, upper, classes, every);
    }

    @Override
    public DesignOutline outline(DesignOutline design, Schema data) {
        design.check(data);
        Fitting.requireReplicates(design, everyReplicate, "Trimming");
        classes.forEach(data::indexOf);
        return design.adjusted(classes);
    }

    @Override
    public Schema detailSchema(Schema data) {
        List<Column> own = Column.join(
                Column.all(ColumnType.LONG, "rows", "trimmed_low", "trimmed_high"),
                Column.all(
                        ColumnType.DOUBLE,
                        "lower_limit",
                        "upper_limit",
                        "total_before",
                        "total_after",
                        "total_wanted",
                        "factor"));
        return Schema.grouped(classes.stream().map(data::column).toList(), own, List.of());
    }

    @Override
    public Outcome<Adjusted> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        outline(design.outline(), data.schema());
        return Fitting.run(design, !everyReplicate, own -> new TrimmingFit(this, data.allRows(), own, execution).run());
    }

    String description() {
        return "trimming " + TrimmingRule.describe(lower, upper) + ", keeping the total"
                + (classes.isEmpty() ? "" : " within " + Phrases.list(classes));
    }
}
