package org.halfsample.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.halfsample.design.sample.SampleSize;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.design.weights.SuppliedColumnCheck;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * A design whose replicate weights are columns of the data, as in public-use files. Say which columns they are, and
 * give a preset, a method or the coefficients of the variance.
 *
 * <pre>{@code
 * SurveyDesign design = SuppliedWeights.of("PWGTP").withPreset(Preset.ACS).applyTo(data).value();
 * }</pre>
 */
public final class SuppliedWeights {
    private final String weight;
    private @Nullable String prefix;
    private List<String> selection = List.of();
    private boolean multipliers;
    private @Nullable Preset preset;
    private @Nullable Method method;
    private double fay = Double.NaN;
    private double scale = Double.NaN;
    private List<Double> coefficients = List.of();
    private Center center = Center.FULL;
    private double degreesOfFreedom;

    private SuppliedWeights(String weight) {
        this.weight = weight;
    }

    /** Starts from the column of the full-sample weight, which is never taken as a replicate. */
    public static SuppliedWeights of(String weight) {
        return new SuppliedWeights(weight);
    }

    private SuppliedWeights with(Consumer<SuppliedWeights> change) {
        SuppliedWeights copy = new SuppliedWeights(weight);
        copy.prefix = prefix;
        copy.selection = selection;
        copy.multipliers = multipliers;
        copy.preset = preset;
        copy.method = method;
        copy.fay = fay;
        copy.scale = scale;
        copy.coefficients = coefficients;
        copy.center = center;
        copy.degreesOfFreedom = degreesOfFreedom;
        change.accept(copy);
        return copy;
    }

    /** Takes the columns named by this prefix and digits alone, in the order of their numbers. */
    public SuppliedWeights withPrefix(String value) {
        return with(copy -> {
            copy.prefix = value;
            copy.selection = List.of();
        });
    }

    /** Takes these columns, in this order. */
    public SuppliedWeights withColumns(List<String> columns) {
        return with(copy -> {
            copy.prefix = null;
            copy.selection = columns.stream().distinct().toList();
        });
    }

    /** Says that the columns multiply the full-sample weight. By default they are weights themselves. */
    public SuppliedWeights withMultipliers(boolean value) {
        return with(copy -> copy.multipliers = value);
    }

    /** Uses a producer's method and coefficients and, unless columns are given, its prefix. */
    public SuppliedWeights withPreset(Preset value) {
        return with(copy -> copy.preset = value);
    }

    /** Sets the method that made the replicates, which gives their coefficient. */
    public SuppliedWeights withMethod(Method value) {
        return with(copy -> copy.method = value);
    }

    /** Sets the ρ with which Fay's replicates were made. */
    public SuppliedWeights withFay(double rho) {
        Replication.checkFay(rho);
        return with(copy -> copy.fay = rho);
    }

