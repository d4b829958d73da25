package org.halfsample.table;

import org.jspecify.annotations.Nullable;

/** A cursor that passes everything on to another, for a view to override what it changes. */
@Internal
public abstract class ForwardingCursor implements RowCursor {
    /** The cursor underneath. */
    protected final RowCursor rows;

    protected ForwardingCursor(RowCursor rows) {
        this.rows = rows;
    }

    @Override
    public boolean next() {
        return rows.next();
    }

    @Override
    public double number(int column) {
        return rows.number(column);
    }

    @Override
    public @Nullable String text(int column) {
        return rows.text(column);
    }

    @Override
    public Label label(int column) {
        return rows.label(column);
    }

    @Override
    public String key() {
        return rows.key();
    }

    @Override
    public double progress() {
        return rows.progress();
    }

    @Override
    public void close() {
        rows.close();
    }
}
