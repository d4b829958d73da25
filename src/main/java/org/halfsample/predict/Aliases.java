package org.halfsample.predict;

import java.util.List;
import java.util.function.UnaryOperator;
import org.halfsample.model.ModelOutline;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Schema;

/** Finds a table's columns for a model's names, of which some may stand for sets of plausible values. */
final class Aliases {
    private Aliases() {}

    /** Whether the table has that column, or that set. */
    static boolean has(Schema data, ModelOutline model, String name) {
        if (data.has(name) || !model.plausible().contains(name)) {
            return data.has(name);
        }
        Imputations set = Imputations.inColumns(List.of(name));
        return data.names().stream().map(set::resolve).filter(name::equals).count() > 1;
    }

    /** The column for each of these names, for every plausible value; or just once, if they are plain columns. */
    static List<UnaryOperator<String>> of(Schema data, ModelOutline model, List<String> names) {
        List<String> patterns = names.stream()
                .filter(name -> model.plausible().contains(name) && !data.has(name))
                .toList();
        return Imputations.inColumns(patterns).aliases(data).stream()
                .<UnaryOperator<String>>map(aliases -> name -> aliases.getOrDefault(name, name))
                .toList();
    }
}
