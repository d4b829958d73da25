package org.halfsample.estimate.inequality;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;

/** One figure of inequality or poverty, which is a row of the results in every group. */
@Internal
public final class Index {
    private final Label level;
    private final Formula formula;

    private Index(Label level, Formula formula) {
        this.level = level;
        this.formula = formula;
    }

    /** What tells it from the other figures of its statistic. */
    public Label level() {
        return level;
    }

    Formula formula() {
        return formula;
    }

    private static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString();
    }

    /** Gini's index. */
    public static List<Index> gini() {
        return List.of(new Index(Label.MISSING, new Gini()));
    }

    /** The ordinates of the Lorenz curve. */
    public static List<Index> lorenz(Inequality settings) {
        return settings.lorenzPoints().stream()
                .map(point -> new Index(Label.of(point), new Share(0, point)))
                .toList();
    }

    /** The shares of income between the cuts. */
    public static List<Index> shares(Inequality settings) {
        List<Index> shares = new ArrayList<>();
        double from = 0;
        for (double to : Stream.concat(settings.cuts().stream(), Stream.of(1.0)).toList()) {
            shares.add(new Index(Label.of(percent(from) + "-" + percent(to) + "%"), new Share(from, to)));
            from = to;
        }
        return shares;
    }

    /** The ratios of the top's share to the bottom's. */
    public static List<Index> ratios(Inequality settings) {
        return settings.tails().stream()
                .map(tails -> new Index(
                        Label.of("top " + percent(tails.top()) + "% to bottom " + percent(tails.bottom()) + "%"),
                        new Share.Ratio(new Share(1 - tails.top(), 1), new Share(0, tails.bottom()))))
                .toList();
    }

    /** Theil's index T. */
    public static List<Index> theil() {
        return List.of(new Index(Label.MISSING, new Entropy(new Entropy.Theil())));
    }

    /** Theil's index L. */
    public static List<Index> logDeviation() {
        return List.of(new Index(Label.MISSING, new Entropy(new Entropy.LogDeviation())));
    }

    /** Atkinson's index at each aversion. */
    public static List<Index> atkinson(Inequality settings) {
        return settings.aversions().stream()
                .map(aversion -> new Index(Label.of(aversion), new Entropy(new Entropy.Atkinson(aversion))))
                .toList();
    }

    /** The poverty rate, gap or severity at each line, for a power of 0, 1 or 2. */
    public static List<Index> poverty(Inequality settings, int power) {
        return Stream.concat(
                        settings.povertyLines().stream()
                                .map(line -> new Index(Label.of(line), new Poverty(power, line, false))),
                        settings.povertyShares().stream()
                                .map(share -> new Index(ofMedian(share), new Poverty(power, share, true))))
                .toList();
    }

    /** The relative poverty lines. */
    public static List<Index> thresholds(Inequality settings) {
        return settings.povertyShares().stream()
                .map(share -> new Index(ofMedian(share), new Poverty.Threshold(share)))
                .toList();
    }

    private static Label ofMedian(double share) {
        return Label.of(percent(share) + "% of median");
    }
}
