package org.halfsample.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.halfsample.model.Regression;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Schema;
import picocli.CommandLine.Option;

/** The options that give a regression its terms, and ask for their margins. */
final class TermOptions {
    @Option(
            names = "--x",
            split = ",",
            paramLabel = "TERM",
            description = "The predictors; a:b is an interaction, and brings a and b.")
    private List<String> terms = new ArrayList<>();

    @Option(
            names = "--categorical",
            split = ",",
            paramLabel = "COLUMN",
            description = "Predictors that are categories, against their first level. Those of text always are.")
    private List<String> categorical = new ArrayList<>();

    @Option(
            names = "--reference",
            paramLabel = "COLUMN=LEVEL",
            description =
                    "The reference level of a categorical predictor or a multinomial response. Repeat it for more.")
    private Map<String, String> references = new LinkedHashMap<>();

    @Option(
            names = "--spline",
            paramLabel = "COLUMN=KNOTS",
            description = "A natural cubic spline: age=25,40,55,70 names its knots, and age:4 puts four at quantiles."
                    + " Repeat it for more.")
    private List<String> splines = new ArrayList<>();

    @Option(
            names = "--polynomial",
            split = ",",
            paramLabel = "COLUMN:DEGREE",
            description = "A predictor with its powers, such as age:2.")
    private List<String> polynomials = new ArrayList<>();

    @Option(names = "--no-intercept", description = "Leave out the intercept.")
    private boolean noIntercept;

    @Option(
            names = "--margins",
            paramLabel = "COLUMN",
            description = "Predictors whose predictive margins are wanted; age=30,50,70 names the values of a number."
                    + " Repeat it for more.")
    private List<String> margins = new ArrayList<>();

    boolean hasCurves() {
        return !splines.isEmpty() || !polynomials.isEmpty();
    }

    boolean hasMargins() {
        return !margins.isEmpty();
    }

    /** A model of a response with these terms. */
    Regression regression(String response, Schema schema) {
        Map<Boolean, List<String>> crossed =
                terms.stream().collect(Collectors.partitioningBy(term -> !schema.has(term) && term.contains(":")));
        Regression regression = Regression.of(response, crossed.getOrDefault(false, List.of()));
        for (String term : crossed.getOrDefault(true, List.of())) {
            regression = regression.withInteraction(List.of(term.split(":", -1)));
        }
        for (String column : categorical) {
            regression = regression.withCategorical(column);
        }
        for (Map.Entry<String, String> reference : references.entrySet()) {
            regression = regression.withReference(reference.getKey(), reference.getValue());
        }
        for (String spline : splines) {
            regression = withSpline(regression, spline);
        }
        for (String polynomial : polynomials) {
            int degree = count(polynomial, "--polynomial", "age:2");
            regression = regression.withPolynomial(before(polynomial, ':'), degree);
        }
        return regression.withIntercept(!noIntercept);
    }

    private static Regression withSpline(Regression regression, String spline) {
        if (spline.lastIndexOf('=') > spline.lastIndexOf(':')) {
            return regression.withSpline(before(spline, '='), numbers(spline, "--spline"));
        }
        int knots = count(spline, "--spline", "age:4 or age=25,40,55,70");
        return regression.withSpline(before(spline, ':'), knots);
    }

    /** The same model with the margins that are asked for. */
    Regression withMargins(Regression model, Schema schema) {
        Regression regression = model;
        for (String entry : margins) {
            if (!schema.has(entry) && entry.contains("=")) {
                regression = regression.withMargins(before(entry, '='), numbers(entry, "--margins"));
                continue;
            }
            for (String column : schema.has(entry) ? new String[] {entry} : entry.split(",", -1)) {
                regression = regression.withMargins(column);
            }
        }
        return regression;
    }

    private static String before(String entry, char separator) {
        return entry.substring(0, entry.lastIndexOf(separator));
    }

    private static int count(String entry, String flag, String example) {
        if (!entry.matches(".+:\\d{1,6}")) {
            throw new InputException(
                    flag + " cannot read '" + entry + "'.",
                    "Write a column and a whole number, as in " + example + ".");
        }
        return Integer.parseInt(entry.substring(entry.lastIndexOf(':') + 1));
    }

    private static List<Double> numbers(String entry, String flag) {
        List<Double> numbers = Arrays.stream(
                        entry.substring(entry.lastIndexOf('=') + 1).split(",", -1))
                .map(word -> Label.of(word.strip()).number())
                .toList();
        if (numbers.contains(Double.NaN)) {
            throw new InputException(
                    flag + " cannot read '" + entry + "'.",
                    "Write a column and numbers with commas between them, as in age=25,40,55.");
        }
        return numbers;
    }
}
