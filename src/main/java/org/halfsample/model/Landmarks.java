package org.halfsample.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Pass;
import org.halfsample.model.terms.Cases;
import org.halfsample.model.terms.Curve;
import org.halfsample.model.terms.Formula;
import org.halfsample.model.terms.Numeric;
import org.halfsample.model.terms.Spread;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;

/**
 * The values of numeric predictors that a run takes from the data: the knots of splines, the points of curves, and the
 * values of margins that were not named. They need a scan of their own before the model's. They come from the complete
 * rows of all groups in the first imputation, under the full-sample weights.
 */
final class Landmarks {
    private static final int FEW_VALUES = 10;

    private final RegressionSpec spec;
    private final Schema one;
    private final Map<String, Curve> curves;
    private final Map<String, List<Double>> margins;
    private final Map<String, Spread.Grid> grids = new HashMap<>();
    private final List<String> wanted;
    private final List<String> warnings = new ArrayList<>();
    private boolean found;
    private boolean known;

    Landmarks(RegressionSpec spec, Schema one) {
        this.spec = spec;
        this.one = one;
        this.curves = spec.curves();
        this.margins = spec.margins();
        this.wanted = spec.formula(one, Map.of()).numerics().stream()
                .map(Numeric::variable)
                .filter(name -> curves.containsKey(name) || List.of().equals(margins.get(name)))
                .toList();
        this.known = wanted.isEmpty();
    }

    boolean areKnown() {
        return known;
    }

    /** After the last imputation, tells whether that round only served to find them. */
    boolean settle() {
        boolean before = known;
        known = true;
        return !before;
    }

    Formula formula() {
        return spec.formula(one, curves);
    }

    /** The values of each predictor's margins; none for a categorical one. */
    Map<String, List<Double>> margins() {
        return margins;
    }

    /** The points of a predictor's curve. */
    Spread.Grid grid(String predictor) {
        return Objects.requireNonNull(grids.get(predictor));
    }

    List<String> warnings() {
        return warnings;
    }

    /** Starts the scan that finds them. */
    Accumulator<RegressionFigures> start(Pass pass) {
        Domains domains = pass.domains(List.of());
        Response response = new Response(spec, pass);
        Cases cases = response.cases(spec.formula(one, Map.of()));
        Map<String, Spread> spreads = new LinkedHashMap<>();
        (found ? List.<String>of() : wanted).forEach(name -> spreads.put(name, new Spread(pass.numbers(name))));
        return new Accumulator<>() {
            @Override
            public void read(int rows) {
                response.read(rows, pass.weights().live());
                cases.read(rows, domains.cells(), domains.size(), pass.weights().full());
                spreads.values()
                        .forEach(spread -> spread.read(
                                rows, cases.domains(), pass.weights().full()));
            }

            @Override
            public RegressionFigures finish(Execution execution) {
                pass.filled(domains, domain -> cases.rows(domain) > 0, "all of the model's variables");
                spreads.forEach(Landmarks.this::take);
                found = true;
                return RegressionFigures.none();
            }
        };
    }

    private void take(String name, Spread spread) {
        spread.sort();
        Curve curve = curves.get(name);
        if (curve != null) {
            grids.put(name, spread.grid());
            curves.put(name, curve.isOpen() ? withKnots(name, curve, spread) : curve);
        }
        if (List.of().equals(margins.get(name))) {
            List<Double> values = spread.values(FEW_VALUES + 1);
            margins.put(name, values.size() > FEW_VALUES ? spread.quantiles(List.of(0.25, 0.5, 0.75)) : values);
        }
    }

    private Curve withKnots(String name, Curve curve, Spread spread) {
        List<Double> knots = spread.quantiles(curve.probabilities());
        String ties = "So many rows have the same '" + name + "' that its quantiles give only "
                + Phrases.count(knots.size(), "knot.", "knots.");
        if (knots.size() < 3) {
            throw new InputException(ties, "Name at least three knots yourself, or make the predictor categorical.");
        }
        if (knots.size() <= curve.columns()) {
            warnings.add(ties + " Name the knots yourself to have more.");
        }
        return Curve.spline(name, knots);
    }
}
