package org.halfsample.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.scheme.Generated;
import org.halfsample.design.scheme.MatrixFit;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.scheme.Scheme;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.matrix.Draws;
import org.halfsample.matrix.HalfSampleMatrix;
import org.halfsample.matrix.MatrixPlan;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Options;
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
    /** Fay's coefficient unless another is chosen. */
    @Internal
    public static final double DEFAULT_FAY = 0.5;

    /** The number of bootstrap replicates unless another is chosen. */
    @Internal
    public static final int DEFAULT_BOOTSTRAP = 500;

    /** The same for successive differences. */
    @Internal
    public static final int DEFAULT_SDR = 80;

    /** Whether half-samples get complements unless that is chosen. */
    @Internal
    public static final Complements DEFAULT_COMPLEMENTS = Complements.NONE;

    /** What replicates, supplied ones too, are compared with unless that is chosen. */
    @Internal
    public static final Center DEFAULT_CENTER = Center.FULL;

    private static final Options.Key<Double> FAY = Options.Key.of(0.0);
    private static final Options.Key<Boolean> FAY_IF_NEEDED = Options.Key.of(false);
    private static final Options.Key<Boolean> FALLBACK = Options.Key.of(false);
    private static final Options.Key<MatrixPlan> PLAN = Options.Key.optional();
    private static final Options.Key<HalfSampleMatrix> MATRIX = Options.Key.optional();
    private static final Options.Key<Boolean> UNBALANCED = Options.Key.of(false);
    private static final Options.Key<Complements> COMPLEMENTS = Options.Key.of(DEFAULT_COMPLEMENTS);
    private static final Options.Key<Boolean> BOTH_DIRECTIONS = Options.Key.of(false);
    private static final Options.Key<Integer> REPLICATES = Options.Key.of(0);
    private static final Options.Key<Long> SEED = Options.Key.of(Draws.DEFAULT_SEED);
    private static final Options.Key<Center> CENTER = Options.Key.of(DEFAULT_CENTER);
    private static final Options.Key<Double> DEGREES_OF_FREEDOM = Options.Key.of(0.0);

    private final Method method;
    private final Options options;

    private Replication(Method method, Options options) {
        this.method = method;
        this.options = options;
    }

    /**
     * A method with its defaults: full balance, ρ = 0.5 for Fay's, and centring on the full-sample estimate.
     *
     * @param method the replication scheme
     * @return the operation
     */
    public static Replication of(Method method) {
        return new Replication(method, Options.DEFAULTS.with(FAY, method == Method.FAY ? DEFAULT_FAY : null));
    }

    /**
     * Half-samples for a user who names no method: plain BRR, or Fay's with ρ = 0.5 and a warning that says so where
     * plain BRR would need negative weights. That happens only in strata with more than two PSUs, or with a second
     * stage.
     *
     * @return the operation, which takes the settings of {@link Method#BRR}
     */
    public static Replication halfSamples() {
        return of(Method.BRR).with(FAY_IF_NEEDED, true);
    }

    private <T> Replication with(Options.Key<T> key, @Nullable T value) {
        return new Replication(method, options.with(key, value));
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

    /**
     * Sets Fay's ρ, the factor of the PSU that a half-sample leaves out.
     *
     * @param rho ρ, from 0 up to but not including 1
     * @return a copy with this setting
     * @throws InputException if ρ is out of range, or the method is not Fay's
     */
    public Replication withFay(double rho) {
        requireMethod(method == Method.FAY, "Fay's coefficient", "the method 'fay'");
        checkFay(rho);
        return with(FAY, rho);
    }

    /**
     * Sets the plan by which the half-sample matrix is built.
     *
     * @param value the plan, which is full balance by default
     * @return a copy with this setting
     * @throws InputException if the method has no half-samples
     */
    public Replication withPlan(MatrixPlan value) {
        requireMethod(method.isHalfSample(), "A half-sample plan", "brr or fay");
        return with(PLAN, value);
    }

    /**
     * Uses this matrix. Its columns go to the strata of the same name or, if the names differ, in order.
     *
     * @param value a matrix with at least as many columns as {@link SurveyDesign#matrixLabels()}
     * @return a copy with this setting
     * @throws InputException if the method has no half-samples
     */
    public Replication withMatrix(HalfSampleMatrix value) {
        requireMethod(method.isHalfSample(), "A half-sample matrix", "brr or fay");
        return with(MATRIX, value);
    }

    /**
     * Accepts, with a warning, a supplied matrix whose columns are not orthogonal.
     *
     * @param accepted whether to accept it. By default it is refused
     * @return a copy with this setting
     */
    public Replication withUnbalancedMatrix(boolean accepted) {
        return with(UNBALANCED, accepted);
    }

    /**
     * Adds the complement of every half-sample, and chooses the variance formula.
     *
     * @param formula the formula, or {@link Complements#NONE} for no complements
     * @return a copy with this setting
     * @throws InputException if there is a formula and the method has no half-samples
     */
    public Replication withComplements(Complements formula) {
        requireMethod(formula == Complements.NONE || method.isHalfSample(), "A formula for complements", "brr or fay");
        return with(COMPLEMENTS, formula);
    }

    /**
     * Gives JK2 a second replicate for each stratum, which doubles the other PSU.
     *
     * @param both whether to use both, which by default it does not
     * @return a copy with this setting
     * @throws InputException if both are asked for and the method is not JK2
     */
    public Replication withBothDirections(boolean both) {
        requireMethod(!both || method == Method.JK2, "Using both directions", "jk2");
        return with(BOTH_DIRECTIONS, both);
    }

    /**
     * Sets the number of bootstrap replicates (500 by default), of random groups (by default the PSUs as they stand) or
     * the least number for successive differences (80).
     *
     * @param count from 2 to {@link HalfSampleMatrix#MAX_REPLICATES}
     * @return a copy with this setting
     * @throws InputException if the count is out of range, or the method fixes it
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
        return with(REPLICATES, count);
    }

    /**
     * Sets the seed of the bootstrap, random groups and successive differences. The default is 1.
     *
     * @param value any number; the same seed gives the same results
     * @return a copy with this setting
     */
    public Replication withSeed(long value) {
        return with(SEED, value);
    }

    /**
     * Sets what replicate estimates are compared with.
     *
     * @param value the centre, which is the full-sample estimate by default
     * @return a copy with this setting
     */
    public Replication withCenter(Center value) {
        return with(CENTER, value);
    }

    /**
     * Overrides the degrees of freedom: PSUs minus strata, or what the replicates can carry if that is less.
     *
     * @param value the degrees of freedom of intervals and tests
     * @return a copy with this setting
     * @throws InputException if the value is below 1 or infinite
     */
    public Replication withDegreesOfFreedom(double value) {
        VarianceRule.checkDegreesOfFreedom(value);
        return with(DEGREES_OF_FREEDOM, value);
    }

    /**
     * Lets linearisation take over, with a warning, where these replicates cannot serve. That is so if the design is a
     * census, if it would need more half-samples than the limit, and in any later analysis or adjustment that the
     * replicates would take past a limit. Other methods give way to JKn where lone PSUs are centred or there is
     * a second stage.
     *
     * @param allowed whether to fall back. By default such work is refused
     * @return a copy with this setting
     */
    public Replication withFallback(boolean allowed) {
        return with(FALLBACK, allowed);
    }

    /**
     * What is known of the result without the design itself.
     *
     * @param design what is known of the design so far
     * @return the same with replicates
     * @throws InputException if the design has supplied or adjusted weights
     */
    public DesignOutline outline(DesignOutline design) {
        design.requireSampled();
        return new DesignOutline(design.weight(), design.columns(), true, true, 0, design.matrixLabels());
    }

    /**
     * The design with these replicates in place of any that it had.
     *
     * @param design a design with strata and PSUs, and without adjustments
     * @return the new design, with any warnings on the matrix or on negative weights
     * @throws InputException if the design has no sampling variance, or does not suit the method or the matrix
     */
    public Outcome<SurveyDesign> applyTo(SurveyDesign design) {
        if (!options.get(FALLBACK)) {
            return replicate(design);
        }
        design.outline().requireSampled();
        SampleStructure structure = design.requireStructure();
        if (structure.isCensus()) {
            return linearised(design, List.of());
        }
        if (method != Method.JKN
                && (structure.hasSecondStage() || !structure.centred().isEmpty())) {
            String reason = structure.centred().isEmpty()
                    ? "half-samples of two stages often need negative weights"
                    : "no other replicates can centre a lone PSU";
            Replication jackknife =
                    of(Method.JKN).withFallback(true).withCenter(center()).with(DEGREES_OF_FREEDOM, degreesOfFreedom());
            return preceded(
                    "The jackknife JKn was used, since " + reason + ". Name a method to choose for yourself "
                            + Setting.METHOD.hint() + ".",
                    jackknife.applyTo(design));
        }
        try {
            return replicate(design);
        } catch (InputException e) {
            if (!e.isExcess()) {
                throw e;
            }
            return linearised(design, Fallback.notice(e));
        }
    }

    private Outcome<SurveyDesign> linearised(SurveyDesign design, List<String> warnings) {
        return outcome(design.withoutReplicates(), warnings);
    }

    private Outcome<SurveyDesign> outcome(SurveyDesign made, List<String> warnings) {
        return new Outcome<>(degreesOfFreedom() > 0 ? made.withDegreesOfFreedom(degreesOfFreedom()) : made, warnings);
    }

    private static Outcome<SurveyDesign> preceded(String notice, Outcome<SurveyDesign> outcome) {
        return new Outcome<>(
                outcome.value(),
                Stream.concat(Stream.of(notice), outcome.warnings().stream()).toList());
    }

    private void requireSuitable(SampleStructure structure) {
        long strata = structure.strata().stream()
                .filter(stratum -> !stratum.isSecondStage())
                .count();
        if (method == Method.JK1 && strata > 1) {
            throw new InputException(
                    "JK1 is for a sample without strata, and this design has " + Phrases.whole(strata) + ".",
                    "Use JKn, which drops one PSU at a time within each stratum.");
        }
        if (method != Method.JKN && !structure.centred().isEmpty()) {
            throw new InputException(
                    "The design centres lone PSUs on the mean of all PSUs, which " + method.title() + " cannot do.",
                    "Use JKn " + Setting.METHOD.hint() + ", or linearise the design as it is. Or collapse or average"
                            + " those strata " + Setting.SINGLE_PSU.hint() + ".");
        }
    }

    private Outcome<SurveyDesign> replicate(SurveyDesign design) {
        SampleStructure structure = design.requireVarianceUnits();
        requireSuitable(structure);
        List<String> warnings = new ArrayList<>();
        int count = method == Method.SDR ? 0 : replicates();
        Scheme scheme = new Scheme(
                method,
                fay(),
                complements(),
                bothDirections(),
                method == Method.BOOTSTRAP && count == 0 ? DEFAULT_BOOTSTRAP : count,
                seed(),
                signs(structure, warnings),
                options.get(FALLBACK));
        Generated generated = scheme.generate(structure);
        NegativeFactors negative = NegativeFactors.of(method, structure, generated);
        if (negative.exist() && options.get(FAY_IF_NEEDED)) {
            Options fay = options.with(FAY_IF_NEEDED, false).with(FAY, DEFAULT_FAY);
            return preceded(negative.avoidedBy(DEFAULT_FAY), new Replication(Method.FAY, fay).replicate(design));
        }
        if (negative.exist()) {
            warnings.add(negative.warning(method, fay()));
        }
        double df = Math.min(structure.degreesOfFreedom(), generated.rank());
        VarianceRule rule = new VarianceRule(generated.coefficients(), center(), complements(), df);
        return outcome(design.replicated(new Replicates.OfUnits(scheme, generated.factors(), rule)), warnings);
    }

    private @Nullable HalfSampleMatrix signs(SampleStructure structure, List<String> warnings) {
        if (method == Method.SDR) {
            int least = Math.max(4, replicates() == 0 ? DEFAULT_SDR : replicates());
            MatrixPlan balanced = MatrixPlan.of(MatrixPlan.Kind.BALANCED).withReplicates(least);
            int order = balanced.build(MatrixPlan.numberedLabels(1)).matrix().replicates();
            return balanced.build(MatrixPlan.numberedLabels(order - 1)).matrix();
        }
        if (!method.isHalfSample()) {
            return null;
        }
        if (matrix() != null) {
            if (plan() != null) {
                throw new InputException(
                        "There is both a half-sample matrix and a plan to build one.", "Remove one of the two.");
            }
            Outcome<HalfSampleMatrix> fitted = MatrixFit.of(matrix(), structure.matrixLabels(), unbalanced());
            warnings.addAll(fitted.warnings());
            return fitted.value();
        }
        if (plan() == null && structure.contrasts() >= HalfSampleMatrix.MAX_REPLICATES) {
            // Refused before there is a label for each of what may be a million columns.
            MatrixPlan.requireFullBalance(structure.contrasts(), structure.contrasts() + 1);
        }
        MatrixPlan chosen = plan() == null ? MatrixPlan.of(MatrixPlan.DEFAULT_KIND) : plan();
        HalfSampleMatrix built = chosen.build(structure.matrixLabels()).matrix();
        if (center() == Center.MEAN && IntStream.range(0, built.labels().size()).anyMatch(built::isConstant)) {
            warnings.add("The matrix has a constant column, so a variance centred on the mean of the replicates"
                    + " leaves out one stratum.");
        }
        return built;
    }

    private double fay() {
        return options.get(FAY);
    }

    private @Nullable MatrixPlan plan() {
        return options.find(PLAN);
    }

    private @Nullable HalfSampleMatrix matrix() {
        return options.find(MATRIX);
    }

    private boolean unbalanced() {
        return options.get(UNBALANCED);
    }

    private Complements complements() {
        return options.get(COMPLEMENTS);
    }

    private boolean bothDirections() {
        return options.get(BOTH_DIRECTIONS);
    }

    private int replicates() {
        return options.get(REPLICATES);
    }

    private long seed() {
        return options.get(SEED);
    }

    private Center center() {
        return options.get(CENTER);
    }

    private double degreesOfFreedom() {
        return options.get(DEGREES_OF_FREEDOM);
    }
}
