package org.halfsample.design.step;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.halfsample.table.Grouping;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/** The classes that an adjustment knows: combinations of labels in some columns, numbered from 0. */
@Internal
public final class Classes {
    private final List<String> columns;
    private final List<List<Label>> labels;
    private final Map<List<Label>, Integer> numbers = new HashMap<>();

    /** Takes the columns, and each class's label in each. No columns make one class. */
    public Classes(List<String> columns, List<List<Label>> labels) {
        this.columns = List.copyOf(columns);
        this.labels = List.copyOf(labels);
        this.labels.forEach(key -> numbers.put(key, numbers.size()));
    }

    /** The columns. */
    public List<String> columns() {
        return columns;
    }

    /** The labels of each class. */
    public List<List<Label>> labels() {
        return labels;
    }

    /** The number of classes. */
    public int size() {
        return labels.size();
    }

    /** "sex = 1, race = 3". */
    public String describe(int number) {
        return columns.isEmpty() ? "all rows" : Phrases.classOf(columns, labels.get(number));
    }

    /** Prepares to classify data that a finished design is used on. */
    public Finder in(Scan scan) {
        return in(
                scan,
                (labelled, where) -> new InputException(
                        "The data do not fit the design: the class " + labelled + ", in " + where
                                + ", was not there when the weights were adjusted.",
                        "Adjust the weights on the whole sample, and do not recode those columns afterwards."));
    }

    /** Prepares to classify the rows of a scan. A class that is not known gets the refusal made of its name and row. */
    public Finder in(Scan scan, BiFunction<String, String, InputException> unknown) {
        return new Finder(scan, unknown);
    }

    /** Refuses a row whose class has a missing label. */
    public static void requireComplete(List<String> columns, List<Label> labels, Supplier<String> where) {
        int missing = labels.indexOf(Label.MISSING);
        if (missing >= 0) {
            throw new InputException(
                    "Column '" + columns.get(missing) + "', by which the weights are adjusted, is missing in "
                            + where.get() + ".",
                    "Fill it in, or give missing values a class of their own.");
        }
    }

    /** Finds the class of each row of a scan. */
    public final class Finder {
        private final Scan scan;
        private final BiFunction<String, String, InputException> unknown;
        private final Grouping grouping;
        private final int[] found = new int[Scan.BATCH_ROWS];
        // A group's class plus one; 0 until a live row of it is met.
        private int[] known = new int[0];
        private int knownCount;

        private Finder(Scan scan, BiFunction<String, String, InputException> unknown) {
            this.scan = scan;
            this.unknown = unknown;
            this.grouping = Grouping.of(scan, columns);
        }

        /** The class of each live row of the current batch, and 0 for the others. */
        public int[] read(int rows, boolean[] live) {
            int[] groups = grouping.read(rows);
            if (known.length < grouping.size()) {
                known = Arrays.copyOf(known, 2 * grouping.size());
            }
            for (int i = 0; knownCount < grouping.size() && i < rows; i++) {
                if (live[i] && known[groups[i]] == 0) {
                    known[groups[i]] = lookUp(grouping.labels(groups[i]), i) + 1;
                    knownCount++;
                }
            }
            return classify(rows, groups, live);
        }

        private int[] classify(int rows, int[] groups, boolean[] live) {
            int[] classes = known;
            for (int i = 0; i < rows; i++) {
                found[i] = live[i] ? classes[groups[i]] - 1 : 0;
            }
            return found;
        }

        private int lookUp(List<Label> key, int i) {
            Integer number = numbers.get(key);
            if (number == null) {
                requireComplete(columns, key, () -> scan.where(i));
                throw unknown.apply(Phrases.classOf(columns, key), scan.where(i));
            }
            return number;
        }
    }
}
