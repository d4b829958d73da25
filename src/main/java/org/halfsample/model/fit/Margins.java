package org.halfsample.model.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.model.family.MeanModel;
import org.halfsample.model.terms.Frame;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * The predictive margins of one predictor: the weighted mean of the model's predictions with every row set to a level
 * or value, under each replicate's own fit and weights. With them come the difference and the ratio of each to the
 * reference level or the first value, and for a number its average marginal effect.
 */
@Internal
public final class Margins implements Sequel {
    /** The statistic of a difference. */
    public static final String DIFFERENCE = "difference";
    /** The statistic of an average marginal effect. */
    public static final String SLOPE = "marginal-effect";

    private final Frame frame;
    private final Solution solution;
    private final MeanModel model;
    private final String variable;
    private final String ratio;
    private final Focus focus;
    private final Map<String, Average> points = new LinkedHashMap<>();
    private @Nullable Average slope;
    private String reference = "";

    /** Takes the values of a numeric predictor, and what a ratio of two margins is called. */
    public Margins(Frame frame, Solution solution, String variable, List<Double> values, String ratio) {
        this.frame = frame;
        this.solution = solution;
        this.model = (MeanModel) solution.model();
        this.variable = variable;
        this.ratio = ratio;
        this.focus = new Focus(frame, model.shape(), variable);
        if (focus.isEstimable() && focus.factor() >= 0) {
            startLevels();
        } else if (focus.isEstimable()) {
            startValues(values);
        }
    }

    private void startLevels() {
        reference = frame.reference(focus.factor());
        for (int code : frame.cases().levels(focus.factor(), frame.domain())) {
            points.put(
                    frame.level(focus.factor(), code),
                    new Average(Prediction.mean(model, focus.atLevel(code)), part -> part == code));
        }
    }

    private void startValues(List<Double> values) {
        reference = Label.of(values.get(0)).text();
        for (double value : values) {
            points.put(Label.of(value).text(), new Average(Prediction.mean(model, focus.atValue(value)), part -> true));
        }
        slope = new Average(Prediction.slope(model, focus, frame.formula()), part -> true);
    }

    @Override
    public void addTo(Findings findings, String where) {
        if (points.isEmpty()) {
            findings.warnings.add("There are no margins of '" + variable + "'" + where
                    + ", because one of its coefficients was left out. Merge sparse categories, or remove the"
                    + " interaction or the collinear term.");
            return;
        }
        if (!solution.limits.isEmpty()) {
            findings.warnings.add("The margins" + where + " still count "
                    + (solution.limits.size() > 1 ? "replicates " : "replicate ")
                    + Phrases.list(solution.limits.keySet())
                    + ", where one category has a single response and its predictions are taken at their limit.");
        }
        IntStream.range(0, model.link().predictions()).forEach(k -> add(findings, k));
    }

    private void add(Findings findings, int prediction) {
        List<String> start =
                frame.outcomes().isEmpty() ? List.of(variable) : List.of(frame.outcome(prediction), variable);
        Function<List<String>, List<String>> key =
                rest -> Stream.concat(start.stream(), rest.stream()).toList();
        double shift = solution.fit().offset;
        Series base =
                Objects.requireNonNull(points.get(reference)).series(prediction).plus(shift);
        points.forEach((level, average) -> {
            Series own = average.series(prediction).plus(shift);
            findings.add(Findings.Part.MARGINS, frame, key.apply(List.of(level)), own);
            if (!level.equals(reference)) {
                findings.add(
                        Findings.Part.EFFECTS,
                        frame,
                        key.apply(List.of(level, reference, DIFFERENCE)),
                        own.minus(base));
            }
            if (!level.equals(reference) && own.value(0) > 0 && base.value(0) > 0) {
                findings.add(Findings.Part.EFFECTS, frame, key.apply(List.of(level, reference, ratio)), own.over(base));
            }
        });
        if (slope != null) {
            findings.add(Findings.Part.EFFECTS, frame, key.apply(List.of("", "", SLOPE)), slope.series(prediction));
        }
    }

    /** The weighted mean of each prediction. */
    private final class Average {
        private final double[][] means = new double[model.link().predictions()][];
        private final List<Influence> influences = new ArrayList<>();

        /** Takes which of the predictor's levels or columns the predictions need. */
        Average(Prediction prediction, IntPredicate needed) {
            Arrays.setAll(means, k -> solution.blank());
            solution.follow((weights, r) -> {
                if (!focus.isLacking(solution.predicting(r), needed)) {
                    average(prediction, weights, r);
                }
            });
        }

        private void average(Prediction prediction, double[] weights, int replicate) {
            double[] coefficients = solution.known(replicate);
            double[][] values = prediction.values(coefficients);
            double total = Arrays.stream(weights).sum();
            for (int k = 0; k < means.length; k++) {
                double[] own = values[k];
                double mean = Vectors.dot(weights, own) / total;
                int which = k;
                means[k][replicate] = mean;
                if (replicate == 0) {
                    influences.add(solution.influence(() -> {
                        double[] moves =
                                solution.throughCoefficients(prediction.gradient(coefficients, weights, which));
                        Arrays.setAll(moves, i -> (moves[i] + own[i] - mean) / total);
                        return moves;
                    }));
                }
            }
        }

        Series series(int prediction) {
            return Series.of(means[prediction])
                    .linearisedBy(influences.isEmpty() ? Influence.NONE : influences.get(prediction));
        }
    }
}
