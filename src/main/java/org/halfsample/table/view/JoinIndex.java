package org.halfsample.table.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.ColumnUse;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.PairIndex;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;

/** The row that has each key, in the right table of a join. A row that lacks part of its key matches nothing. */
final class JoinIndex {
    private final List<KeyCodes> codes;
    // One for each key column after the first.
    private final List<PairIndex> pairs;
    // A row's position plus one, by the number of its key.
    private int[] rowOfKey = new int[16];
    private int rows;

    JoinIndex(DataSource right, String name, int[] keys) {
        this.codes = Stream.generate(KeyCodes::new).limit(keys.length).toList();
        this.pairs = Stream.generate(PairIndex::new).limit(keys.length - 1L).toList();
        try (RowCursor cursor =
                right.open(IntStream.of(keys).distinct().sorted().toArray())) {
            for (; cursor.next(); rows++) {
                List<Label> key = key(cursor, right.schema(), keys);
                int earlier = key.contains(Label.MISSING) ? -1 : add(key);
                if (earlier >= 0) {
                    throw new InputException(
                            "The key " + describe(right.schema(), keys, key) + " is in both "
                                    + right.describeRow(earlier)
                                    + " and " + right.describeRow(rows) + ", but " + name
                                    + " may have only one row for each key.",
                            "Name all columns of the key. If the data have one row for each key, let the two tables"
                                    + " change places.");
                }
            }
        }
        if (rows == 0) {
            throw new InputException("There are no rows in " + name + ".", "Check the file.");
        }
    }

    static List<Label> key(RowCursor cursor, Schema schema, int[] keys) {
        List<Label> key = new ArrayList<>();
        for (int column : keys) {
            key.add(KeyCodes.label(cursor, column, schema.columns().get(column).type()));
        }
        return key;
    }

    /** "id = 7, year = 2020". */
    static String describe(Schema schema, int[] keys, List<Label> key) {
        return Phrases.classOf(
                IntStream.of(keys)
                        .mapToObj(schema.columns()::get)
                        .map(Column::name)
                        .toList(),
                key);
    }

    /** Enters the current row, and gives the earlier one with its key; -1 if there is none. */
    private int add(List<Label> key) {
        int number = codes.get(0).add(key.get(0));
        for (int k = 1; k < key.size(); k++) {
            number = pairs.get(k - 1).numberOf(number, codes.get(k).add(key.get(k)));
        }
        if (number >= rowOfKey.length) {
            rowOfKey = Arrays.copyOf(rowOfKey, 2 * number);
        }
        int earlier = rowOfKey[number] - 1;
        rowOfKey[number] = rows + 1;
        return earlier;
    }

    int rows() {
        return rows;
    }

    /** Starts looking up the keys in these columns of another table. */
    Finder finder(Schema left, int[] keys) {
        return new Finder(left, keys);
    }

    /** The look-ups of one pass. */
    final class Finder {
        private final Schema left;
        private final int[] keys;
        private final ColumnType[] types;
        private final boolean[] byNumber;
        private final String[] lastTexts;
        private final int[] lastCodes;

        private Finder(Schema left, int[] keys) {
            this.left = left;
            this.keys = keys;
            this.types = IntStream.of(keys)
                    .mapToObj(c -> left.columns().get(c).type())
                    .toArray(ColumnType[]::new);
            this.byNumber = new boolean[keys.length];
            this.lastTexts = new String[keys.length];
            this.lastCodes = new int[keys.length];
            for (int k = 0; k < keys.length; k++) {
                byNumber[k] = codes.get(k).takesNumbers(types[k]);
            }
        }

        /** A pass's use of the left table, with the keys. A message may need their text. */
        ColumnUse withKeys(ColumnUse use) {
            ColumnUse own = ColumnUse.any(keys, left);
            return use.and(own.numbers(), own.texts());
        }

        /** The row that has the key of the cursor's row; -1 if there is none. */
        int find(RowCursor cursor) {
            int number = code(cursor, 0);
            for (int k = 1; k < keys.length && number >= 0; k++) {
                int code = code(cursor, k);
                number = code < 0 ? -1 : pairs.get(k - 1).find(number, code);
            }
            return number < 0 ? -1 : rowOfKey[number] - 1;
        }

        private int code(RowCursor cursor, int k) {
            if (byNumber[k]) {
                try {
                    return codes.get(k).find(cursor.number(keys[k]));
                } catch (NumberFormatException e) {
                    byNumber[k] = false;
                }
            }
            // The members of a household mostly follow each other.
            String text = types[k].fitsDouble() ? null : cursor.text(keys[k]);
            if (text != null && text.equals(lastTexts[k])) {
                return lastCodes[k];
            }
            int code = codes.get(k).find(KeyCodes.label(cursor, keys[k], types[k]));
            if (text != null) {
                lastTexts[k] = text;
                lastCodes[k] = code;
            }
            return code;
        }
    }
}
