package org.halfsample.weighting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.step.CalibrationFactors;
import org.halfsample.design.step.Margin;
import org.halfsample.design.step.MarginRows;
import org.halfsample.design.step.Step;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/** Finds the control totals that the full sample met until a design's last adjustment, and no longer does. */
final class BrokenControls {
    // The share by which a control must be missed.
    private static final double NOTICEABLE = 1e-4;

    private final SurveyDesign design;
    private final Scan scan;
    private final int steps;
    // The weights after so many steps.
    private final Map<Integer, RowWeights> stages = new HashMap<>();
    private final List<Control> controls = new ArrayList<>();

    private BrokenControls(DataSource data, SurveyDesign design) {
        this.design = design;
        this.scan = new Scan(data);
        this.steps = design.steps().size();
    }

    /** A warning, or none. The data are read again only if an earlier step was a calibration. */
    static List<String> warnings(DataSource data, SurveyDesign design, Execution execution) {
        return new BrokenControls(data, design).find(execution);
    }

    private List<String> find(Execution execution) {
        Step last = design.steps().get(steps - 1);
        List<Margin> renewed = last.factors() instanceof CalibrationFactors again ? again.margins() : List.of();
        for (int s = 0; s < steps - 1; s++) {
            if (design.steps().get(s).factors() instanceof CalibrationFactors calibration) {
                for (Margin margin : calibration.margins()) {
                    if (renewed.stream().noneMatch(other -> other.name().equals(margin.name()))) {
                        controls.add(new Control(margin, s + 1));
                    }
                }
            }
        }
        if (controls.isEmpty()) {
            return List.of();
        }
        scan.run(execution, rows -> {
            stages.values().forEach(weights -> weights.read(rows));
            controls.forEach(control -> control.add(rows));
        });
        return controls.stream()
                .flatMap(control -> control.misses(!renewed.isEmpty()).stream())
                .reduce((a, b) -> b.share() > a.share() ? b : a)
                .map(worst -> List.of("This adjustment undoes an earlier calibration. The control total for "
                        + worst.level() + " was " + Phrases.number(worst.wanted()) + ", and the weights now give "
                        + Phrases.number(worst.found()) + ", which is the largest miss. "
                        + (renewed.isEmpty()
                                ? "If the controls must hold, calibrate after this step; the logit distance limits"
                                        + " the factors."
                                : "If both sets of controls must hold, calibrate to them in one step.")))
                .orElse(List.of());
    }

    private RowWeights after(int count) {
        return stages.computeIfAbsent(count, key -> new RowWeights(design.firstSteps(count), scan, 1, 1));
    }

    private record Miss(String level, double wanted, double found, double share) {}

    /** One margin's totals after its calibration, before the last step, and after that. */
    private final class Control {
        private final Margin margin;
        private final List<RowWeights> weights;
        private final MarginRows variables;
        private final double[][] totals;
        private final double[] magnitudes;
        private final double[] sums = new double[3];

        Control(Margin margin, int stepsDone) {
            this.margin = margin;
            this.weights = List.of(after(stepsDone), after(steps - 1), after(steps));
            this.variables =
                    new MarginRows(scan, List.of(margin), own -> own.classes().in(scan));
            this.totals = new double[3][margin.classes().size()];
            this.magnitudes = new double[margin.classes().size()];
        }

        void add(int rows) {
            int[] cells = variables.read(rows, weights.get(0).live());
            double[] values = variables.values(0);
            for (int stage = 0; stage < totals.length; stage++) {
                double[] full = weights.get(stage).full();
                for (int i = 0; i < rows; i++) {
                    if (cells[i] >= 0) {
                        int level = variables.levels().get(cells[i])[0];
                        double term = values == null ? full[i] : full[i] * values[i];
                        totals[stage][level] += term;
                        sums[stage] += full[i];
                        magnitudes[level] += stage == 0 ? Math.abs(term) : 0;
                    }
                }
            }
        }

        /** A later calibration may be meant to change the sum of the weights, so only shares count after one. */
        List<Miss> misses(boolean rescaled) {
            List<Miss> misses = new ArrayList<>();
            for (int level = 0; level < magnitudes.length; level++) {
                double now = share(level, 2, rescaled ? sums[0] / sums[2] : 1);
                if (now > NOTICEABLE && share(level, 1, sums[0] / sums[1]) <= NOTICEABLE) {
                    String of = margin.of() == null ? "" : margin.of() + " in ";
                    misses.add(
                            new Miss(of + margin.classes().describe(level), totals[0][level], totals[2][level], now));
                }
            }
            return misses;
        }

        private double share(int level, int stage, double scale) {
            return Math.abs(totals[stage][level] * scale - totals[0][level]) / magnitudes[level];
        }
    }
}
