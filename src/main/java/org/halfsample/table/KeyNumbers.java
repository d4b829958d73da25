package org.halfsample.table;

/** The numbers of the row keys Row0, Row1, ... in a scan's current batch. */
@Internal
public final class KeyNumbers extends ScannedColumn implements RowNumbers {
    private static final String PREFIX = "Row";
    private static final int MOST_DIGITS = 9;

    private final Scan scan;
    private final int[] numbers = new int[Scan.BATCH_ROWS];
    private final String[] keys = new String[Scan.BATCH_ROWS];

    KeyNumbers(Scan scan) {
        super(ROW_KEYS, false);
        this.scan = scan;
    }

    /** The key of a row that has none of its own. */
    public static String keyAt(long position) {
        return PREFIX + position;
    }

    /** The number in a key such as Row17; -1 for any other key, such as Row017 or Row1_dup. */
    public static int of(String key) {
        int digits = key.length() - PREFIX.length();
        if (!key.startsWith(PREFIX)
                || digits < 1
                || digits > MOST_DIGITS
                || (digits > 1 && key.charAt(PREFIX.length()) == '0')) {
            return -1;
        }
        int number = 0;
        for (int at = PREFIX.length(); at < key.length(); at++) {
            int digit = key.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }

    @Override
    public int[] numbers() {
        return numbers;
    }

    @Override
    public Label name(int row) {
        return Label.of(scan.source().hasRowKeys() ? keys[row] : keyAt(scan.position(row)));
    }

    @Override
    void read(RowCursor cursor, int i) {
        if (scan.source().hasRowKeys()) {
            keys[i] = cursor.key();
            numbers[i] = of(keys[i]);
        } else {
            numbers[i] = numberAt(i);
        }
    }

    @Override
    boolean load(Table table, int batch, int rows) {
        for (int i = 0; i < rows; i++) {
            numbers[i] = numberAt(i);
        }
        return true;
    }

    private int numberAt(int i) {
        return (int) Math.min(scan.position(i), Integer.MAX_VALUE);
    }
}
