package org.halfsample.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.halfsample.design.SurveyDesign;
import org.halfsample.diagnostic.Diagnostics;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.histogram.Histogram;
import org.halfsample.histogram.HistogramResults;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.report.Document;
import org.halfsample.report.LaidOutTable;
import org.halfsample.report.Notation;
import org.halfsample.report.Row;
import org.halfsample.table.DataSource;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.halfsample.weighting.Adjusted;
import org.halfsample.weighting.Calibration;
import org.halfsample.weighting.ControlTotals;
import org.junit.jupiter.api.Test;

class OtherViewsTest {
    private static final Table DATA = Tables.with(Samples.random(5, 8, 2, 2, 12), "k", row -> row % 2);
    private static final SurveyDesign DESIGN = Samples.fay(DATA);

    private static long counted(List<String> tips) {
        return tips.stream()
                .mapToLong(tip -> Long.parseLong(tip.replaceFirst("(?s).*: ", "")))
                .sum();
    }

    @Test
    void anAdjustmentsViewAgreesWithItsSummary() {
        Table totals = Table.empty().with("k", new int[] {0, 1}).with("total", new double[] {500, 4000});
        Adjusted adjusted =
                Calibration.to(ControlTotals.read(totals)).applyTo(DATA, DESIGN).value();
        Document view = AdjustmentView.of(DATA, adjusted.design(), adjusted.details());
        Row kish = ((LaidOutTable) view.sheets().get(0).blocks().get(1)).rows().get(5);
        assertThat(kish.cell(0).value()).isCloseTo(adjusted.summary().number(0, "kish_before"), withinPercentage(1e-9));
        assertThat(kish.cell(1).value()).isCloseTo(adjusted.summary().number(0, "kish_after"), withinPercentage(1e-9));
        assertThat(counted(Drawing.of(view.figures().get(0)).tips())).isEqualTo(2L * DATA.rowCount());
        assertThat(Drawing.of(view.figures().get(1)).tips())
                .hasSize(2)
                .last()
                .asString()
                .endsWith("After: 4,000\nControl: 4,000");
    }

    @Test
    void eachStatisticGetsAllItsReplicates() {
        DataSource replicates = Estimates.of(Statistic.MEAN, "y")
                .withBy("k")
                .applyTo(DATA, DESIGN)
                .value()
                .replicates();
        ReplicateTable how = ReplicateTable.standard();
        Table diagnostics = Diagnostics.of(how).applyTo(replicates, DESIGN).value();
        Document view = DiagnosticsView.of(diagnostics, DiagnosticsView.values(how, replicates, DESIGN), Wording.NONE);
        assertThat(view.figures()).hasSize(2);
        Drawing second = Drawing.of(view.figures().get(1));
        assertThat(counted(second.tips())).isEqualTo(DESIGN.replicates());
        assertThat(second.texts())
                .contains(
                        "k = 1, y, mean",
                        "Mean of the replicates, "
                                + Notation.significant(4).format(diagnostics.number(1, "mean_replicates")));
    }

    @Test
    void aMatrixShowsWhichStrataAreNotOrthogonal() {
        Table matrix = Table.empty()
                .with("a", new int[] {1, 1, -1, -1})
                .with("b", new int[] {1, -1, 1, -1})
                .with("c", new int[] {-1, -1, 1, -1});
        Document view = MatrixView.of(matrix, Table.empty().with("replicates", new int[] {4}));
        assertThat(Drawing.of(view.figures().get(0)).tips().get(0))
                .isEqualTo("Replicate 1 takes the first PSU in 2 of 3 strata.");
        assertThat(((LaidOutTable) view.sheets().get(1).blocks().get(1))
                        .rows()
                        .get(2)
                        .cells())
                .hasToString("[1, 3, 0.500]");
    }

    @Test
    void binsOfUnequalWidthShowTheirSharesByArea() {
        Table data = Tables.with(DATA, "v", row -> row % 3);
        HistogramResults results = Histogram.of("v")
                .withBreaks(List.of(0.0, 1.0, 5.0))
                .applyTo(data, DESIGN)
                .value();
        Table bins = results.bins().estimates();
        HistogramView view = HistogramView.of(bins, results.boxes().estimates(), Wording.NONE);
        Drawing chart = Drawing.of(view.histograms().get(0));
        double[] areas = new double[2];
        for (int bin = 0; bin < 2; bin++) {
            areas[bin] = Double.parseDouble(chart.within(bin, "rect", 1).getAttribute("width"))
                    * Double.parseDouble(chart.within(bin, "rect", 1).getAttribute("height"));
        }
        assertThat(areas[1] / areas[0])
                .isCloseTo(bins.number(1, "estimate") / bins.number(0, "estimate"), withinPercentage(0.3));
        assertThat(Drawing.of(view.boxPlots().get(0)).texts()).contains("1 (0, 2)");
    }
}
