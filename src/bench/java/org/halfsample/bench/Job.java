package org.halfsample.bench;

import java.util.function.DoubleSupplier;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.QuantileVariance;
import org.halfsample.estimate.Statistic;
import org.halfsample.model.Family;
import org.halfsample.model.Regression;
import org.halfsample.table.DataSource;
import org.halfsample.table.Table;
import org.halfsample.weighting.Calibration;
import org.halfsample.weighting.ControlTotals;

/** The work that is timed. Each gives the standard error by which it is compared with the peer's. */
public enum Job {
    DESIGN("Design and replicates", 200, 0),
    MEAN("One mean", 300, 80),
    DOMAINS("Means in 50 domains", 300, 80),
    QUARTILES("Quartiles", 200, 60),
    WOODRUFF("Quartiles by Woodruff's method", 0, 0),
    LINEAR("Linear model, 9 coefficients", 500, 80),
    LOGISTIC("Logistic model", 40, 30),
    ORDINAL("Ordinal model, 4 levels", 30, 30),
    COX("Cox model, 8 coefficients", 30, 30),
    RAKING("Raking on two margins", 1000, 100);

    private final String title;

    private final int generatedTarget;
    private final int suppliedTarget;

    Job(String title, int generatedTarget, int suppliedTarget) {
        this.title = title;
        this.generatedTarget = generatedTarget;
        this.suppliedTarget = suppliedTarget;
    }

    /** How many times faster than R it should be; 0 if there is no target. */
    int target(boolean supplied) {
        return supplied ? suppliedTarget : generatedTarget;
    }

    String title() {
        return title;
    }

    /** Does the work, and gives what finds the standard error afterwards. */
    DoubleSupplier run(DataSource data, SurveyDesign design) {
        return switch (this) {
            case DESIGN -> later(Estimates.of(Statistic.TOTAL, "y"), data, Survey.generated(data));
            case MEAN ->
                error(
                        Estimates.of(Statistic.MEAN, "y")
                                .applyTo(data, design)
                                .value()
                                .estimates(),
                        0);
            case DOMAINS ->
                error(
                        Estimates.of(Statistic.MEAN, "y")
                                .withBy("domain")
                                .applyTo(data, design)
                                .value()
                                .estimates(),
                        0);
            case QUARTILES ->
                error(
                        Estimates.of(Statistic.QUANTILE, "y")
                                .withQuantileVariance(QuantileVariance.REPLICATE)
                                .applyTo(data, design)
                                .value()
                                .estimates(),
                        0);
            case WOODRUFF ->
                error(
                        Estimates.of(Statistic.QUANTILE, "y")
                                .applyTo(data, design)
                                .value()
                                .estimates(),
                        0);
            case LINEAR -> error(model("y").applyTo(data, design).value().coefficients(), 1);
            case LOGISTIC ->
                error(
                        model("event")
                                .withFamily(Family.LOGISTIC)
                                .applyTo(data, design)
                                .value()
                                .coefficients(),
                        1);
            case ORDINAL -> {
                // R's replicates stop too early for their standard error to be compared.
                Table found = model("grade")
                        .withFamily(Family.ORDINAL)
                        .applyTo(data, design)
                        .value()
                        .coefficients();
                yield () -> found.number(0, "estimate");
            }
            case COX -> error(cox().applyTo(data, design).value().coefficients(), 0);
            case RAKING ->
                later(
                        Estimates.of(Statistic.MEAN, "y"),
                        data,
                        Calibration.to(margins()).applyTo(data, design).value().design());
        };
    }

    static Regression model(String response) {
        return Regression.of(response, "x1", "x2", "x3", "x4", "sex", "region").withCategorical("region");
    }

    private static Regression cox() {
        return model("event").withFamily(Family.COX).withTime("days");
    }

    private static ControlTotals margins() {
        double none = Double.NaN;
        return ControlTotals.read(Table.empty()
                .with("sex", new double[] {0, 1, none, none, none, none})
                .with("region", new double[] {none, none, 0, 1, 2, 3})
                .with("total", new double[] {11e6, 9e6, 4e6, 5e6, 5e6, 6e6}));
    }

    private static DoubleSupplier error(Table table, int row) {
        return () -> table.number(row, "se");
    }

    private static DoubleSupplier later(Estimates estimates, DataSource data, SurveyDesign design) {
        return () -> estimates.applyTo(data, design).value().estimates().number(0, "se");
    }
}
