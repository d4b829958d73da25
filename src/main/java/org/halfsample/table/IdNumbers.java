package org.halfsample.table;

/** The whole numbers in a column of IDs, in a scan's current batch. */
@Internal
public final class IdNumbers extends ScannedColumn implements RowNumbers {
    private final int[] numbers = new int[Scan.BATCH_ROWS];
    private final Label[] labels;
    private final boolean truths;
    private double[] values = {};

    IdNumbers(Column column, int position) {
        super(position, column.type().fitsDouble());
        this.truths = column.type() == ColumnType.BOOLEAN;
        this.labels = new Label[isNumeric() ? 0 : Scan.BATCH_ROWS];
    }

    /** The whole number, from 0 to the largest int, that an ID spells; -1 for any other ID. */
    public static int of(Label id) {
        int number = of(id.number());
        // A number with more digits than a double holds, or the text "true", is not the ID that it rounds to.
        return number >= 0 && id.equals(Label.of(number)) ? number : -1;
    }

    private static int of(double value) {
        return value >= 0 && value == (int) value ? (int) value : -1;
    }

    @Override
    public int[] numbers() {
        return numbers;
    }

    @Override
    public Label name(int row) {
        if (truths) {
            return Label.ofTruth(values[row]);
        }
        return isNumeric() ? Label.of(values[row]) : labels[row];
    }

    @Override
    void read(RowCursor cursor, int i) {
        if (isNumeric()) {
            buffer()[i] = cursor.number(position());
        } else {
            labels[i] = cursor.label(position());
            numbers[i] = of(labels[i]);
        }
    }

    @Override
    void complete(int rows, boolean checked) {
        if (isNumeric()) {
            take(rows, buffer());
        }
    }

    @Override
    boolean load(Table table, int batch, int rows) {
        if (isNumeric()) {
            take(rows, table.stored(position()).chunk(batch));
        }
        return isNumeric();
    }

    private void take(int rows, double[] batch) {
        values = batch;
        for (int i = 0; i < rows; i++) {
            numbers[i] = truths ? -1 : of(batch[i]);
        }
    }
}
