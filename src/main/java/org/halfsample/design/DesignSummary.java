package org.halfsample.design;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.design.sample.SampleSize;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.step.Step;
import org.halfsample.table.Phrases;

/** Writes the readable account of a design. */
final class DesignSummary {
    private DesignSummary() {}

    static String of(SurveyDesign design) {
        List<String> lines = new ArrayList<>();
        SampleSize size = design.size();
        lines.add("Weight: " + (size.isWeighted() ? "'" + size.weight() + "'" : "1 in every row") + ", summing to "
                + Phrases.number(size.total()) + " over " + Phrases.count(size.rows(), "row", "rows") + ".");
        lines.addAll(size.rules().describe());
        SampleStructure structure = design.structure();
        if (structure != null) {
            lines.addAll(of(structure));
        }
        Replicates replicates = design.source();
        lines.add(
                replicates == null
                        ? "Replicates: none, so standard errors are linearised (Taylor series)."
                        : "Replicates: " + Phrases.whole(design.replicates()) + ", " + replicates.describe() + ".");
        for (int s = 0; s < design.steps().size(); s++) {
            Step step = design.steps().get(s);
            lines.add("Adjustment " + (s + 1) + ": " + step.description() + "; " + effect(step, replicates == null)
                    + ".");
        }
        if (replicates != null) {
            lines.add("Variance: " + replicates.rule().formula());
        } else if (!design.requireStructure().isCensus()) {
            lines.add("Variance of a total: V = sum over strata of (1 - f) n/(n - 1) * sum over its n PSUs of"
                    + " (PSU total - their mean)^2, where f is the sampling fraction.");
        } else {
            lines.add("Variance: 0, since nothing was left to chance.");
        }
        lines.add("Degrees of freedom: " + Phrases.number(design.degreesOfFreedom())
                + (design.choices().rule() == DegreesRule.DOMAIN ? ", or a group's own PSUs less its strata." : "."));
        if (design.choices().compared()) {
            lines.add("Results also show the linearised standard error.");
        }
        return String.join("\n", lines);
    }

    private static String effect(Step step, boolean linearised) {
        if (linearised) {
            return step.everyReplicate() ? "the linearisation accounts for it" : "its factors count as fixed";
        }
        return step.everyReplicate() ? "repeated in every replicate" : "the full sample's factors are reused";
    }

    private static List<String> of(SampleStructure structure) {
        KeyColumns columns = structure.columns();
        int strata = structure.sampledStrata();
        int psus = structure.sampledPsus();
        List<String> lines = new ArrayList<>();
        lines.add(
                columns.strata().isEmpty()
                        ? "Strata: none."
                        : "Strata: " + Phrases.whole(strata) + ", from " + KeyColumns.quoted(columns.strata()) + ".");
        String rows =
                "each row its own, keyed by " + (columns.id() == null ? "RowID or position" : "'" + columns.id() + "'");
        lines.add("PSUs: " + Phrases.whole(psus) + ", "
                + (columns.rowsArePsus() ? rows : "from " + KeyColumns.quoted(columns.psu())) + ".");
        lines.addAll(structure.notes());
        List<VarianceStratum> first = structure.strata().stream()
                .filter(stratum -> !stratum.isSecondStage())
                .toList();
        int units = first.stream().mapToInt(VarianceStratum::units).sum();
        if (strata != first.size() || psus != units) {
            lines.add("For the variance: " + Phrases.count(units, "unit", "units") + " in "
                    + Phrases.count(first.size(), "stratum", "strata") + ".");
        }
        return lines;
    }
}
