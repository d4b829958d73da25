package org.halfsample.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertWarns;

import org.halfsample.replicate.WeightExport;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replicates that were made from strata of two PSUs carry one degree of freedom for each stratum. */
class CarriedDegreesTest {
    private static Table rounded(Table data, SurveyDesign design) {
        double[][] weights = Samples.weights(data, design);
        Table wide = data;
        for (int r = 0; r <= design.replicates(); r++) {
            int replicate = r;
            wide = Tables.with(wide, r == 0 ? "full" : "rep" + r, row -> Math.rint(weights[row][replicate]));
        }
        return wide;
    }

    @ParameterizedTest
    @CsvSource({
        "SDR,15,80,true", "BOOTSTRAP,20,300,true", "JKN,30,0,true", "BOOTSTRAP,150,80,false",
        "BOOTSTRAP,150,400,false", "BRR,11,0,false", "FAY,75,0,false", "JK2,60,0,false"
    })
    void farFewerDegreesAreCounted(Method method, int strata, int replicates, boolean few) {
        Table data = Samples.random(strata, strata, 2, 2, strata == 15 ? 250 : 6);
        Replication plan = Replication.of(method);
        SurveyDesign made =
                Samples.design(data, Samples.CLUSTERED, replicates > 0 ? plan.withReplicates(replicates) : plan);
        Table wide = rounded(data, made);
        SuppliedWeights supplied = SuppliedWeights.of("full")
                .withPrefix("rep")
                .withCoefficients(WeightExport.of("rep").coefficients(made));
        if (few) {
            assertWarns(supplied.applyTo(wide), "about " + strata + " degrees", "assume " + (made.replicates() - 1));
        }
        assertThat((few ? supplied.withDegreesOfFreedom(strata) : supplied)
                        .applyTo(wide)
                        .warnings())
                .isEmpty();
    }
}
