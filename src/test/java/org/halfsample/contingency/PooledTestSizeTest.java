package org.halfsample.contingency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.halfsample.analysis.SharedPass;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How often the tests that are pooled over imputations reject a true hypothesis at the 5% level, and how often the
 * pooled intervals cover. docs/validation.md has the figures.
 */
class PooledTestSizeTest {
    private static final int RUNS = 1000;
    private static final int PSUS = 54;
    private static final int PSU_ROWS = 40;
    private static final int SIZE = PSUS * PSU_ROWS;
    private static final double MISSING = 0.3;

    private final Map<String, Integer> rejected = new LinkedHashMap<>();

    /**
     * 27 strata of 2 PSUs. The rows of a PSU with the same a are a cluster, whose chances of each b are a Dirichlet
     * draw around equal ones, so the design effect is about 2. The category b is missing at random in 30% of the rows.
     *
     * <p>The imputations are proper, and do not know that the hypothesis is true. Each draws the population's chances
     * for every a from their large-sample posterior, and then the missing values from each cluster's predictive
     * distribution.
     */
    private static Table sample(int rows, int columns, int imputations, RandomGenerator random) {
        int[] a = IntStream.range(0, SIZE).map(i -> random.nextInt(rows)).toArray();
        int[] cluster =
                IntStream.range(0, SIZE).map(i -> a[i] * PSUS + i / PSU_ROWS).toArray();
        double strength = (double) PSU_ROWS / rows - 1;
        double[][] counts = new double[rows * PSUS][columns];
        double[] equal =
                DoubleStream.generate(() -> strength / columns).limit(columns).toArray();
        int[] seen = IntStream.range(0, SIZE)
                .map(i -> random.nextDouble() < MISSING ? -1 : draw(equal, counts[cluster[i]], random))
                .toArray();
        Table data = Table.empty()
                .with("h", IntStream.range(0, SIZE).map(i -> i / PSU_ROWS / 2).toArray())
                .with("psu", IntStream.range(0, SIZE).map(i -> i / PSU_ROWS % 2).toArray())
                .with(
                        "w",
                        IntStream.range(0, SIZE)
                                .mapToDouble(i -> 1 + random.nextDouble())
                                .toArray())
                .with("a", a);
        for (int m = 1; m <= imputations; m++) {
            double[][] priors = IntStream.range(0, rows)
                    .mapToObj(level ->
                            prior(Arrays.copyOfRange(counts, level * PSUS, (level + 1) * PSUS), strength, random))
                    .toArray(double[][]::new);
            double[][] urns = Arrays.stream(counts).map(double[]::clone).toArray(double[][]::new);
            data = data.with(
                    "b" + m,
                    IntStream.range(0, SIZE)
                            .map(i -> seen[i] >= 0 ? seen[i] : draw(priors[a[i]], urns[cluster[i]], random))
                            .toArray());
        }
        return data;
    }

    /** One draw from Pólya's urn, which is counted. */
    private static int draw(double[] prior, double[] counts, RandomGenerator random) {
        double total = 0;
        for (int k = 0; k < prior.length; k++) {
            total += prior[k] + counts[k];
        }
        double left = random.nextDouble() * total;
        int found = 0;
        while (found < prior.length - 1 && left > prior[found] + counts[found]) {
            left -= prior[found] + counts[found];
            found++;
        }
        counts[found]++;
        return found;
    }

    /** A draw of the population's chances, times the strength. Each cluster counts by its effective size. */
    private static double[] prior(double[][] clusters, double strength, RandomGenerator random) {
        double[] effective = new double[clusters[0].length];
        for (double[] counts : clusters) {
            double effect = 1 + (Arrays.stream(counts).sum() - 1) / (strength + 1);
            Arrays.setAll(effective, k -> effective[k] + counts[k] / effect);
        }
        double[] drawn = Arrays.stream(effective)
                .map(shape -> new GammaDistribution(random, shape, 1).sample())
                .toArray();
        double total = Arrays.stream(drawn).sum();
        return Arrays.stream(drawn).map(value -> strength * value / total).toArray();
    }

    private void count(String name, boolean wrong) {
        rejected.merge(name, wrong ? 1 : 0, Integer::sum);
    }

    @ParameterizedTest
    @CsvSource({"2,2,5", "3,3,5", "4,5,5"})
    void pooledTestsDoNotRejectTooOften(int rows, int columns, int imputations) {
        RandomGenerator random = new Well19937c(1991);
        Imputations values = Imputations.inColumns(List.of("b#"));
        Crosstab crosstab = Crosstab.of("a", "b#").withImputations(values);
        CategoricalModel model = CategoricalModel.logLinear(List.of("a", "b#")).withImputations(values);
        for (int run = 0; run < RUNS; run++) {
            Table data = sample(rows, columns, imputations, random);
            SharedPass.Results results = SharedPass.of(List.of(crosstab, model))
                    .applyTo(
                            data,
                            Samples.design(data, Samples.CLUSTERED, Replication.of(Method.BRR)),
                            Samples.threads(1));
            Table tests = results.of(crosstab).value().tests();
            IntStream.range(0, 4)
                    .forEach(row -> count(tests.text(row, "test"), !(tests.number(row, "p_value") > 0.05)));
            CategoricalResults fit = results.of(model).value();
            count("model fit", !(fit.tests().number(0, "p_value") > 0.05));
            count("model term", !(fit.tests().number(2, "p_value") > 0.05));
            Table coefficients = fit.coefficients().estimates();
            count("interval misses", !(coefficients.number(rows - 1, "p_value") > 0.05));
        }
        System.out.println("Rejected in " + RUNS + " samples of a " + rows + " x " + columns + " table with "
                + imputations + " imputations: " + rejected);
        assertThat(share("rao-scott-f")).isBetween(0.02, 0.065);
        // A known limit, of which both analyses warn: in a large table the Wald tests reject far too seldom.
        boolean large = (rows - 1) * (columns - 1) > 27 / 3;
        for (String name : List.of("adjusted-wald", "model fit", "model term", "interval misses")) {
            assertThat(share(name)).as(name).isBetween(large ? 0 : 0.01, large ? 0.02 : 0.065);
        }
    }

    private double share(String name) {
        return (double) rejected.get(name) / RUNS;
    }
}
