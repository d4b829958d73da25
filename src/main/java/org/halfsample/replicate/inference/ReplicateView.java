package org.halfsample.replicate.inference;

import java.util.List;
import org.halfsample.table.DataSource;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** Replicate estimates as rows: the keys, the imputation if there are several, the replicate and the value. */
final class ReplicateView implements DataSource {
    private final Schema schema;
    private final Table keys;
    private final List<String> keyNames;
    private final List<Estimate> estimates;
    private final int sets;
    private final int imputations;

    ReplicateView(Schema schema, Table keys, List<Estimate> estimates, int replicates) {
        this.schema = schema;
        this.keys = keys;
        this.keyNames = keys.schema().names();
        this.estimates = estimates;
        this.sets = replicates + 1;
        this.imputations = estimates.isEmpty() ? 1 : estimates.get(0).series().size();
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public RowCursor open(int[] columns) {
        return new Rows();
    }

    /** A pass over the rows. */
    private final class Rows implements RowCursor {
        private final long size = (long) estimates.size() * imputations * sets;
        private long position = -1;

        @Override
        public boolean next() {
            return ++position < size;
        }

        private int row() {
            return (int) (position / sets / imputations);
        }

        @Override
        public double number(int column) {
            if (column < keyNames.size()) {
                return keys.number(row(), keyNames.get(column));
            }
            int imputation = (int) (position / sets % imputations);
            int replicate = (int) (position % sets);
            return switch (schema.columns().size() - column) {
                case 1 -> estimates.get(row()).series().get(imputation).value(replicate);
                case 2 -> replicate;
                default -> imputation + 1;
            };
        }

        @Override
        public @Nullable String text(int column) {
            return keys.text(row(), keyNames.get(column));
        }

        @Override
        public double progress() {
            return (position + 1.0) / size;
        }

        @Override
        public void close() {}
    }
}
