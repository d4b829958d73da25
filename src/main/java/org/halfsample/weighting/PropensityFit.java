package org.halfsample.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.step.PropensityFactors;
import org.halfsample.design.step.PropensityShape;
import org.halfsample.design.step.PropensityShape.Role;
import org.halfsample.design.step.SparseRows;
import org.halfsample.replicate.kernel.Checkpoint;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.halfsample.table.TextColumns;
import org.halfsample.weighting.Nonresponse.Status;
import org.halfsample.weighting.solver.Derivatives;
import org.halfsample.weighting.solver.FactorRange;
import org.halfsample.weighting.solver.Profiles;

/** Fits the propensity to respond in the full sample, and then in each replicate from that solution. */
final class PropensityFit {
    /** The columns of {@link Adjusted#details()}. */
    static final Schema DETAIL_SCHEMA = Schema.of(Column.join(
            Column.all(ColumnType.INTEGER, "class"),
            Column.all(ColumnType.DOUBLE, "min_propensity", "max_propensity"),
            Column.all(ColumnType.LONG, "respondents", "nonrespondents"),
            Column.all(
                    ColumnType.DOUBLE,
                    "weighted_response_rate",
                    "total_before",
                    "total_after",
                    "total_wanted",
                    "factor")));

    // A propensity that is used directly is reported in so many classes.
    private static final int REPORTED_CLASSES = 5;

    private final Nonresponse spec;
    private final Fitting fitting;
    private final PropensitySample sample;
    private final Checkpoint checkpoint;
    private final Status[] statuses;
    private final PropensityShape shape;
    private final List<ResponseModel> models = new ArrayList<>();

