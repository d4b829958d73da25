package org.halfsample.tabulation;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.step.Step;
import org.halfsample.table.Phrases;

/** What a table's footnotes say of the design and its standard errors. */
final class Method {
    private Method() {}

    static List<String> sentences(SurveyDesign design, int imputations) {
        List<String> sentences = new ArrayList<>();
        String weight = design.size().weight();
        sentences.add(
                !design.size().isWeighted()
                        ? "All rows have the same base weight."
                        : "Estimates are weighted by the column " + weight + ".");
        if (!design.steps().isEmpty()) {
            sentences.add("The weights were adjusted: "
                    + String.join(
                            "; ", design.steps().stream().map(Step::description).toList()) + ".");
        }
        SampleStructure structure = design.structure();
        if (structure != null) {
            sentences.add(of(structure));
        }
        sentences.add("Standard errors come from " + variance(design) + ". The design has "
                + Phrases.number(design.degreesOfFreedom()) + (design.degreesOfFreedom() == 1 ? " degree" : " degrees")
                + " of freedom.");
        if (imputations > 1) {
            sentences.add("The results of " + imputations + " imputations are combined by Rubin's rules.");
        }
        return List.copyOf(sentences);
    }

    private static String of(SampleStructure structure) {
        long strata = structure.psus().stream()
                .map(psu -> psu.key().stratum())
                .distinct()
                .count();
        long psus = structure.psus().stream()
                .map(psu -> psu.key().whole())
                .distinct()
                .count();
        String within = strata == 1 ? "no strata" : Phrases.whole(strata) + " strata";
        return structure.columns().rowsArePsus()
                ? "The sample has " + within + " and no clusters."
                : "The sample has " + within + " and " + Phrases.whole(psus) + " primary sampling units.";
    }

    private static String variance(SurveyDesign design) {
        Replicates replicates = design.source();
        if (replicates == null) {
            return "Taylor linearisation";
        }
        return Phrases.whole(design.replicates())
                + (replicates instanceof Replicates.OfColumns supplied
                        ? " supplied replicate weights: " + supplied.title()
                        : " replicates: " + replicates.describe());
    }
}
