package org.halfsample.report.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.halfsample.design.DegreesRule;
import org.halfsample.design.SchemeTraits;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.design.sample.SampleSize;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.step.Step;
import org.halfsample.design.step.StepFigures;
import org.halfsample.table.Phrases;

/** A design in the sentences of a paper. */
final class DesignWords {
    private static final double WHOLE_FROM = 1000;

    private DesignWords() {}

    static List<String> sentences(SurveyDesign design) {
        List<String> sentences = new ArrayList<>(sample(design));
        sentences.add(weight(design.size()));
        sentences.addAll(design.size().rules().describe());
        for (int s = 0; s < design.steps().size(); s++) {
            sentences.addAll(adjustment(design.steps().get(s), s == 0, design.isLinearised()));
        }
        sentences.addAll(variance(design));
        return sentences;
    }

    private static List<String> sample(SurveyDesign design) {
        SampleStructure structure = design.structure();
        String rows = "The sample has " + Phrases.count(design.rows(), "record", "records");
        if (structure == null) {
            return design.size().isUnseen() ? List.of() : List.of(rows + ".");
        }
        KeyColumns columns = structure.columns();
        String psus = columns.rowsArePsus()
                ? ", drawn individually"
                : " in " + Phrases.count(structure.sampledPsus(), "primary sampling unit", "primary sampling units")
                        + " (PSUs, from " + KeyColumns.quoted(columns.psu()) + ")";
        String strata = columns.strata().isEmpty()
                ? " without stratification"
                : " within " + Phrases.count(structure.sampledStrata(), "stratum", "strata") + " (from "
                        + KeyColumns.quoted(columns.strata()) + ")";
        List<String> sentences = new ArrayList<>(List.of(rows + psus + strata + "."));
        for (String note : structure.notes()) {
            sentences.add(
                    Declaration.FPC.matcher(note).replaceFirst("A finite population correction was taken from '$1'."));
        }
        return sentences;
    }

    private static String weight(SampleSize size) {
        if (!size.isWeighted()) {
            return "Every record started with the weight 1.";
        }
        return "Records were weighted by '" + size.weight() + "'"
                + (size.isUnseen() ? "." : ", which sums to " + total(size.total()) + ".");
    }

    private static List<String> adjustment(Step step, boolean first, boolean linearised) {
        List<String> sentences = new ArrayList<>();
        sentences.add(
                (first ? "The weights were adjusted by " : "They were then adjusted by ") + step.description() + ".");
        if (step.rowsAfter() != step.rowsBefore()) {
            sentences.add("Of " + Phrases.count(step.rowsBefore(), "record", "records") + ", "
                    + Phrases.whole(step.rowsAfter()) + " kept a weight.");
        }
        StepFigures figures = step.figures();
        if (figures != null) {
            String before = total(figures.totalBefore());
            String after = total(figures.totalAfter());
            sentences.add("The factors ranged from " + ratio(figures.leastFactor()) + " to "
                    + ratio(figures.mostFactor()) + ", the sum of the weights "
                    + (before.equals(after) ? "stayed at " : "went from " + before + " to ") + after
                    + ", and Kish's design effect of the weights went from " + ratio(figures.kishBefore()) + " to "
                    + ratio(figures.kishAfter()) + ".");
        }
        if (!step.everyReplicate()) {
            sentences.add("The standard errors treat this adjustment's factors as fixed.");
        } else {
            sentences.add(
                    linearised
                            ? "The standard errors account for this adjustment."
                            : "This adjustment was repeated in every replicate.");
        }
        return sentences;
    }

    private static List<String> variance(SurveyDesign design) {
        Replicates replicates = design.source();
        List<String> sentences = new ArrayList<>();
        if (replicates != null) {
            sentences.add("Standard errors were estimated from " + Phrases.whole(design.replicates()) + " replicates ("
                    + replicates.describe() + ").");
            sentences.add("The variance is " + replicates.rule().formula());
        } else if (design.requireStructure().isCensus()) {
            return List.of("Nothing was left to chance, so there is no sampling error.");
        } else {
            boolean corrected = design.requireStructure().strata().stream().anyMatch(own -> own.fraction() > 0);
            sentences.add("Standard errors were estimated by Taylor linearisation"
                    + (corrected ? "." : ", taking the first stage as drawn with replacement."));
        }
        sentences.add(degrees(design));
        return sentences;
    }

    private static String degrees(SurveyDesign design) {
        String count = Phrases.number(design.degreesOfFreedom())
                + (design.degreesOfFreedom() == 1 ? " degree" : " degrees") + " of freedom";
        if (SchemeTraits.hasIndependentSamples(design)) {
            return "Intervals and tests combine the samples' degrees of freedom by Satterthwaite's formula.";
        }
        return design.choices().rule() == DegreesRule.DOMAIN
                ? "The design has " + count + "; a group's intervals and tests use its own PSUs less its strata."
                : "Intervals and tests use the design's " + count + ".";
    }

    private static String total(double value) {
        return Math.abs(value) >= WHOLE_FROM ? Phrases.whole(Math.round(value)) : Phrases.number(value);
    }

    private static String ratio(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }
}