    /** One set's models, each row's weight after the adjustment for unknown eligibility, and its whole factor. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Solved(List<ResponseModel.Fit> fits, double[] known, double[] factors, double[] numbers) {}

    private PropensityFit(Nonresponse spec, Fitting fitting, PropensitySample sample, Execution execution) {
        this.spec = spec;
        this.fitting = fitting;
        this.sample = sample;
        this.checkpoint = new Checkpoint(execution);
        Profiles profiles = sample.profiles();
        this.statuses = sample.statuses();
        this.shape = sample.shape();
        models.add(ResponseModel.ofResponse(profiles, shape.terms(), statuses));
        if (shape.eligibility()) {
            models.add(ResponseModel.ofEligibility(profiles, shape.terms(), statuses));
        }
    }

    static Outcome<Adjusted> run(Nonresponse spec, DataSource data, SurveyDesign design, Execution execution) {
        Set<String> texts = TextColumns.among(spec.predictors(), data, execution);
        Map<Boolean, List<String>> kinds = spec.predictors().stream()
                .collect(Collectors.partitioningBy(
                        name -> spec.isCategorical(name, data.schema()) || texts.contains(name)));
        List<String> categorical = kinds.getOrDefault(true, List.of());
        List<String> numeric = kinds.getOrDefault(false, List.of());
        Fitting fitting =
                new Fitting(data, design, spec.everyReplicate(), spec.withResponse(categorical), numeric, execution);
        PropensitySample sample = new PropensitySample(spec, fitting, categorical, numeric);
        fitting.scan(execution.part(0, 0.3), sample::add);
        fitting.warnings.addAll(fitting.weights.finish());
        fitting.warnOfNearLabels(categorical);
        return new PropensityFit(spec, fitting, sample, execution).fit(execution.part(0.3, 1));
    }

    private Outcome<Adjusted> fit(Execution execution) {
        double[] full = sample.full();
        double[][] sets = new double[fitting.sets()][];
        Solved solved = solve(full, 0, new double[shape.size()]);
        sets[0] = solved.numbers();
        if (sets.length > 1) {
            sample.forEachReplicate(
                    execution,
                    (weights, set) -> sets[set] = solve(weights, set, sets[0]).numbers());
        }
        ResponseTotals all = new ResponseTotals(1);
        double wanted = 0;
        for (int j = 0; j < full.length; j++) {
            all.add(statuses[j], 1, full[j]);
            fitting.count(full[j] == 0 ? 0 : 1, full[j], full[j] * full[j], solved.factors()[j]);
            wanted += statuses[j] == Status.NONRESPONDENT || spec.role(statuses[j]) != Role.DROPPED
                    ? solved.known()[j]
                    : 0;
        }
        fitting.found(all.counts());
        return fitting.finish(
                spec.title() + " with a logistic propensity on " + Phrases.list(spec.predictors())
                        + (shape.classes() == 0 ? "" : ", in " + shape.classes() + " classes"),
                new PropensityFactors(shape, sets),
                shape.classes() == 0 ? new Scores(full, solved.fits()) : null,
                spec.rowsAfter(all),
                wanted,
                details(full, solved));
    }

    private Solved solve(double[] weights, int set, double[] start) {
        int width = shape.width();
        List<ResponseModel.Fit> fits = IntStream.range(0, models.size())
                .mapToObj(m -> models.get(m)
                        .fit(weights, set, Arrays.copyOfRange(start, m * width, (m + 1) * width), checkpoint))
                .toList();
        fitting.took(
                set, fits.stream().mapToInt(ResponseModel.Fit::iterations).max().orElseThrow());
        double[] factors = new double[weights.length];
        double[] known = new double[weights.length];
        for (int j = 0; j < weights.length; j++) {
            factors[j] = shape.eligibility() && weights[j] != 0
                    ? PropensityShape.inverse(fits.get(1).logits()[j])
                    : 1;
            known[j] = weights[j] * factors[j];
        }
        double[] logits = fits.get(0).logits();
        PropensityClasses classes =
                shape.classes() == 0 ? null : new PropensityClasses(shape.classes(), statuses, logits, known);
        for (int j = 0; j < weights.length; j++) {
            Role role = weights[j] == 0 ? Role.DROPPED : spec.role(statuses[j]);
            if (role == Role.RESPONDENT) {
                factors[j] *= classes == null ? PropensityShape.inverse(logits[j]) : classes.factor(classes.of(j));
                fitting.range(set).add(factors[j]);
            } else if (role == Role.DROPPED) {
                factors[j] = 0;
            }
        }
        DoubleStream coefficients = fits.stream().flatMapToDouble(own -> Arrays.stream(own.coefficients()));
        DoubleStream rest = classes == null ? DoubleStream.empty() : Arrays.stream(classes.numbers(set));
        return new Solved(
                fits, known, factors, DoubleStream.concat(coefficients, rest).toArray());
    }

    private Table details(double[] full, Solved solved) {
        double[] logits = solved.fits().get(0).logits();
        int count = shape.classes() == 0 ? REPORTED_CLASSES : shape.classes();
        PropensityClasses classes = new PropensityClasses(count, statuses, logits, solved.known());
        List<FactorRange> ranges =
                Stream.generate(FactorRange::new).limit(count).toList();
        double[] before = new double[count];
        double[] after = new double[count];
        for (int j = 0; j < full.length; j++) {
            if (PropensityClasses.isEligible(statuses[j])) {
                int c = classes.of(j);
                ranges.get(c).add(1 / PropensityShape.inverse(logits[j]));
                before[c] += statuses[j] == Status.RESPONDENT ? full[j] : 0;
                after[c] += full[j] * solved.factors()[j];
            }
        }
        Table.Builder table = Table.builder(DETAIL_SCHEMA);
        for (int c = 0; c < count; c++) {
            ResponseTotals own = classes.totals().get(c);
            if (!Double.isNaN(ranges.get(c).least())) {
                table.add(
                        c + 1,
                        ranges.get(c).least(),
                        ranges.get(c).most(),
                        own.rows(Status.RESPONDENT),
                        own.rows(Status.NONRESPONDENT),
                        own.weight(Status.RESPONDENT, 0) / own.eligible(0),
                        before[c],
                        after[c],
                        own.eligible(0),
                        after[c] / before[c]);
            }
        }
        return table.build();
    }

    /** The models' score equations, of which neither depends on the other's coefficients. */
    private final class Scores implements EquationSums.Terms {
        private final double[] weights;
        private final List<ResponseModel.Fit> fits;
        private final int width = shape.width();

        Scores(double[] weights, List<ResponseModel.Fit> fits) {
            this.weights = weights;
            this.fits = fits;
        }

        @Override
        public List<Integer> blocks() {
            return Collections.nCopies(models.size(), width);
        }

        @Override
        public void of(int profile, SparseRows.Entries equations) {
            for (int m = 0; m < models.size(); m++) {
                int first = m * width;
                models.get(m).score(profile, fits.get(m), (k, value) -> equations.add(first + k, value));
            }
        }

        @Override
        public void derivatives(Derivatives sums) {
            for (int m = 0; m < models.size(); m++) {
                int first = m * width;
                models.get(m).derivatives(weights, fits.get(m), (k, l, value) -> sums.add(first + k, first + l, value));
            }
        }
    }
}
