package org.halfsample.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;
import org.halfsample.design.scheme.Generated;
import org.halfsample.design.scheme.MatrixFit;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.scheme.Scheme;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.matrix.HalfSampleMatrix;
import org.halfsample.matrix.MatrixPlan;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Generates replicates from a design's strata and PSUs. Nothing but a factor for each PSU and replicate is kept.
 *
 * <pre>{@code
 * SurveyDesign design = Replication.of(Method.FAY).withFay(0.3).applyTo(sample).value();
 * }</pre>
 */
public final class Replication {
    private static final int DEFAULT_BOOTSTRAP = 500;
    private static final int DEFAULT_SDR = 80;

    private final Method method;
    private double fay;
    private @Nullable MatrixPlan plan;
    private @Nullable HalfSampleMatrix matrix;
    private boolean unbalanced;
    private Complements complements = Complements.NONE;
    private boolean bothDirections;
    private int replicates;
    private long seed = 1;
    private Center center = Center.FULL;
    private double degreesOfFreedom;

    private Replication(Method method) {
        this.method = method;
        this.fay = method == Method.FAY ? 0.5 : 0;
    }

    /** A method with its defaults: full balance, ρ = 0.5 for Fay's, and centring on the full-sample estimate. */
    public static Replication of(Method method) {
        return new Replication(method);
    }

    private Replication with(Consumer<Replication> change) {
        Replication copy = new Replication(method);
        copy.fay = fay;
        copy.plan = plan;
        copy.matrix = matrix;
        copy.unbalanced = unbalanced;
        copy.complements = complements;
        copy.bothDirections = bothDirections;
        copy.replicates = replicates;
        copy.seed = seed;
        copy.center = center;
        copy.degreesOfFreedom = degreesOfFreedom;
        change.accept(copy);
        return copy;
    }

    private void requireMethod(boolean applies, String what, String methods) {
        if (!applies) {
            throw new InputException(
                    what + " does not apply to the method '" + Phrases.keyword(method) + "'.",
                    "Remove it, or choose " + methods + ".");
        }
    }

    static void checkFay(double rho) {
        if (!(rho >= 0 && rho < 1)) {
            throw new InputException(
                    "Fay's coefficient cannot be " + Phrases.number(rho) + ".",
                    "Give a number from 0 up to but not including 1, such as 0.5 " + Setting.FAY.hint() + ".");
        }
    }

    /** Sets Fay's ρ, the factor of the PSU that a half-sample leaves out. */
    public Replication withFay(double rho) {
        requireMethod(method == Method.FAY, "Fay's coefficient", "the method 'fay'");
        checkFay(rho);
        return with(copy -> copy.fay = rho);
    }

    /** Sets the plan by which the half-sample matrix is built. */
    public Replication withPlan(MatrixPlan value) {
        requireMethod(method.isHalfSample(), "A half-sample plan", "brr or fay");
        return with(copy -> copy.plan = value);
    }

    /** Uses this matrix. Its columns go to the strata of the same name or, if the names differ, in order. */
    public Replication withMatrix(HalfSampleMatrix value) {
        requireMethod(method.isHalfSample(), "A half-sample matrix", "brr or fay");
        return with(copy -> copy.matrix = value);
    }

    /** Accepts, with a warning, a supplied matrix whose columns are not orthogonal. */
    public Replication withUnbalancedMatrix(boolean accepted) {
        return with(copy -> copy.unbalanced = accepted);
    }

    /** Adds the complement of every half-sample, and chooses the variance formula. */
    public Replication withComplements(Complements formula) {
        requireMethod(formula == Complements.NONE || method.isHalfSample(), "A formula for complements", "brr or fay");
        return with(copy -> copy.complements = formula);
    }

    /** Gives JK2 a second replicate for each stratum, which doubles the other PSU. */
    public Replication withBothDirections(boolean both) {
        requireMethod(!both || method == Method.JK2, "Using both directions", "jk2");
        return with(copy -> copy.bothDirections = both);
    }

    /**
     * Sets the number of bootstrap replicates (500 by default), of random groups (by default the PSUs as they stand) or
     * the least number for successive differences (80).
     */
    public Replication withReplicates(int count) {
        requireMethod(
                method == Method.BOOTSTRAP || method == Method.RANDOM_GROUPS || method == Method.SDR,
                "A number of replicates",
                "bootstrap, random-groups or sdr");
        if (count < 2 || count > HalfSampleMatrix.MAX_REPLICATES) {
            throw new InputException(
                    "The number of replicates cannot be " + Phrases.whole(count) + ".",
                    "Choose from 2 to " + Phrases.whole(HalfSampleMatrix.MAX_REPLICATES) + ".");
        }
        return with(copy -> copy.replicates = count);
    }

    /** Sets the seed of the bootstrap, random groups and successive differences. The default is 1. */
    public Replication withSeed(long value) {
        return with(copy -> copy.seed = value);
    }