    /** Sets the coefficient of every replicate in place of the method's, or multiplies a list of coefficients. */
    public SuppliedWeights withScale(double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new InputException(
                    "The scale cannot be " + Phrases.number(value) + ".",
                    "Give a positive number " + Setting.SCALE.hint() + ".");
        }
        return with(copy -> copy.scale = value);
    }

    /** Sets a coefficient for each replicate in place of the method's. */
    public SuppliedWeights withCoefficients(List<Double> values) {
        return with(copy -> copy.coefficients = List.copyOf(values));
    }

    /** Takes a coefficient for each replicate from a table's column 'coefficient', or from its only column. */
    public SuppliedWeights withCoefficients(DataSource table) {
        List<String> names = table.schema().names();
        Scan scan = new Scan(table);
        NumberColumn column = scan.numbers(names.size() == 1 ? names.get(0) : "coefficient");
        List<Double> values = new ArrayList<>();
        scan.run(
                Execution.DEFAULT,
                rows -> Arrays.stream(column.values(), 0, rows).forEach(values::add));
        return withCoefficients(values);
    }

    /** Sets what replicate estimates are compared with. The default is the full-sample estimate. */
    public SuppliedWeights withCenter(Center value) {
        return with(copy -> copy.center = value);
    }

    /** Overrides the degrees of freedom, which are one less than the replicates, or the zones of TIMSS. */
    public SuppliedWeights withDegreesOfFreedom(double value) {
        VarianceRule.checkDegreesOfFreedom(value);
        return with(copy -> copy.degreesOfFreedom = value);
    }

    /** Checks the settings against the data's columns, and gives what is known of the design without its rows. */
    public DesignOutline outline(Schema data) {
        List<String> columns = columns(data);
        boolean certain = !startsAtZero(data);
        if (certain) {
            variance(columns.size());
        }
        return new DesignOutline(
                weight,
                certain ? columns : columns.subList(1, columns.size()),
                false,
                true,
                certain ? columns.size() : 0,
                List.of());
    }

    /** Reads the whole sample, checks its replicate weights and makes the design. */
    public Outcome<SurveyDesign> applyTo(DataSource data) {
        return applyTo(data, Execution.DEFAULT);
    }

    /** As {@link #applyTo(DataSource)}, with progress and cancellation. */
    public Outcome<SurveyDesign> applyTo(DataSource data, Execution execution) {
        outline(data.schema());
        List<String> found = columns(data.schema());
        SuppliedColumnCheck check = SuppliedColumnCheck.of(data, weight, found, multipliers, execution);
        SampleSize size = check.size();
        List<String> warnings = new ArrayList<>();
        int from = startsAtZero(data.schema()) && check.firstIsFullWeight() ? 1 : 0;
        if (from == 1 || selection.contains(weight)) {
            warnings.add("Column '" + (from == 1 ? found.get(0) : weight)
                    + "' is the full-sample weight and was not taken as a replicate.");
        }
        check.refuseFlags(from);
        List<String> columns = List.copyOf(found.subList(from, found.size()));
        SuppliedVariance variance = variance(columns.size());
        warnings.addAll(check.warnings(from, variance.coefficients()));
        return new Outcome<>(design(size, columns, variance), warnings);
    }

    /**
     * The design for one analysis of these same data, without stacked imputations. Where it can, it leaves its checks
     * and their warnings to that analysis, which saves a pass over the data. Such a design must not be adjusted or
     * stored.
     */
    @Internal
    public Outcome<SurveyDesign> forOneAnalysisOf(DataSource data, Execution execution) {
        outline(data.schema());
        if (startsAtZero(data.schema()) || selection.contains(weight)) {
            return applyTo(data, execution);
        }
        List<String> columns = List.copyOf(columns(data.schema()));
        return new Outcome<>(design(SampleSize.unseen(weight), columns, variance(columns.size())), List.of());
    }

    private SurveyDesign design(SampleSize size, List<String> columns, SuppliedVariance variance) {
        double df = degreesOfFreedom > 0
                ? degreesOfFreedom
                : (preset == null
                        ? Math.max(1, columns.size() - 1)
                        : preset.edition(columns.size()).degreesOfFreedom());
        VarianceRule rule = new VarianceRule(variance.coefficients(), center, Complements.NONE, df);
        Replicates replicates =
                new Replicates.OfColumns(columns, multipliers, variance.method(), variance.title(), rule);
        return new SurveyDesign(size, null, replicates, List.of());
    }

    private SuppliedVariance variance(int count) {
        if (preset == null) {
            return SuppliedVariance.of(count, method, fay, scale, coefficients);
        }
        if (method != null || !Double.isNaN(fay) || !Double.isNaN(scale) || !coefficients.isEmpty()) {
            throw new InputException(
                    "The preset fixes the method and the coefficients, and they were given as well.",
                    "Remove either them or the preset.");
        }
        return SuppliedVariance.of(count, preset);
    }

    private List<String> columns(Schema data) {
        data.requireNumbers(weight);
        List<String> columns = selection.isEmpty()
                ? List.copyOf(numbered(data).values())
                : selection.stream().filter(name -> !name.equals(weight)).toList();
        if (columns.size() < 2) {
            throw new InputException(
                    "There "
                            + (columns.isEmpty()
                                    ? "is no replicate column."
                                    : "is only one replicate column, '" + columns.get(0) + "'."),
                    "A variance needs at least two; check the prefix or the selection.");
        }
        columns.forEach(data::requireNumbers);
        return columns;
    }

    private boolean startsAtZero(Schema data) {
        return selection.isEmpty()
                ? numbered(data).firstKey() == 0
                : columns(data).get(0).matches("(.*\\D)?0+");
    }

    private SortedMap<Integer, String> numbered(Schema data) {
        List<String> usual = preset == null ? List.of() : preset.prefixes(weight);
        List<String> prefixes = prefix == null ? usual : List.of(prefix);
        if (prefixes.isEmpty()) {
            throw new InputException(
                    "Nothing says which columns hold the replicate weights.",
                    "Give their prefix " + Setting.REPLICATE_PREFIX.hint() + " or select them."
                            + (preset == Preset.TIMSS
                                    ? " If the file has only JKZONE and JKREP, generate JK2 replicates from those."
                                    : ""));
        }
        SortedMap<Integer, String> found = prefixes.stream()
                .map(candidate -> ReplicateColumns.numbered(data, candidate, weight))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElseGet(TreeMap::new);
        ReplicateColumns.requireRun(found, prefixes, data);
        return found;
    }
}
