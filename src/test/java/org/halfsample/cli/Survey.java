package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small sample of 12 strata with two PSUs each, and a call of every command on it. */
final class Survey {
    static final String DESIGN = " --weight w --strata h --psu i --fay 0.5";

    /** The commands that read data. */
    static final List<String> COMMANDS = List.of(
            "design",
            "weights",
            "nonresponse --respondent k --classes y",
            "calibrate --controls ~controls",
            "trim --upper 4.5 --classes y",
            "estimate --total y --mean y --sd y --geometric-mean y --ratio x/y --quantile y --proportion y",
            "regress --y y --x x",
            "regress --y k --x y --family logistic",
            "regress --y y --x x --family poisson",
            "correlate --variables x,y",
            "mca --y y --x g,k",
            "crosstab --rows g --columns y",
            "catmodel --factors g,y");

    private Survey() {}

    static String weight(int row) {
        return Integer.toString(1 + row % 5);
    }

    static String value(int row) {
        return Integer.toString(1 + row * row % 7 % 3);
    }

    static String rows(int count, IntFunction<String> weight, IntFunction<String> value) {
        return IntStream.range(0, count)
                .mapToObj(row -> (row % 12 + 1) + "," + (row / 12 % 2 + 1) + "," + weight.apply(row) + ","
                        + value.apply(row) + "," + row * 5 % 11 + "," + (row / 24 % 2 == 0 ? "a" : "b") + ","
                        + (row % 13 < 4 ? 0 : 1) + "\n")
                .collect(Collectors.joining("", "h,i,w,y,x,g,k\n", ""));
    }

    /** Writes the files data, controls, design, replicates, estimates and job. */
    static void write(Path folder) throws IOException {
        Files.writeString(folder.resolve("data"), rows(240, Survey::weight, Survey::value));
        Files.writeString(folder.resolve("controls"), "of,total\ny,1500.5\n");
        Files.writeString(folder.resolve("job"), "{data: data, design: design, steps: [{command: estimate, mean: y}]}");
        Run.of("design ~data -o ~design" + DESIGN, folder).succeeded();
        Run.of("estimate ~data --design ~design --mean y --by g --table replicates -o ~replicates", folder)
                .succeeded();
        Run.of("estimate ~data --design ~design --mean y --by g,x -o ~estimates", folder)
                .succeeded();
    }
}