    /** Sets what replicate estimates are compared with. */
    public Replication withCenter(Center value) {
        return with(copy -> copy.center = value);
    }

    /** Overrides the degrees of freedom: PSUs minus strata, or what the replicates can carry if that is less. */
    public Replication withDegreesOfFreedom(double value) {
        VarianceRule.checkDegreesOfFreedom(value);
        return with(copy -> copy.degreesOfFreedom = value);
    }

    /** What is known of the result without the design itself. */
    public DesignOutline outline(DesignOutline design) {
        design.requireSampled();
        return new DesignOutline(design.weight(), design.columns(), true, true, 0, design.matrixLabels());
    }

    /** The design with these replicates in place of any that it had. */
    public Outcome<SurveyDesign> applyTo(SurveyDesign design) {
        SampleStructure structure = design.requireVarianceUnits();
        if (method == Method.JK1 && structure.strata().size() > 1) {
            throw new InputException(
                    "JK1 is for a sample without strata, and this design has "
                            + Phrases.whole(structure.strata().size()) + ".",
                    "Use JKn, which drops one PSU at a time within each stratum.");
        }
        List<String> warnings = new ArrayList<>();
        int count = method == Method.SDR ? 0 : replicates;
        Scheme scheme = new Scheme(
                method,
                fay,
                complements,
                bothDirections,
                method == Method.BOOTSTRAP && count == 0 ? DEFAULT_BOOTSTRAP : count,
                seed,
                signs(structure, warnings));
        Generated generated = scheme.generate(structure);
        if (method.isHalfSample()) {
            warnOfNegativeFactors(structure, generated, warnings);
        }
        double df = degreesOfFreedom > 0 ? degreesOfFreedom : Math.min(structure.degreesOfFreedom(), generated.rank());
        VarianceRule rule = new VarianceRule(generated.coefficients(), center, complements, df);
        return new Outcome<>(design.replicated(new Replicates.OfUnits(scheme, generated.factors(), rule)), warnings);
    }

    private @Nullable HalfSampleMatrix signs(SampleStructure structure, List<String> warnings) {
        if (method == Method.SDR) {
            int least = Math.max(4, replicates == 0 ? DEFAULT_SDR : replicates);
            MatrixPlan balanced = MatrixPlan.of(MatrixPlan.Kind.BALANCED).withReplicates(least);
            int order = balanced.build(MatrixPlan.numberedLabels(1)).matrix().replicates();
            return balanced.build(MatrixPlan.numberedLabels(order - 1)).matrix();
        }
        if (!method.isHalfSample()) {
            return null;
        }
        if (matrix != null) {
            if (plan != null) {
                throw new InputException(
                        "There is both a half-sample matrix and a plan to build one.", "Remove one of the two.");
            }
            Outcome<HalfSampleMatrix> fitted = MatrixFit.of(matrix, structure.matrixLabels(), unbalanced);
            warnings.addAll(fitted.warnings());
            return fitted.value();
        }
        MatrixPlan chosen = plan == null ? MatrixPlan.of(MatrixPlan.Kind.BALANCED) : plan;
        HalfSampleMatrix built = chosen.build(structure.matrixLabels()).matrix();
        if (center == Center.MEAN && IntStream.range(0, built.labels().size()).anyMatch(built::isConstant)) {
            warnings.add("The matrix has a constant column, so a variance centred on the mean of the replicates"
                    + " leaves out one stratum.");
        }
        return built;
    }

    private void warnOfNegativeFactors(SampleStructure structure, Generated generated, List<String> warnings) {
        double lowest = 0;
        List<String> strata = new ArrayList<>();
        for (VarianceStratum stratum : structure.strata()) {
            double least = stratum.psus() == 2 ? 0 : lowestFactor(stratum, generated);
            if (least < -1e-12) {
                strata.add(stratum.label());
                lowest = Math.min(lowest, least);
            }
        }
        if (!strata.isEmpty()) {
            double safe = Math.ceil(20 * (1 - (1 - fay) / (1 - lowest)) + 1e-9) / 20;
            warnings.add("Some replicate weights are negative (factors down to "
                    + String.format(Locale.ROOT, "%.2f", lowest) + ") in "
                    + (strata.size() == 1 ? "stratum " : "strata ") + Phrases.list(strata)
                    + ", with more than two PSUs. They are valid and count as they are; Fay's method with a"
                    + " coefficient of "
                    + Phrases.number(safe) + " or more avoids them.");
        }
    }

    private static double lowestFactor(VarianceStratum stratum, Generated generated) {
        double lowest = 1;
        for (int unit = stratum.first(); unit < stratum.first() + stratum.units(); unit++) {
            for (int r = 1; r <= generated.coefficients().size(); r++) {
                lowest = Math.min(lowest, generated.factors().factor(unit, r));
            }
        }
        return lowest;
    }
}
