package org.halfsample.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The limits of a histogram's bins. A bin holds its lower limit, but not its upper one. */
@Internal
public final class Breaks {
    /** The most bins that a histogram has. */
    public static final int MOST = 500;

    private static final double FINEST = 1e-12;

    private final double[] limits;

    private Breaks(double[] limits) {
        this.limits = limits;
    }

    /** Takes limits that must be finite and rise. */
    public static Breaks of(List<Double> limits) {
        double[] own = limits.stream().mapToDouble(limit -> limit + 0.0).toArray();
        if (own.length < 2
                || own.length > MOST + 1
                || !Arrays.stream(own).allMatch(Double::isFinite)
                || IntStream.range(1, own.length).anyMatch(at -> own[at] <= own[at - 1])) {
            throw new InputException(
                    "The limits of the bins must be from 2 to " + (MOST + 1) + " numbers, each above the one before.",
                    "Give them as in 0, 18, 65, 100.");
        }
        return new Breaks(own);
    }

    /** About so many bins whose width is 1, 2 or 5 times a power of ten; for whole numbers, at least 1. */
    public static Breaks covering(double least, double most, int bins, boolean whole) {
        double size = Math.max(Math.abs(least), Math.abs(most));
        double rough = most - least > FINEST * size ? most / bins - least / bins : size == 0 ? 1 : size / 10;
        rough = Math.max(rough, whole ? 1 : Math.max(FINEST * size, Double.MIN_NORMAL));
        int power = (int) Math.floor(Math.log10(rough));
        double first = rough / Math.pow(10, power);
        int digit = first < Math.sqrt(2) ? 1 : first < Math.sqrt(10) ? 2 : first < Math.sqrt(50) ? 5 : 10;
        BigDecimal width = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        boolean tooMany = most / width.doubleValue() - least / width.doubleValue() > MOST - 2;
        return tooMany ? covering(least, most, bins / 2, whole) : ofWidth(least, most, width.doubleValue());
    }

    /** Bins at the multiples of a width, from that which holds one value to that which holds another. */
    public static Breaks ofWidth(double least, double most, double width) {
        BigDecimal step = BigDecimal.valueOf(width);
        BigDecimal first = BigDecimal.valueOf(least).divide(step, 0, RoundingMode.FLOOR);
        double bins = BigDecimal.valueOf(most)
                        .divide(step, 0, RoundingMode.FLOOR)
                        .subtract(first)
                        .doubleValue()
                + 1;
        if (bins > MOST) {
            throw new InputException(
                    "The values run from " + Phrases.number(least) + " to " + Phrases.number(most)
                            + ", which takes more than " + MOST + " bins of width " + Phrases.number(width) + ".",
                    "Use wider bins, and check the variable for codes of missing values.");
        }
        return of(IntStream.rangeClosed(0, (int) bins)
                .mapToObj(at -> first.add(BigDecimal.valueOf(at)).multiply(step).doubleValue())
                .toList());
    }

    /** The number of bins. */
    public int size() {
        return limits.length - 1;
    }

    /** A bin's lower limit, which is the upper one of the bin before. */
    public double at(int bin) {
        return limits[bin];
    }

    /** The bin that holds a value, from 0; -1 if none does. */
    public int binOf(double value) {
        int found = Arrays.binarySearch(limits, value + 0.0);
        int bin = found >= 0 ? found : -found - 2;
        return bin < size() ? bin : -1;
    }
}
