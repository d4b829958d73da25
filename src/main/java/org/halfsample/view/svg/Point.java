package org.halfsample.view.svg;

import java.util.Collection;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.halfsample.report.Footnote;
import org.halfsample.table.Internal;

/**
 * An estimate as a chart shows it. A number that is not known is NaN.
 *
 * @param value its place on the axis
 * @param low the lower end of its interval
 * @param high the upper end
 * @param label the value in print
 * @param interval the interval in print
 * @param caution what its flag means, with an empty mark if it has none
 * @param tip what hovering shows
 */
@Internal
public record Point(
        double value, double low, double high, String label, String interval, Footnote caution, String tip) {
    /** The caution of an estimate that needs none. */
    public static final Footnote SOUND = Footnote.of("");

    /** A value without an interval. */
    public static Point of(double value, String label, String tip) {
        return new Point(value, Double.NaN, Double.NaN, label, "", SOUND, tip);
    }

    boolean isKnown() {
        return Axis.holds(value);
    }

    boolean hasInterval() {
        return isKnown() && Axis.holds(low) && Axis.holds(high);
    }

    boolean isFlagged() {
        return !caution.mark().isEmpty();
    }

    String flagged() {
        return (isKnown() ? label : "no estimate") + caution.mark();
    }

    DoubleStream extent() {
        return DoubleStream.of(value, low, high);
    }

    static Stream<String> cautions(Collection<Point> points) {
        return points.stream()
                .filter(Point::isFlagged)
                .map(point -> point.caution.toString())
                .distinct();
    }
}
