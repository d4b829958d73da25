package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the commands choose linearisation, when it is named and when the default replicates are too many. */
class LinearisedDesignsTest {
    private static final String SMALL = "estimate ~data --mean y --format csv --weight w --strata h --psu i";
    private static final String NOTICE = "Standard errors are linearised, since the default replicates";
    private static final int ROWS = 24_000;

    @TempDir
    static Path folder;

    /** In the large file the numbers of the PSUs recur in every stratum, and a few PSUs have two rows. */
    @BeforeAll
    static void writeFiles() throws IOException {
        Survey.write(folder);
        Files.writeString(
                folder.resolve("large"),
                IntStream.range(0, ROWS)
                        .mapToObj(row -> {
                            int psu = 2_015_000_000 + 7 * Math.min(row / 30, 790);
                            return row % 30 + "," + psu + ",p" + psu + "," + (1 + row % 7) + "," + row * 31 % 101 + ","
                                    + row * 17 % 13 / 8 + "\n";
                        })
                        .collect(Collectors.joining("", "h,number,name,w,y,k\n", "")));
        Files.writeString(folder.resolve("totals"), "of,total\ny,5000000\n");
    }

    private static Run run(String call) {
        return Run.of(call, folder).succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            estimate ~large --weight w --strata h --quantile y
            estimate ~large --weight w --strata h --psu number --mean y
            """)
    void aDefaultThatWouldBeRefusedIsLinearised(String call) {
        Run usual = run(call + " --format csv");

        assertThat(usual.err()).contains(NOTICE);
        assertEquals(run(call + " --format csv --method taylor").out(), usual.out());
        assertEquals(
                1,
                Run.of(call + " --method " + (call.contains("--psu") ? "brr" : "jkn"), folder)
                        .status());
    }

    @Test
    void aDefaultThatWorksKeepsItsReplicatesAndItsFileRemembersThatItWasOne() {
        run("design ~large --weight w --strata h --df 40 -o ~usual");
        String call = "estimate ~large --design ~usual --format csv";
        Run quantile = run(call + " --quantile y");

        assertEquals(
                run("estimate ~large --weight w --strata h --df 40 --method jkn --format csv --mean y"),
                run(call + " --mean y"));
        assertThat(quantile.err()).contains(NOTICE);
        assertThat(quantile.out()).contains(",40,");
    }

    @Test
    void anAdjustmentFallsBackToo() {
        assertThat(run("calibrate ~large --weight w --strata h --controls ~totals -o ~calibrated")
                        .err())
                .contains(NOTICE);
        assertThat(run("design ~large --design ~calibrated").out()).contains("linearised", "Adjustment 1");
    }

    @Test
    void psusThatAreHeldAsNumbersGiveWhatTheSamePsusGiveAsNames() throws IOException {
        String design = "design ~large --weight w --strata h --method taylor --format csv --psu ";
        String estimate = "estimate ~large --total y --by k --format csv --design ";

        assertEquals(
                run(design + "name -o ~named").out(),
                run(design + "number -o ~numbered").out());
        assertEquals(
                run(design + "name --table psus").out().replace(",p2", ",2"),
                run(design + "number --table psus").out());
        assertThat(Files.readString(folder.resolve("numbered"))).contains("numberedPsus");
        assertEquals(run(estimate + "~named"), run(estimate + "~numbered"));
        Files.writeString(folder.resolve("other"), "h,number,w,y,k\n1,2015000001,1,1,1\n");
        Run.of(estimate.replace("~large", "~other") + "~numbered", folder)
                .refused("does not know PSU 2015000001 of stratum 1");
    }

    @Test
    void aDesignFileCanBeLinearisedAndKeepsChosenDegreesOfFreedom() {
        String stored = "estimate ~data --mean y --format csv --method linearization --design ";
        run("design ~data --weight w --strata h --psu i --method bootstrap --replicates 5 -o ~few");
        run("design ~data --weight w --strata h --psu i --df 7 -o ~seven");

        assertEquals(run(SMALL + " --method linearisation"), run(stored + "~few"));
        assertEquals(run(SMALL + " --method taylor --df 7"), run(stored + "~seven"));
    }

    @ParameterizedTest
    @CsvSource({
        "--fay 0.3",
        "--center mean",
        "--replicates 20",
        "--complements half",
        "--both-directions",
        "--seed 3",
        "--sort-by x"
    })
    void anOptionOfReplicatesIsNamedAsIdle(String option) {
        Run idle = run(SMALL + " --method taylor " + option);

        assertThat(idle.err()).containsOnlyOnce(option.split(" ")[0] + " has no effect here");
        assertEquals(run(SMALL + " --method taylor").out(), idle.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weights ~data
            weights ~data --table coefficients
            estimate ~data --mean y --table replicates
            variance ~replicates
            diagnose ~replicates
            signtest ~replicates
            """)
    void aCommandThatNeedsReplicatesSaysHowToGetThem(String call) {
        run("design ~data --weight w --strata h --psu i --method taylor -o ~plain");
        Run.of(call + " --design ~plain", folder).refused("no replicates", "--method");
    }

    @Test
    void aCommaBelongsToANameThatHoldsOne() throws IOException {
        Files.writeString(
                folder.resolve("commas"), "\"a,b\",a,b,C\n" + "1,1,1,1\n1,1,2,1\n1,2,1,2\n1,2,2,2\n".repeat(2));
        String call = "design ~commas --strata ";

        assertThat(run(call + "a,b").out()).contains("Strata: 1, from 'a,b'.", "Weight: 1 in every row");
        assertThat(run(call + "b,a").out()).contains("Strata: 4, from 'b' and 'a'.");
        assertThat(run(call + "a,b,c").out()).contains("Strata: 2, from 'a,b' and 'c'.");
        Run.of(call + "a,d", folder).refused("'d'");
    }
}
