package org.halfsample.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of a table, in order. Names are unique. */
public final class Schema {
    private final List<Column> columns;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Lineage lineage;

    private Schema(List<Column> columns) {
        this(columns, Lineage.NONE);
    }

    private Schema(List<Column> columns, Lineage lineage) {
        this.lineage = lineage;
        this.columns = List.copyOf(columns);
        for (Column column : this.columns) {
            if (positions.put(column.name(), positions.size()) != null) {
                throw new InputException(
                        "More than one column is named '" + column.name() + "'.", "Give each its own name.");
            }
        }
    }

    /**
     * Makes a schema.
     *
     * @param columns the columns, in order
     * @return their schema
     * @throws InputException if two have the same name
     */
    public static Schema of(List<Column> columns) {
        return new Schema(columns);
    }

    /**
     * Makes a schema.
     *
     * @param columns the columns, in order
     * @return their schema
     * @throws InputException if two have the same name
     */
    public static Schema of(Column... columns) {
        return new Schema(List.of(columns));
    }

    /** The user's grouping columns, then a result's own. A grouping column whose name is taken gets a suffix. */
    @Internal
    public static Schema grouped(List<Column> groups, List<Column> own, Collection<String> reserved) {
        Set<String> taken = new HashSet<>(reserved);
        own.forEach(column -> taken.add(column.name()));
        List<Column> all = new ArrayList<>();
        for (Column group : groups) {
            String name = group.name();
            while (!taken.add(name)) {
                name += " (group)";
            }
            all.add(new Column(name, group.type()));
        }
        all.addAll(own);
        return new Schema(all);
    }

    /** An equal schema that knows what its columns were computed from. */
    @Internal
    public Schema withLineage(Lineage known) {
        return new Schema(columns, known);
    }

    /** What its columns and its rows were computed from. */
    @Internal
    public Lineage lineage() {
        return lineage;
    }

    /** {@return the columns, in order} */
    public List<Column> columns() {
        return columns;
    }

    /** {@return the columns' names, in order} */
    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    /**
     * Looks for a column.
     *
     * @param name the column's name, in which letter case counts
     * @return whether there is such a column
     */
    public boolean has(String name) {
        return positions.containsKey(name);
    }

    /**
     * Finds a column's position.
     *
     * @param name the column's name, in which letter case counts
     * @return its position, from 0
     * @throws InputException if there is no such column
     */
    public int indexOf(String name) {
        Integer position = positions.get(name);
        if (position == null) {
            throw new InputException("The table has no column '" + name + "'.", suggestion(name));
        }
        return position;
    }

    /**
     * Finds a column.
     *
     * @param name the column's name, in which letter case counts
     * @return its name and type
     * @throws InputException if there is no such column
     */
    public Column column(String name) {
        return columns.get(indexOf(name));
    }

    /** Refuses a column that is absent or cannot hold numbers. */
    @Internal
    public void requireNumbers(String name) {
        if (column(name).type() == ColumnType.TEXT) {
            throw new InputException(
                    "Column '" + name + "' holds text, but numbers are needed.",
                    "Choose a numeric column, or convert this one (in KNIME, with String to Number).");
        }
    }

    private String suggestion(String name) {
        String nearest = Spelling.nearest(name, names());
        return nearest == null
                ? "Choose one of its columns: " + Phrases.list(names()) + "."
                : "Did you mean '" + nearest + "'?";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schema schema && columns.equals(schema.columns);
    }

    @Override
    public int hashCode() {
        return columns.hashCode();
    }

    @Override
    public String toString() {
        return columns.toString();
    }
}
