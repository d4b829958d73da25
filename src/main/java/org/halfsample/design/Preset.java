package org.halfsample.design;

import java.util.List;
import java.util.stream.Collectors;
import org.halfsample.table.InputException;

/**
 * The replicate weights of some public-use files. The number of columns tells a survey's editions apart. The manual's
 * page docs/public-use.md gives the source of each.
 */
public enum Preset {
    /** American Community Survey PUMS: 80 successive differences. */
    ACS("ACS", new Edition(80, Method.SDR, 4.0 / 80)),
    /** The Current Population Survey's Annual Social and Economic Supplement: 160 successive differences. */
    CPS_ASEC("CPS ASEC", new Edition(160, Method.SDR, 4.0 / 160)),
    /** PISA: 80 of Fay's half-samples with ρ = 0.5. */
    PISA("PISA", new Edition(80, Method.FAY, 4.0 / 80)),
    /** TIMSS: the paired jackknife, in one direction for 75 replicates (to 2011), in both for 150 or 250 (2023). */
    TIMSS(
            "TIMSS",
            new Edition(75, Method.JK2, 1),
            new Edition(150, Method.JK2, 0.5),
            new Edition(250, Method.JK2, 0.5)),
    /**
     * Residential Energy Consumption Survey: 244 (2009) or 96 (2015) of Fay's half-samples with ρ = 0.5, or a jackknife
     * of 60 (2020).
     */
    RECS(
            "RECS",
            new Edition(244, Method.FAY, 4.0 / 244),
            new Edition(96, Method.FAY, 4.0 / 96),
            new Edition(60, Method.JK1, 59.0 / 60));

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Edition> editions;

    Preset(String title, Edition... editions) {
        this.title = title;
        this.editions = List.of(editions);
    }

    String title() {
        return title;
    }

    /** The prefixes that the producer uses with this full-sample weight, the likeliest first. */
    List<String> prefixes(String weight) {
        return switch (this) {
            case ACS -> List.of(weight);
            case CPS_ASEC -> List.of("PWWGT");
            case PISA -> List.of("W_FSTURWT", "W_FSTR");
            case TIMSS -> List.of();
            case RECS -> List.of("BRRWT", "brr_weight_", weight);
        };
    }

    /** Whether so many columns with this prefix, in any letter case, are named as this survey's are. */
    boolean describes(String weight, String prefix, int replicates) {
        List<String> own = switch (this) {
            case ACS -> weight.matches("(?i)P?WGTP") ? prefixes(weight) : List.of();
            case RECS -> weight.equalsIgnoreCase("NWEIGHT") ? prefixes(weight) : List.of();
            case CPS_ASEC, PISA, TIMSS -> prefixes(weight);
        };
        return own.stream().anyMatch(prefix::equalsIgnoreCase)
                && editions.stream().anyMatch(edition -> edition.replicates() == replicates);
    }

    Edition edition(int replicates) {
        return editions.stream()
                .filter(edition -> edition.replicates() == replicates)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        title + " has "
                                + editions.stream()
                                        .map(edition -> "" + edition.replicates())
                                        .collect(Collectors.joining(" or "))
                                + " replicate weights, but " + replicates + " columns were found.",
                        "Check that none was dropped or added, or give the method instead of the preset."));
    }

    /** One form of a survey's replicates, with the coefficient that each has in the variance. */
    record Edition(int replicates, Method method, double coefficient) {
        /** A zone gives one degree of freedom, also where it has a replicate in each direction. */
        double degreesOfFreedom() {
            return method == Method.JK2 ? replicates * coefficient : replicates - 1;
        }
    }
}
