package org.halfsample.report.methods;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.halfsample.design.Center;
import org.halfsample.design.Complements;
import org.halfsample.design.SchemeTraits;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.sample.Psu;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.scheme.SuppliedColumns;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/** The way in which another program can be told of a design. */
sealed interface Declaration {
    /** A design keeps the columns of its corrections only in these notes, which design files store. */
    Pattern FPC = Pattern.compile("(?s)^Finite population correction from column '(.*)'\\.$");

    Pattern SECOND_FPC = Pattern.compile("(?s)^Second stage: .*, with the correction from column '(.*)'\\. The var");

    /** The most strata that statements list one by one. */
    int MOST_LISTED = 200;

    /** What becomes of a stratum with one PSU. */
    enum Lone {
        NONE,
        CERTAIN,
        CENTRED,
        AVERAGED
    }

    /**
     * By the data's strata and PSUs.
     *
     * @param merged the stratum into which each collapsed one goes
     * @param fractions the sampling fraction of each stratum that has one, where no column holds them all
     */
    record Sampled(
            SurveyDesign design,
            @Nullable String fpc,
            @Nullable String secondFpc,
            Lone lone,
            Map<Label, Label> merged,
            Map<Label, Double> fractions)
            implements Declaration {}

    /** By the replicate weights in the data. */
    record Supplied(SurveyDesign design, SuppliedColumns columns) implements Declaration {}

    /** By weights that Halfsample writes: the design's own or, if it has none, those of a jackknife in its place. */
    record Exported(SurveyDesign design) implements Declaration {
        /** What the reader must do first, as lines of a comment. */
        List<String> instructions() {
            String write = "Write weighted.csv and coefficients.csv with the command 'halfsample weights',";
            String node = "or from the two outputs of the node Append Replicate Weights.";
            return design.isLinearised()
                    ? List.of(
                            "No declaration states this design's adjustments, or its regrouping of PSUs. Make it again",
                            "with JKn replicates, whose standard errors approach the linearised ones in large samples.",
                            write,
                            node)
                    : List.of(write, node);
        }
    }

    /** The shortest way, for a program that does or does not take multipliers in the place of weights. */
    static Declaration of(SurveyDesign design, boolean multipliers) {
        if (design.steps().isEmpty() && design.source() instanceof Replicates.OfColumns own) {
            SuppliedColumns.Content content = own.supplied().content();
            boolean direct = content == SuppliedColumns.Content.WEIGHTS
                    || (multipliers && content == SuppliedColumns.Content.MULTIPLIERS);
            if (direct && own.supplied().counts().isEmpty() && !SchemeTraits.hasIndependentSamples(design)) {
                return new Supplied(design, own.supplied());
            }
        }
        return design.isLinearised() && design.steps().isEmpty() ? sampled(design) : new Exported(design);
    }

    /** Where the other programs' formula cannot be ours, as lines of a comment. */
    static List<String> cautions(SurveyDesign design) {
        if (design.isLinearised()) {
            return List.of();
        }
        if (design.rule().complements() == Complements.DIFFERENCE) {
            return List.of("Halfsample compares each half-sample with its complement, so only totals agree exactly.");
        }
        return SchemeTraits.hasIndependentSamples(design) && design.rule().center() == Center.MEAN
                ? List.of("Halfsample centres each sample's replicates on their own mean, so results differ a little.")
                : List.of();
    }

    /** Whether replicates are compared with the full sample's estimate. */
    static boolean isCentredOnFull(SurveyDesign design) {
        return design.isLinearised() || design.rule().center() == Center.FULL;
    }

    private static Declaration sampled(SurveyDesign design) {
        SampleStructure structure = design.requireStructure();
        Set<String> plain = Set.of("as sampled", "collapsed", "centred", "averaged", "second stage");
        if (!structure.strata().stream().allMatch(stratum -> plain.contains(stratum.treatment()))) {
            return new Exported(design);
        }
        String fpc = noted(structure, FPC);
        Lone lone = treats(structure, "centred") ? Lone.CENTRED : Lone.NONE;
        lone = treats(structure, "averaged") ? Lone.AVERAGED : lone;
        boolean certain = structure.psus().stream().anyMatch(psu -> psu.unit() == Psu.CERTAIN);
        if (!certain && !treats(structure, "collapsed")) {
            // A PSU with one second-stage unit adds nothing within it.
            lone = lone == Lone.NONE && structure.hasSecondStage() ? Lone.CERTAIN : lone;
            return new Sampled(design, fpc, noted(structure, SECOND_FPC), lone, Map.of(), Map.of());
        }
        return recoded(design, lone == Lone.NONE && certain ? Lone.CERTAIN : lone);
    }

    /** Collapsed and certain strata are stated one by one, which needs a single column of plain codes. */
    private static Declaration recoded(SurveyDesign design, Lone lone) {
        SampleStructure structure = design.requireStructure();
        int[] strata = structure.strataOfUnits();
        Map<Integer, Label> firsts = new HashMap<>();
        Map<Label, Label> merged = new LinkedHashMap<>();
        Map<Label, Double> fractions = new LinkedHashMap<>();
        for (Psu psu : structure.psus()) {
            Label own = psu.key().stratum();
            boolean certain = psu.unit() == Psu.CERTAIN;
            double fraction =
                    certain ? 1 : structure.strata().get(strata[psu.unit()]).fraction();
            Label first = certain ? own : firsts.computeIfAbsent(strata[psu.unit()], position -> own);
            if (!first.equals(own)) {
                merged.put(own, first);
            }
            if (fraction > 0) {
                fractions.put(own, fraction);
            }
        }
        boolean listable = structure.columns().strata().size() == 1
                && !structure.hasSecondStage()
                && !structure.isCensus()
                && merged.size() + fractions.size() <= MOST_LISTED
                && structure.psus().stream()
                        .allMatch(psu -> psu.key().stratum().text().matches("[\\p{L}\\p{N}_ .,()/+-]+"));
        return listable ? new Sampled(design, null, null, lone, merged, fractions) : new Exported(design);
    }

    private static boolean treats(SampleStructure structure, String treatment) {
        return structure.strata().stream().map(VarianceStratum::treatment).anyMatch(treatment::equals);
    }

    private static @Nullable String noted(SampleStructure structure, Pattern sentence) {
        return structure.notes().stream()
                .map(sentence::matcher)
                .filter(Matcher::find)
                .map(match -> match.group(1))
                .findFirst()
                .orElse(null);
    }
}
