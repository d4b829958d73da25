package org.halfsample.table;

import java.util.ArrayList;
import java.util.List;

/** Gives the numbers of a column codes 0, 1, 2, ... in the order in which they are met, and a label for each. */
final class NumberCoder {
    private static final int SMALL = 4096;

    private final boolean truths;
    private final List<Label> labels = new ArrayList<>();
    private final LongIndex numbers = new LongIndex();
    // Codes plus one of the small whole numbers that most survey columns hold.
    private final int[] small = new int[SMALL];

    NumberCoder(ColumnType type) {
        this.truths = type == ColumnType.BOOLEAN;
    }

    /** The label of each code so far. The list grows with them. */
    List<Label> labels() {
        return labels;
    }

    void code(int rows, double[] values, int[] codes) {
        for (int i = 0; i < rows; i++) {
            codes[i] = code(values[i]);
        }
    }

    private int code(double value) {
        int whole = (int) value;
        if (whole != value || whole < 0 || whole >= SMALL) {
            return lookUp(value);
        }
        if (small[whole] == 0) {
            small[whole] = lookUp(whole) + 1;
        }
        return small[whole] - 1;
    }

    private int lookUp(double value) {
        int code = numbers.numberOf(Double.doubleToLongBits(value));
        if (code == labels.size()) {
            labels.add(truths ? Label.ofTruth(value) : Label.of(value));
        }
        return code;
    }
}
