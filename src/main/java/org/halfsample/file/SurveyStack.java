package org.halfsample.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.DataSource;
import org.halfsample.table.Internal;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;
import org.halfsample.table.view.View;
import org.jspecify.annotations.Nullable;

/** One survey file, or several below each other, with what their dictionaries say of the whole. */
@Internal
public final class SurveyStack {
    private final List<SurveyFile> parts;
    private final List<String> names;
    private final @Nullable String sourceColumn;
    private final DataSource rows;

    /** Takes a name for each part, and the name of a further column that holds those; null for one file alone. */
    public SurveyStack(List<SurveyFile> parts, List<String> names, @Nullable String sourceColumn) {
        this.parts = List.copyOf(parts);
        this.names = List.copyOf(names);
        this.sourceColumn = sourceColumn;
        this.rows = sourceColumn == null ? parts.get(0) : View.stack(parts, sourceColumn, names);
    }

    /** The same with each part changed. */
    public SurveyStack map(UnaryOperator<SurveyFile> change) {
        return new SurveyStack(parts.stream().map(change).toList(), names, sourceColumn);
    }

    public DataSource rows() {
        return rows;
    }

    /** The positions of the variables in a list such as "SEQN, WT*", or of all if it is empty, and of the source. */
    public int[] select(String list) {
        boolean all = list.replace(',', ' ').isBlank();
        String wanted = all || sourceColumn == null ? list : list + "," + sourceColumn;
        return Selection.of(wanted, rows.schema().names(), Setting.VARIABLES.hint());
    }

    /** What a user should know of these columns, once they have been read. */
    public List<String> warnings(int[] columns) {
        List<String> warnings = new ArrayList<>(rows instanceof View view ? view.notes() : List.of());
        Coding.undeclaredMissing(rows, columns).ifPresent(warnings::add);
        return warnings;
    }

    /** Whether the text of a column shows value labels in any part. */
    public boolean showsLabels(int column) {
        return inParts(column, SurveyFile::showsLabels).anyMatch(shown -> shown);
    }

    /** Whether it is a date in every part that has it, with a time in all of them or in none. */
    public boolean showsDates(int column) {
        return inParts(column, SurveyFile::showsDates).distinct().toList().equals(List.of(true))
                && inParts(column, SurveyFile::showsTimes).distinct().count() == 1;
    }

    /** Whether such a date has a time. */
    public boolean showsTimes(int column) {
        return inParts(column, SurveyFile::showsTimes).anyMatch(shown -> shown);
    }

    private Stream<Boolean> inParts(int column, BiPredicate<SurveyFile, Integer> test) {
        String name = rows.schema().columns().get(column).name();
        return parts.stream().flatMap(part -> {
            int own = part.schema().has(name) ? part.schema().indexOf(name) : inAnyCase(part, name);
            return own < 0 ? Stream.empty() : Stream.of(test.test(part, own));
        });
    }

    private static int inAnyCase(SurveyFile part, String name) {
        return part.schema().names().stream()
                .map(name::equalsIgnoreCase)
                .toList()
                .indexOf(true);
    }

    /** As {@link SurveyFile#variables}. */
    public Table variables() {
        return Codebook.variables(dictionary());
    }

    /** As {@link SurveyFile#valueLabels}. */
    public Table valueLabels() {
        return Codebook.valueLabels(dictionary());
    }

    /** Each variable as the first part that has it describes it, with the further value labels of later parts. */
    private List<Variable> dictionary() {
        Map<String, Variable> byName = new LinkedHashMap<>();
        for (SurveyFile part : parts) {
            part.typedVariables().forEach(variable -> byName.merge(variable.name(), variable, SurveyStack::merged));
        }
        return List.copyOf(byName.values());
    }

    private static Variable merged(Variable first, Variable later) {
        Map<String, String> labels = new LinkedHashMap<>(later.valueLabels());
        labels.putAll(first.valueLabels());
        return first.withLabels(first.label(), labels);
    }
}
