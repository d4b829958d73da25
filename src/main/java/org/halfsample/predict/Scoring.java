package org.halfsample.predict;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.model.Family;
import org.halfsample.model.ModelOutline;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Scan;

/** One pass of a model over a table. Each prediction is made on its link's scale, and carried back from there. */
final class Scoring {
    private static final int ROWS_BETWEEN_CHECKS = 256;
    private static final double[] ONE = {1};

    private final ModelOutline model;
    private final List<Output> outputs;
    private final Confidence confidence;
    private final Scale scale;
    private final Scan scan;
    private final Gaps gaps;
    private final List<Inputs> inputs;
    private final List<Observed> responses;
    private final Mixture linear = new Mixture();
    private final Mixture[] linked;
    private final Mixture[] means;
    private double df;

    Scoring(SurveyModel fitted, List<Output> outputs, double level, DataSource data) {
        this.model = fitted.outline();
        this.outputs = outputs;
        this.confidence = new Confidence(level);
        this.scale = Scale.of(model.family());
        this.scan = new Scan(data);
        this.gaps = new Gaps(scan);
        Map<List<Label>, Equations> groups = fitted.groups().stream()
                .collect(Collectors.toMap(GroupFit::labels, group -> new Equations(model.family(), group)));
        this.inputs = Aliases.of(data.schema(), model, model.inputs()).stream()
                .map(column -> new Inputs(fitted, groups, scan, column, gaps))
                .toList();
        this.responses = outputs.stream().noneMatch(output -> output.figure() == Output.Figure.RESIDUAL)
                ? List.of()
                : Aliases.of(data.schema(), model, model.observed()).stream()
                        .map(column -> new Observed(model, scan, column, gaps))
                        .toList();
        this.linked = mixtures();
        this.means = mixtures();
    }

    private Mixture[] mixtures() {
        return Stream.generate(Mixture::new)
                .limit(Math.max(1, model.outcomes().size()))
                .toArray(Mixture[]::new);
    }

    Outcome<Long> run(Execution execution, Consumer<double[]> sink) {
        double[] row = new double[outputs.size()];
        long count = scan.run(execution, rows -> {
            for (int i = 0; i < rows; i++) {
                if (predict(i)) {
                    fill(i, row);
                } else {
                    Arrays.fill(row, Double.NaN);
                }
                sink.accept(row);
                if (i % ROWS_BETWEEN_CHECKS == 0) {
                    execution.stopIfCancelled();
                }
            }
        });
        return new Outcome<>(count, gaps.warnings());
    }

    private boolean predict(int i) {
        linear.clear();
        for (int outcome = 0; outcome < means.length; outcome++) {
            linked[outcome].clear();
            means[outcome].clear();
        }
        df = Double.POSITIVE_INFINITY;
        for (Inputs set : inputs) {
            Equations equations = set.read(i);
            if (equations == null) {
                return false;
            }
            add(equations);
            if (!equations.fit.omitted().isEmpty()) {
                gaps.add(
                        i,
                        "a prediction that holds only for a combination of predictors such as the fit has seen, because"
                                + " it left out terms as empty or collinear",
                        equations.fit.omitted().toArray());
            }
        }
        return true;
    }

    private void add(Equations equations) {
        double[] values = equations.values();
        double variance = equations.variance(ONE);
        df = Math.min(df, equations.fit.df());
        linear.add(values[0], variance);
        if (!model.hasLevels()) {
            add(0, values[0], variance);
            return;
        }
        double[] derivatives = new double[values.length];
        for (int outcome = 0; outcome < means.length; outcome++) {
            int own = equations.fit.outcomes().indexOf(model.outcomes().get(outcome));
            if (own < 0) {
                linked[outcome].add(Double.NaN, Double.NaN);
                means[outcome].add(0, Double.NaN);
            } else {
                double logit = model.family() == Family.ORDINAL
                        ? Logits.ordinal(values, own, derivatives)
                        : Logits.multinomial(values, own, derivatives);
                add(outcome, logit, equations.variance(derivatives));
            }
        }
    }

    private void add(int outcome, double eta, double variance) {
        linked[outcome].add(eta, variance);
        double slope = scale.slope(eta);
        means[outcome].add(scale.mean(eta), slope * slope * variance);
    }

    private void fill(int i, double[] row) {
        for (int c = 0; c < row.length; c++) {
            Output output = outputs.get(c);
            double value = figure(i, output.figure(), output.outcome());
            row[c] = Double.isFinite(value) ? value + 0.0 : Double.NaN;
            if (Double.isInfinite(value)) {
                gaps.add(i, "a figure that is too large for a number, and is left missing");
            } else if (Double.isNaN(value) && output.figure() == Output.Figure.SE) {
                gaps.add(
                        i,
                        "a prediction without a standard error, because the fit gives none for a term or an outcome");
            } else if (value > 1 && output.figure() == Output.Figure.MEAN && model.family() == Family.PREVALENCE) {
                gaps.add(i, "a predicted prevalence above 1, which a logistic model would avoid");
            }
        }
    }

    private double figure(int i, Output.Figure figure, int outcome) {
        return switch (figure) {
            case LIKELIEST -> likeliest();
            case MEAN -> means[outcome].value();
            case SE -> means[outcome].se();
            case LOW -> limit(outcome, -1);
            case HIGH -> limit(outcome, 1);
            case RESIDUAL -> observed(i, outcome) - means[outcome].value();
            case LINEAR -> linear.value();
            case LINEAR_SE -> linear.se();
        };
    }

    private int likeliest() {
        int best = 0;
        for (int outcome = 1; outcome < means.length; outcome++) {
            best = means[outcome].value() > means[best].value() ? outcome : best;
        }
        return best;
    }

    private double limit(int outcome, int side) {
        double eta = linked[outcome].value() + side * confidence.critical(df) * linked[outcome].se();
        return Double.isNaN(eta) ? eta : scale.mean(eta);
    }

    private double observed(int i, int outcome) {
        double sum = 0;
        for (Observed response : responses) {
            sum += response.read(i, outcome);
        }
        return sum / responses.size();
    }
}
