package org.halfsample.bench;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.Sampling;
import org.halfsample.design.SurveyDesign;
import org.halfsample.matrix.MatrixPlan;
import org.halfsample.table.Table;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times domain means as one size after another grows tenfold. */
@State(Scope.Benchmark)
public class Scaling {
    // About ten: a larger table also falls out of the processor's cache.
    private static final double TARGET = 12;

    @Param("100000")
    public int rows;

    @Param("1000")
    public int domains;

    @Param("40")
    public int replicates;

    @Param("generated")
    public String weights;

    private Table data;
    private Table unseen;
    private SurveyDesign design;

    /** Makes the data and the design. */
    @Setup
    public void prepare() {
        data = Survey.rows(rows, Survey.STRATA, domains);
        data = data.with("id", IntStream.range(0, rows).asDoubleStream().toArray());
        data = data.with(
                "name", IntStream.range(0, rows).mapToObj(row -> "P" + row).toArray(String[]::new));
        design = switch (weights) {
            case "JKn" -> jackknife(Sampling.of("w"));
            case "JKn by ID" -> jackknife(Sampling.of("w").withId("id"));
            case "JKn by text ID" -> jackknife(Sampling.of("w").withId("name"));
            default ->
                Replication.of(Method.BOOTSTRAP)
                        .withReplicates(replicates)
                        .applyTo(Survey.SAMPLING.applyTo(data).value())
                        .value();
        };
        if ("supplied".equals(weights)) {
            data = Survey.withWeights(data, design);
            design = Survey.supplied(data);
        }
    }

    private SurveyDesign jackknife(Sampling sampling) {
        return Replication.of(Method.JKN)
                .applyTo(sampling.withStrata("stratum").applyTo(data).value())
                .value();
    }

    /** Makes a table whose rows the design has not met, so that each call has to find their PSUs. */
    @Setup(Level.Invocation)
    public void renew() {
        unseen = data.with("unused", new int[rows]);
    }

    /** The means. */
    @org.openjdk.jmh.annotations.Benchmark
    public DoubleSupplier run() {
        return Job.DOMAINS.run(unseen, design);
    }

    static void report() {
        Report.header("Domain means: ten times the", "Weights", "Before", "After", "Times as long (target)");
        for (String weights : List.of("generated", "supplied")) {
            double start = seconds(weights, 100_000, 1000, 40);
            compare("rows, from 100,000", weights, start, seconds(weights, 1_000_000, 1000, 40));
            compare("domains, from 1,000", weights, start, seconds(weights, 100_000, 10_000, 40));
            compare("replicates, from 40", weights, start, seconds(weights, 100_000, 1000, 400));
        }
        for (String weights : List.of("JKn", "JKn by ID", "JKn by text ID")) {
            double middle = seconds(weights, 100_000, 1, 0);
            compare(
                    "rows, from 10,000, each a PSU and a replicate; one domain",
                    weights,
                    seconds(weights, 10_000, 1, 0),
                    middle);
            compare("... from 100,000", weights, middle, seconds(weights, 1_000_000, 1, 0));
        }
        long start = System.nanoTime();
        MatrixPlan.of(MatrixPlan.Kind.BALANCED).build(MatrixPlan.numberedLabels(4095));
        Report.line(
                "%nThe matrix for 4,095 strata, built and verified without warming up: %s",
                Report.time((System.nanoTime() - start) / 1e9));
    }

    private static double seconds(String weights, int rows, int domains, int replicates) {
        return Timer.seconds(
                Scaling.class,
                "run",
                Map.of("weights", weights, "rows", rows, "domains", domains, "replicates", replicates));
    }

    private static void compare(String size, String weights, double before, double after) {
        Report.row(
                size,
                weights,
                Report.time(before),
                Report.time(after),
                Report.verdict(after / before, TARGET, after / before <= TARGET));
    }
}
