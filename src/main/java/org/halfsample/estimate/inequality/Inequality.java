package org.halfsample.estimate.inequality;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Options;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/**
 * The settings of the statistics of inequality and poverty.
 *
 * <pre>{@code
 * Estimates.of(Statistic.POVERTY_RATE, "income").withInequality(Inequality.of().withPovertyShares(List.of(0.5)))
 * }</pre>
 */
public final class Inequality {
    /** The poverty line unless one is chosen, as a share of the median. */
    @Internal
    public static final double DEFAULT_POVERTY_SHARE = 0.6;

    /** Where the population is cut for quantile shares unless that is chosen. */
    @Internal
    public static final List<Double> DEFAULT_CUTS = List.of(0.2, 0.4, 0.6, 0.8);

    /** The ratio of shares unless others are chosen. */
    @Internal
    public static final Tails DEFAULT_TAILS = new Tails(0.2, 0.2);

    /** The aversions of Atkinson's index unless others are chosen. */
    @Internal
    public static final List<Double> DEFAULT_AVERSIONS = List.of(0.5, 1.0, 2.0);

    /** The number of equal steps of the Lorenz curve unless that is chosen. */
    @Internal
    public static final int DEFAULT_LORENZ_STEPS = 20;

    private static final String NUMBER = "\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*";
    private static final int MOST_STEPS = 1000;
    private static final int MOST_AVERSION = 10;
    private static final int MOST_POVERTY_SHARE = 5;

    private static final Options.Key<Integer> STEPS = Options.Key.of(DEFAULT_LORENZ_STEPS);
    private static final Options.Key<List<Double>> CUTS = Options.Key.of(DEFAULT_CUTS);
    private static final Options.Key<List<Tails>> TAILS = Options.Key.of(List.of(DEFAULT_TAILS));
    private static final Options.Key<List<Double>> AVERSIONS = Options.Key.of(DEFAULT_AVERSIONS);
    private static final Options.Key<List<Double>> LINES = Options.Key.of(List.of());
    private static final Options.Key<List<Double>> SHARES = Options.Key.of(List.of());
    private static final Options.Key<LowIncomes> LOW_INCOMES = Options.Key.of(LowIncomes.KEEP);
    private static final Options.Key<Bandwidth> BANDWIDTH = Options.Key.of(Bandwidth.SILVERMAN);

    private final Options options;

    private Inequality(Options options) {
        this.options = options;
    }

    /** What becomes of incomes that are not positive. */
    public enum LowIncomes {
        /** They count as they are. An index that is not defined for them is refused. */
        KEEP,
        /** Negative incomes count as 0. */
        ZERO,
        /** Rows with an income of 0 or less are left out. */
        OMIT
    }

    /** The bandwidth of the Gaussian kernel with which a relative poverty line is linearised. */
    public enum Bandwidth {
        /** 0.9 times the lesser of the standard deviation and the quartiles' range over 1.34, over n^0.2. */
        SILVERMAN,
        /** The standard deviation over the sum of the weights to the power 0.2, as in R's package convey. */
        CONVEY
    }

    /**
     * The two ends of the population whose incomes a ratio of shares compares.
     *
     * @param top the share of the population with the highest incomes, such as 0.1
     * @param bottom that with the lowest, such as 0.4
     */
    public record Tails(double top, double bottom) {
        /**
         * Checks the shares.
         *
         * @param top the share with the highest incomes
         * @param bottom that with the lowest
         * @throws InputException unless both are above 0 and below 1
         */
        public Tails {
            checked(
                    List.of(top, bottom),
                    Inequality::isFraction,
                    "The shares of the population in a ratio",
                    "fractions between 0 and 1, such as 0.1/0.4 for Palma's ratio",
                    Setting.SHARE_RATIOS);
        }

        /**
         * Reads the two shares.
         *
         * @param text the top's and the bottom's with a slash between them, such as 0.1/0.4
         * @return the tails
         * @throws InputException if the text is anything else
         */
        public static Tails parse(String text) {
            String[] sides = text.split("/", -1);
            if (sides.length != 2 || !sides[0].matches(NUMBER) || !sides[1].matches(NUMBER)) {
                throw new InputException(
                        "'" + text + "' is no ratio of shares.",
                        "Write the top's share of the population over the bottom's, such as 0.2/0.2 "
                                + Setting.SHARE_RATIOS.hint() + ".");
            }
            return new Tails(Double.parseDouble(sides[0]), Double.parseDouble(sides[1]));
        }
    }

    /** {@return the default settings} */
    public static Inequality of() {
        return new Inequality(Options.DEFAULTS);
    }

    private <T> Inequality with(Options.Key<T> key, T value) {
        return new Inequality(options.with(key, value));
    }

    private static boolean isFraction(double value) {
        return value > 0 && value < 1;
    }

    private static List<Double> checked(
            List<Double> values, DoublePredicate allowed, String subject, String wanted, Setting setting) {
        if (values.isEmpty() || !values.stream().allMatch(allowed::test)) {
            String given = values.isEmpty()
                    ? "left empty"
                    : Phrases.list(values.stream().map(Phrases::number).toList());
            throw new InputException(
                    subject + " cannot be " + given + ".", "Give " + wanted + " " + setting.hint() + ".");
        }
        return values.stream().distinct().sorted().toList();
    }

