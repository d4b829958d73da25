package org.halfsample.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/** The master list of the US 2000 standard population: Klein and Schoenborn (2001), Statistical Notes 20 of NCHS. */
final class Us2000 {
    private static final List<Integer> FIRST_AGES =
            List.of(0, 1, 2, 5, 6, 9, 10, 12, 15, 18, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85);
    private static final int[] THOUSANDS = {
        3795, 3759, 11433, 3896, 11800, 4224, 8258, 11799, 11819, 8001, 18257, 17722, 19511, 22180, 22479, 19806, 17224,
        13307, 10654, 9410, 8726, 7415, 4900, 4259
    };
    // Older ages are codes for a missing answer.
    private static final int OLDEST = 130;
    private static final Pattern CLASS = Pattern.compile("(\\d{1,3})\\s*(?:(\\+)|[-\u2013]\\s*(\\d{1,3}))?");

    private Us2000() {}

    static Standard standard(String age, List<String> classes) {
        List<Span> spans = classes.stream()
                .map(Span::of)
                .sorted(Comparator.comparingInt(Span::from))
                .toList();
        if (spans.isEmpty()
                || IntStream.range(1, spans.size())
                        .anyMatch(k -> spans.get(k).from() < spans.get(k - 1).to())) {
            throw new InputException(
                    "The age classes of the US 2000 standard " + (spans.isEmpty() ? "are missing." : "overlap."),
                    "Write them as in 20-39, 40-59, 60+ " + Setting.AGE_CLASSES.hint() + ".");
        }
        List<String> names = spans.stream().map(Span::name).toList();
        return new Standard(
                List.of(age),
                names.stream().map(name -> age + " " + name).toList(),
                spans.stream().mapToDouble(Span::thousands).toArray(),
                labels -> classOf(spans, age, labels.get(0)),
                "the US 2000 standard population, in the age classes " + Phrases.list(names));
    }

    private static int classOf(List<Span> spans, String column, Label label) {
        double age = label.number();
        if (!(age >= 0 && age <= OLDEST)) {
            throw new InputException(
                    "Column '" + column + "' holds '" + label + "', which is no age in years.",
                    "Choose the column of ages, and make its codes for no answer missing.");
        }
        return IntStream.range(0, spans.size())
                .filter(k -> age >= spans.get(k).from() && age < spans.get(k).to())
                .findFirst()
                .orElse(-1);
    }

    /** The ages from one up to but not including another. */
    private record Span(int from, int to) {
        static Span of(String text) {
            Matcher parts = CLASS.matcher(text.strip());
            if (parts.matches()) {
                int from = Integer.parseInt(parts.group(1));
                int last = parts.group(3) == null ? from : Integer.parseInt(parts.group(3));
                if (FIRST_AGES.contains(from)
                        && last >= from
                        && (parts.group(2) != null || FIRST_AGES.contains(last + 1))) {
                    return new Span(from, parts.group(2) != null ? Integer.MAX_VALUE : last + 1);
                }
            }
            throw new InputException(
                    "'" + text + "' is no age class of the US 2000 standard.",
                    "Write classes as in 20-39, 40-59, 60+ " + Setting.AGE_CLASSES.hint()
                            + ". Each starts at 0, 1, 2, 5, 6, 9, 10, 12, 15, 18 or a multiple of 5 up to 85, and"
                            + " ends before one of those.");
        }

        String name() {
            return from + (to == Integer.MAX_VALUE ? "+" : to == from + 1 ? "" : "-" + (to - 1));
        }

        double thousands() {
            return IntStream.range(0, THOUSANDS.length)
                    .filter(k -> FIRST_AGES.get(k) >= from && FIRST_AGES.get(k) < to)
                    .map(k -> THOUSANDS[k])
                    .sum();
        }
    }
}
