package org.halfsample.view.svg;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.halfsample.report.Notation;
import org.halfsample.table.Internal;

/** A scale that covers some values and ends at round ticks. */
@Internal
public final class Axis {
    private static final double LARGEST = 1e300;
    private static final double FINEST = 1e-12;
    private static final int STEPS = 6;
    private static final int MOST_DECIMALS = 8;
    private static final double[] FINE_RATIOS = {1, 1.25, 1.5, 2, 3, 4, 5, 6.5, 8};
    private static final double[] RATIOS = {1, 2, 5};

    private final List<Double> ticks;
    private final boolean logarithmic;
    private final Unit unit;

    /** How the ticks are written. */
    public enum Unit {
        /** With thousands separated. */
        NUMBER,
        /** As years are. */
        PLAIN,
        /** Shares as percentages. */
        PERCENT,
        /** Differences of shares as percentage points. */
        POINTS,
        /** Ratios, on a logarithmic scale. */
        RATIO
    }

    private Axis(List<Double> ticks, boolean logarithmic, Unit unit) {
        this.ticks = ticks;
        this.logarithmic = logarithmic;
        this.unit = unit;
    }

    /** Values that no axis can hold are passed over. */
    public static Axis over(DoubleStream values, Unit unit) {
        boolean ratios = unit == Unit.RATIO;
        DoubleSummaryStatistics range = values.filter(value -> holds(value) && (!ratios || value > 1 / LARGEST))
                .summaryStatistics();
        double low = range.getCount() == 0 ? 1 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        boolean logarithmic = ratios && high / low > 1.5;
        return new Axis(logarithmic ? ratios(low, high) : steps(low, high), logarithmic, unit);
    }

    static boolean holds(double value) {
        return Math.abs(value) <= LARGEST;
    }

    private static List<Double> steps(double low, double high) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        double span = Math.max(high - low > FINEST * size ? high - low : size == 0 ? 1 : size / 10, 1 / LARGEST);
        int power = (int) Math.floor(Math.log10(span / STEPS));
        double first = span / STEPS / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(first <= 1 ? 1 : first <= 2 ? 2 : first <= 5 ? 5 : 10)
                .scaleByPowerOfTen(power);
        long from = (long) Math.floor(low / step.doubleValue() + 1e-9);
        long to = Math.max(from + 1, (long) Math.ceil(high / step.doubleValue() - 1e-9));
        return IntStream.rangeClosed(0, (int) (to - from))
                .mapToObj(at -> step.multiply(BigDecimal.valueOf(from + at)).doubleValue())
                .toList();
    }

    private static List<Double> ratios(double low, double high) {
        double decades = Math.log10(high) - Math.log10(low);
        int stride = (int) Math.ceil(decades / STEPS);
        double[] within = decades < 0.7 ? FINE_RATIOS : decades < 2.7 ? RATIOS : new double[] {1};
        List<Double> ticks = new ArrayList<>();
        for (int power = Math.floorDiv((int) Math.floor(Math.log10(low)), stride) * stride; ; power += stride) {
            for (double digits : within) {
                double tick = Math.max(
                        1 / LARGEST,
                        Math.min(
                                LARGEST,
                                BigDecimal.valueOf(digits)
                                        .scaleByPowerOfTen(power)
                                        .doubleValue()));
                if (tick <= low) {
                    ticks.clear();
                }
                ticks.add(tick);
                if (tick >= high) {
                    return ticks;
                }
            }
        }
    }

    /** A value's place from 0 to 1. One beyond the axis is at its end. */
    double at(double value) {
        double first = scaled(ticks.get(0));
        double place = (scaled(value) - first) / (scaled(ticks.get(ticks.size() - 1)) - first);
        return Double.isNaN(place) ? 0 : Math.max(0, Math.min(1, place));
    }

    private double scaled(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    List<Double> ticks() {
        return ticks;
    }

    String label(double tick) {
        boolean shares = unit == Unit.PERCENT || unit == Unit.POINTS;
        int decimals = Math.max(
                0,
                (logarithmic ? List.of(tick) : ticks)
                        .stream()
                                .filter(value -> value != 0)
                                .mapToInt(value -> BigDecimal.valueOf(value)
                                                .stripTrailingZeros()
                                                .scale()
                                        - (shares ? 2 : 0))
                                .max()
                                .orElse(0));
        if (decimals > MOST_DECIMALS || Math.abs(tick) >= 1e15) {
            return Notation.significant(3).format(shares ? 100 * tick : tick);
        }
        Notation notation = switch (unit) {
            case NUMBER, RATIO -> Notation.decimals(decimals);
            case PLAIN -> Notation.plain();
            case PERCENT -> Notation.percent(decimals);
            case POINTS -> Notation.perHundred(decimals);
        };
        return notation.format(tick);
    }

    double widestLabel() {
        return ticks.stream()
                .mapToDouble(tick -> Lettering.width(label(tick), Canvas.TEXT))
                .max()
                .orElse(0);
    }
}