    /**
     * Sets where the Lorenz curve is estimated. The default is 20 steps, and so at 5%, 10% and so on.
     *
     * @param steps the number of equal parts of the population, from 2 to 1,000
     * @return a copy with this setting
     * @throws InputException if the number is out of range
     */
    public Inequality withLorenzSteps(int steps) {
        checked(
                List.of((double) steps),
                value -> value >= 2 && value <= MOST_STEPS,
                "The steps of the Lorenz curve",
                "a number from 2 to " + Phrases.whole(MOST_STEPS),
                Setting.LORENZ_STEPS);
        return with(STEPS, steps);
    }

    /**
     * Sets where the population is cut for quantile shares. The default gives fifths.
     *
     * @param cuts fractions between 0 and 1, in any order
     * @return a copy with this setting
     * @throws InputException if the list is empty or a value is out of range
     */
    public Inequality withCuts(List<Double> cuts) {
        String wanted = "fractions between 0 and 1, such as 0.9 for the top tenth and the rest";
        return with(
                CUTS, checked(cuts, Inequality::isFraction, "The cuts of quantile shares", wanted, Setting.SHARE_CUTS));
    }

    /**
     * Sets the ratios of shares. The default is the top fifth's income over the bottom fifth's, S80/S20.
     *
     * @param ratios the tails of each
     * @return a copy with this setting
     * @throws InputException if the list is empty
     */
    public Inequality withTails(List<Tails> ratios) {
        if (ratios.isEmpty()) {
            throw new InputException(
                    "No ratio of shares is named.", "Give one, such as 0.2/0.2 " + Setting.SHARE_RATIOS.hint() + ".");
        }
        return with(TAILS, ratios.stream().distinct().toList());
    }

    /**
     * Sets the aversions to inequality of Atkinson's index. The default is 0.5, 1 and 2.
     *
     * @param aversions numbers above 0 and up to 10
     * @return a copy with this setting
     * @throws InputException if the list is empty or a value is out of range
     */
    public Inequality withAversions(List<Double> aversions) {
        return with(
                AVERSIONS,
                checked(
                        aversions,
                        value -> value > 0 && value <= MOST_AVERSION,
                        "The aversions of Atkinson's index",
                        "numbers above 0 and up to " + MOST_AVERSION,
                        Setting.AVERSIONS));
    }

    /**
     * Sets fixed poverty lines. They replace the default line, but not shares of the median that were chosen.
     *
     * @param lines positive amounts, in the unit of the incomes
     * @return a copy with this setting
     * @throws InputException if the list is empty or a value is out of range
     */
    public Inequality withPovertyLines(List<Double> lines) {
        return with(
                LINES,
                checked(
                        lines,
                        value -> value > 0 && Double.isFinite(value),
                        "The poverty lines",
                        "positive amounts",
                        Setting.POVERTY_LINES));
    }

    /**
     * Reads fixed lines as a user typed them, so that 12,500 does not become the lines 12 and 500.
     *
     * @param text amounts with commas between them
     * @return the amounts
     * @throws InputException if one is no number, or a comma could mark thousands or decimals
     */
    @Internal
    public static List<Double> parseLines(String text) {
        if (!text.matches(NUMBER + "(,\\s" + NUMBER + ")*")) {
            throw new InputException(
                    text.isBlank() ? "No poverty line is given." : "'" + text + "' cannot be read as poverty lines.",
                    "Write an amount as 12500 or 2.15, and several as in '12500, 15000' " + Setting.POVERTY_LINES.hint()
                            + ".");
        }
        return Stream.of(text.split(",", -1)).map(Double::valueOf).toList();
    }

    /**
     * Sets poverty lines at shares of the whole population's median, which every replicate estimates anew. Without any
     * line, the share is 0.6.
     *
     * @param shares fractions such as 0.5, above 0 and up to 5
     * @return a copy with this setting
     * @throws InputException if the list is empty or a value is out of range
     */
    public Inequality withPovertyShares(List<Double> shares) {
        return with(
                SHARES,
                checked(
                        shares,
                        value -> value > 0 && value <= MOST_POVERTY_SHARE,
                        "The poverty lines' shares of the median",
                        "fractions such as 0.6, and no percentages",
                        Setting.POVERTY_SHARES));
    }

    /**
     * Sets what becomes of incomes of 0 or less. By default they are kept.
     *
     * @param rule the rule, which holds for all statistics of inequality and poverty, and for no other
     * @return a copy with this setting
     */
    public Inequality withLowIncomes(LowIncomes rule) {
        return with(LOW_INCOMES, rule);
    }

    /**
     * Sets how the density is estimated when a relative poverty line is linearised. The default is Silverman's rule.
     *
     * @param rule the rule
     * @return a copy with this setting
     */
    public Inequality withBandwidth(Bandwidth rule) {
        return with(BANDWIDTH, rule);
    }

    /** {@return the shares of the median that are poverty lines} */
    @Internal
    public List<Double> povertyShares() {
        return options.get(SHARES).isEmpty() && povertyLines().isEmpty()
                ? List.of(DEFAULT_POVERTY_SHARE)
                : options.get(SHARES);
    }

    List<Double> povertyLines() {
        return options.get(LINES);
    }

    List<Double> lorenzPoints() {
        int steps = options.get(STEPS);
        return IntStream.range(1, steps).mapToObj(step -> (double) step / steps).toList();
    }

    List<Double> cuts() {
        return options.get(CUTS);
    }

    List<Tails> tails() {
        return options.get(TAILS);
    }

    List<Double> aversions() {
        return options.get(AVERSIONS);
    }

    LowIncomes lowIncomes() {
        return options.get(LOW_INCOMES);
    }

    Bandwidth bandwidth() {
        return options.get(BANDWIDTH);
    }
}
