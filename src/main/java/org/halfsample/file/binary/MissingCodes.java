package org.halfsample.file.binary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.table.Internal;

/** The ordinary values that count as missing in one variable, because an SPSS file or the user says so. */
@Internal
public final class MissingCodes {
    public static final MissingCodes NONE = ofTexts(List.of());

    private final Range[] ranges;
    private final List<String> texts;

    /** A closed range, or one number if its ends are equal. */
    public record Range(double low, double high) {
        // SPSS writes LO and HI as the most extreme numbers that it has.
        private static final double UNBOUNDED = 1e308;

        Range asFloats() {
            return new Range((float) low, (float) high);
        }

        String describe() {
            String first = low < -UNBOUNDED ? "LO" : Codes.text(low);
            return low == high ? first : first + " THRU " + (high > UNBOUNDED ? "HI" : Codes.text(high));
        }
    }

    private MissingCodes(Stream<Range> ranges, List<String> texts) {
        this.ranges = ranges.distinct().toArray(Range[]::new);
        this.texts = List.copyOf(texts);
    }

    public static MissingCodes ofTexts(List<String> texts) {
        return new MissingCodes(Stream.empty(), texts);
    }

    public MissingCodes and(List<Range> more) {
        return new MissingCodes(Stream.concat(Arrays.stream(ranges), more.stream()), texts);
    }

    public MissingCodes andTexts(List<String> more) {
        return new MissingCodes(
                Arrays.stream(ranges),
                Stream.concat(texts.stream(), more.stream()).distinct().toList());
    }

    public List<String> texts() {
        return texts;
    }

    public boolean isEmpty() {
        return ranges.length == 0 && texts.isEmpty();
    }

    public boolean has(double number) {
        for (Range range : ranges) {
            if (number >= range.low() && number <= range.high()) {
                return true;
            }
        }
        return false;
    }

    public boolean has(String text) {
        return texts.contains(text);
    }

    /** As SPSS's MISSING VALUES command has them: "LO THRU -1, 99". */
    public String describe() {
        return Stream.concat(texts.stream(), Arrays.stream(ranges).map(Range::describe))
                .collect(Collectors.joining(", "));
    }
}
