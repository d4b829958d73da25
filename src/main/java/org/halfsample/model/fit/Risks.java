package org.halfsample.model.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.halfsample.model.family.MeanModel;
import org.halfsample.model.family.ModelRows;
import org.halfsample.model.terms.Frame;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.numerics.RowOrder;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;

/**
 * What follows from putting a model's rows in the order of their fitted risks. That order and the residuals are the
 * full sample's, and only the weights change from one replicate to the next.
 *
 * <p>The area under the ROC curve is the weighted share of pairs of an event and a non-event in which the event has the
 * higher risk, with ties counted as a half. Archer and Lemeshow's test asks whether the mean residual is the same in
 * each weighted tenth of risk.
 */
@Internal
public final class Risks implements Sequel {
    private static final int GROUPS = 10;
    // Equal rows are summed in another order in another block, so their linear predictors differ by rounding.
    private static final double TIED = 1e-10;

    private final Frame frame;
    private final Solution solution;
    private final ModelRows rows;
    private final double[] responses;
    private final int[] ranks;
    private final int distinct;
    private final double[] areas;
    private final List<Tenth> tenths = new ArrayList<>();
    private Influence ofArea = Influence.NONE;

    /** Takes whether the fitted risks are probabilities, so that the test applies. */
    public Risks(Frame frame, Solution solution, boolean tested) {
        MeanModel model = (MeanModel) solution.model();
        this.frame = frame;
        this.solution = solution;
        this.rows = model.rows();
        this.responses = rows.responses();
        this.ranks = ranks(model.predictors(solution.known(0), true)[0]);
        this.distinct = Arrays.stream(ranks).max().orElseThrow() + 1;
        this.areas = solution.blank();
        solution.follow(this::measureArea);
        // A model with a coefficient for each distinct risk leaves nothing to test.
        if (tested && !rows.hasTrials() && distinct > model.size()) {
            startTenths(Prediction.mean(model, unchanged -> {}).values(solution.known(0))[0]);
        }
    }

    /** Whether each response is an event or none, or a count of those. */
    public static boolean apply(ModelRows rows) {
        return rows.hasTrials() || Arrays.stream(rows.responses()).allMatch(y -> y == 0 || y == 1);
    }

    private static int[] ranks(double[] eta) {
        int[] order = RowOrder.byValue(IntStream.range(0, eta.length).toArray(), eta);
        int[] ranks = new int[eta.length];
        for (int k = 1; k < order.length; k++) {
            ranks[order[k]] = ranks[order[k - 1]] + (eta[order[k]] - eta[order[k - 1]] > TIED ? 1 : 0);
        }
        return ranks;
    }

    private double[] byRank(IntToDoubleFunction value) {
        double[] sums = new double[distinct];
        for (int i = 0; i < ranks.length; i++) {
            sums[ranks[i]] += value.applyAsDouble(i);
        }
        return sums;
    }

    /** The share of a total that lies below each rank, with half of the rank's own. */
    private static double[] below(double[] sums, double total) {
        double[] shares = new double[sums.length];
        double before = 0;
        for (int k = 0; k < sums.length; k++) {
            shares[k] = (before + sums[k] / 2) / total;
            before += sums[k];
        }
        return shares;
    }

    private void measureArea(double[] own, int replicate) {
        double[] weights = rows.timesTrials(own);
        double[] events = byRank(i -> weights[i] * responses[i]);
        double[] others = byRank(i -> weights[i] * (1 - responses[i]));
        double allEvents = Arrays.stream(events).sum();
        double allOthers = Arrays.stream(others).sum();
        double[] beaten = below(others, allOthers);
        double area = Vectors.dot(events, beaten) / allEvents;
        areas[replicate] = area;
        if (replicate == 0) {
            double[] lower = below(events, allEvents);
            ofArea = solution.influence(() -> rows.timesTrials(IntStream.range(0, ranks.length)
                    .mapToDouble(i -> responses[i] * (beaten[ranks[i]] - area) / allEvents
                            + (1 - responses[i]) * (1 - lower[ranks[i]] - area) / allOthers)
                    .toArray()));
        }
    }

    private void startTenths(double[] risks) {
        double[] full = solution.fullWeights();
        double[] weights = byRank(i -> full[i]);
        double total = Arrays.stream(weights).sum();
        int[] tenthOfRank = new int[distinct];
        double before = 0;
        for (int k = 0; k < distinct; k++) {
            tenthOfRank[k] = Math.max(0, Math.min(GROUPS - 1, (int) (GROUPS * before / total + TIED)));
            before += weights[k];
        }
        Arrays.setAll(risks, i -> responses[i] - risks[i]);
        for (int group = 0; group < GROUPS; group++) {
            int own = group;
            int[] members = IntStream.range(0, ranks.length)
                    .filter(i -> tenthOfRank[ranks[i]] == own)
                    .toArray();
            if (Arrays.stream(members).anyMatch(i -> full[i] != 0)) {
                tenths.add(new Tenth(members, risks));
            }
        }
    }

    @Override
    public void addTo(Findings findings, String where) {
        findings.add(
                Findings.Part.MEASURES,
                frame,
                List.of("(Area under the ROC curve)"),
                Series.of(areas).linearisedBy(ofArea));
        List<List<Label>> contrasts = IntStream.range(1, tenths.size())
                .mapToObj(k -> findings.add(
                        Findings.Part.CONTRASTS,
                        frame,
                        List.of("risk", Integer.toString(k)),
                        tenths.get(k).series().minus(tenths.get(0).series())))
                .toList();
        if (!contrasts.isEmpty()) {
            findings.testsOfFit.put(
                    frame.key(List.of("(Archer-Lemeshow F)")), new Findings.Test("", contrasts, false, false));
        }
    }

    /** The mean residual of some rows. */
    private final class Tenth {
        private final double[] means = solution.blank();
        private final Influence influence;

        Tenth(int[] members, double[] residuals) {
            solution.follow((weights, r) -> means[r] = Arrays.stream(members)
                            .mapToDouble(i -> weights[i] * residuals[i])
                            .sum()
                    / total(members, weights));
            this.influence = solution.influence(() -> {
                double total = total(members, solution.fullWeights());
                double[] moves = new double[residuals.length];
                Arrays.stream(members).forEach(i -> moves[i] = (residuals[i] - means[0]) / total);
                return moves;
            });
        }

        private static double total(int[] members, double[] weights) {
            return Arrays.stream(members).mapToDouble(i -> weights[i]).sum();
        }

        Series series() {
            return Series.of(means).linearisedBy(influence);
        }
    }
}
