package org.halfsample.table.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Lineage;
import org.halfsample.table.expression.Definition;
import org.halfsample.table.expression.Expression;
import org.halfsample.table.expression.Node;
import org.halfsample.table.expression.Operator;
import org.jspecify.annotations.Nullable;

/** The term of each column of a view, and that of its filter. Nothing changes once they are made. */
final class Formulas {
    private final Map<String, Term> columns = new LinkedHashMap<>();
    private final Map<String, List<String>> inputs = new HashMap<>();
    private final PlausibleSets sets;
    private final @Nullable Term filter;
    private final Lineage lineage;

    /** Takes the column that each pattern of plausible values stands for, if any does. */
    Formulas(DataSource base, List<Definition> definitions, List<Expression> filters, Map<String, String> aliases) {
        for (Column column : base.schema().columns()) {
            columns.put(column.name(), new Term.Stored(columns.size(), column, base.info(columns.size())));
        }
        this.sets = new PlausibleSets(aliases, base.schema().names(), definitions);
        definitions.forEach(this::define);
        Set<String> ofRows = new LinkedHashSet<>();
        List<Term> conditions = new ArrayList<>();
        filters.forEach(own -> conditions.add(binder(own, true, ofRows).condition()));
        this.filter = conditions.isEmpty() ? null : Term.Operation.of(Operator.AND, conditions, ColumnType.INTEGER);
        this.lineage = new Lineage(
                Map.copyOf(inputs), List.copyOf(ofRows), base.schema().lineage().fixed());
    }

    private void define(Definition definition) {
        Set<String> named = new LinkedHashSet<>();
        boolean forEach = !sets.isDefinedOneByOne(definition.name());
        Term term = binder(definition.expression(), forEach, named).value();
        String name = forEach ? sets.current(definition.name()) : definition.name();
        columns.put(name, term);
        inputs.put(name, List.copyOf(named));
    }

    private Binder binder(Expression expression, boolean forEach, Set<String> named) {
        Map<String, String> written = new HashMap<>();
        return new Binder(expression, node -> {
            String found = find(expression, node);
            // A pattern names the first of its columns.
            String own = columns.containsKey(found)
                    ? found
                    : Names.members(found, columns.keySet()).get(0);
            String name = forEach ? sets.current(own) : own;
            String other = written.putIfAbsent(name, own);
            if (other != null && !other.equals(own)) {
                throw expression.refusal(
                        node,
                        "'" + other + "' and '" + own
                                + "' are plausible values of one set, and each stands for all of it.",
                        "Name only one: the expression is made for each value in turn.");
            }
            named.add(found);
            named.addAll(inputs.getOrDefault(name, List.of()));
            Term term = columns.get(name);
            if (term == null) {
                throw expression.refusal(node, "Column '" + name + "' is not defined yet.", "Define it first.");
            }
            return term;
        });
    }

    /** The column or the pattern of this name. */
    private String find(Expression expression, Node.Name node) {
        String column = Names.find(node.name(), columns.keySet());
        String name = column == null ? Names.findPattern(node.name(), columns.keySet()) : column;
        if (name == null) {
            throw expression.refusal(node, "The data have no column '" + node.name() + "'.", remedy(node.name()));
        }
        return name;
    }

    private String remedy(String unknown) {
        String suggestion = Names.suggestion(unknown, columns.keySet());
        return suggestion.endsWith("?") ? suggestion : suggestion + " If it is text, put it in single quotes.";
    }

    List<String> names() {
        return List.copyOf(columns.keySet());
    }

    Term term(String name) {
        return Objects.requireNonNull(columns.get(name));
    }

    /** The condition that a row must meet; null if there is none. */
    @Nullable
    Term filter() {
        return filter;
    }

    Lineage lineage() {
        return lineage;
    }
}
