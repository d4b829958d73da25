package org.halfsample.design;

import java.util.List;
import java.util.stream.Collectors;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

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
            new Edition(60, Method.JK1, 59.0 / 60)),
    /** Consumer Expenditure Surveys: 44 half-samples, in which a blank weight is 0. */
    CE("CE", new Edition(44, Method.BRR, 1.0 / 44)),
    /** Medical Expenditure Panel Survey: 128 half-samples, as flags of 0 and 1 that double the weight. */
    MEPS("MEPS", new Edition(128, Method.BRR, 1.0 / 128)),
    /**
     * PIAAC: 80 replicates, whose method and coefficient each country states in VEMETHODN, VENREPS and VEFAYFAC. The
     * countries in CNTRYID are independent samples unless other columns are given for that.
     */
    PIAAC("PIAAC", new Edition(80, Method.JK2, 1)),
    /** PIRLS: the paired jackknife, in one direction for 75 replicates (to 2011), in both for 150 or 250 (2021). */
    PIRLS(
            "PIRLS",
            new Edition(75, Method.JK2, 1),
            new Edition(150, Method.JK2, 0.5),
            new Edition(250, Method.JK2, 0.5)),
    /** TALIS: 100 of Fay's half-samples with ρ = 0.5. */
    TALIS("TALIS", new Edition(100, Method.FAY, 4.0 / 100)),
    /** Survey of Income and Program Participation: 240 of Fay's half-samples with ρ = 0.5. */
    SIPP("SIPP", new Edition(240, Method.FAY, 4.0 / 240)),
    /** American Time Use Survey: 160 successive differences. */
    ATUS("ATUS", new Edition(160, Method.SDR, 4.0 / 160)),
    /** American Housing Survey: 160 successive differences. */
    AHS("AHS", new Edition(160, Method.SDR, 4.0 / 160)),
    /**
     * Survey of Consumer Finances: 999 bootstrap samples, each a weight times the count in MM1 to MM999, in which a
     * blank is 0. They are centred on their mean unless another centre is given.
     */
    SCF("SCF", new Edition(999, Method.BOOTSTRAP, 1.0 / 998)),
    /** California Health Interview Survey: a paired jackknife of 80. */
    CHIS("CHIS", new Edition(80, Method.JK2, 1)),
    /** Health Information National Trends Survey: a jackknife of 50. */
    HINTS("HINTS", new Edition(50, Method.JK1, 49.0 / 50)),
    /** National Household Travel Survey: a jackknife of 99 (2001), of 100 (2009), or of 98 in strata of 7 (2017). */
    NHTS(
            "NHTS",
            new Edition(99, Method.JK1, 98.0 / 99),
            new Edition(100, Method.JK1, 99.0 / 100),
            new Edition(98, Method.JKN, 6.0 / 7));

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Edition> editions;

    Preset(String title, Edition... editions) {
        this.title = title;
        this.editions = List.of(editions);
    }

    /** The survey's usual short name. */
    @Internal
    public String title() {
        return title;
    }

    /** Whether the producer leaves the weight blank where a row is not in a replicate. */
    boolean leavesZeroBlank() {
        return this == CE || this == SCF;
    }

    /** Whether some edition has so many replicates. */
    @Internal
    public boolean hasEdition(int replicates) {
        return editions.stream().anyMatch(edition -> edition.replicates() == replicates);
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
        /** A zone gives one degree of freedom, also where it has a replicate in each direction, and n PSUs n - 1. */
        double degreesOfFreedom() {
            return method == Method.JK2 || method == Method.JKN ? Math.rint(replicates * coefficient) : replicates - 1;
        }
    }
}
