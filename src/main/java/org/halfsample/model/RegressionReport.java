package org.halfsample.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.halfsample.model.fit.Akaike;
import org.halfsample.model.fit.DomainFit;
import org.halfsample.model.fit.Findings;
import org.halfsample.model.fit.Sequel;
import org.halfsample.model.terms.Frame;
import org.halfsample.model.terms.Regressor;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/** Turns the fits of a regression into figures for the user's variables. */
final class RegressionReport {
    private static final int MOST_WARNINGS = 10;

    private final RegressionSpec spec;
    private final Landmarks landmarks;
    private final Variance variance;
    private final boolean single;
    private final Findings findings = new Findings();
    private final List<FittedModel.Group> groups = new ArrayList<>();
    private @Nullable InputException failure;

    /** A model that cannot be fitted is an error if it is the only one, and otherwise a warning. */
    RegressionReport(RegressionSpec spec, Landmarks landmarks, Variance variance, boolean single) {
        this.spec = spec;
        this.landmarks = landmarks;
        this.variance = variance;
        this.single = single;
    }

    void add(Frame frame, DomainFit fit, List<Sequel> sequels) {
        String where = spec.scope().where(frame.labels());
        Failures failures = new Failures(spec, frame, fit);
        InputException fault = failures.ofFullSample();
        Coefficients coefficients = new Coefficients(spec.family(), frame, fit, findings);
        if (fault != null) {
            coefficients.addUndefined();
            failure = single ? fault : null;
            findings.warnings.addAll(single ? List.of() : List.of(Objects.requireNonNull(fault.getMessage())));
            return;
        }
        findings.warnings.addAll(failures.ofReplicates());
        List<Regressor> dropped = frame.all().regressors().stream()
                .filter(regressor -> fit.layout().position(regressor) < 0)
                .toList();
        if (!dropped.isEmpty()) {
            findings.warnings.add(
                    "Left out as empty or collinear with earlier terms" + where + ": " + frame.names(dropped) + ".");
        }
        groups.add(coefficients.add(landmarks::grid));
        if (spec.family() == Family.LINEAR) {
            addExplained(frame, fit);
        }
        sequels.forEach(sequel -> sequel.addTo(findings, where));
    }

    private void addExplained(Frame frame, DomainFit fit) {
        double rows = frame.rows() - (spec.hasIntercept() ? 1 : 0);
        double inflation = rows / (rows + 1 - fit.layout().size());
        Series squared = fit.explained();
        BiConsumer<String, Series> add =
                (name, series) -> findings.add(Findings.Part.EXPLAINED, frame, List.of(name), series);
        add.accept("(R)", squared.map(x -> Math.sqrt(Math.max(0, x)), x -> x > 0 ? 0.5 / Math.sqrt(x) : 0));
        add.accept("(R squared)", squared);
        add.accept("(Adjusted R squared)", squared.map(x -> 1 - (1 - x) * inflation, x -> inflation));
        if (spec.measuresFit()) {
            Akaike.addLinear(findings, frame, fit, variance);
        }
    }

    RegressionFigures figures(Map<Label, Long> others) {
        return new RegressionFigures(findings, groups, others, failure);
    }

    List<String> warnings() {
        List<String> warnings = findings.warnings;
        return warnings.size() <= MOST_WARNINGS
                ? warnings
                : Stream.concat(
                                warnings.stream().limit(MOST_WARNINGS),
                                Stream.of("There are " + (warnings.size() - MOST_WARNINGS)
                                        + " more such warnings, for other groups."))
                        .toList();
    }
}
