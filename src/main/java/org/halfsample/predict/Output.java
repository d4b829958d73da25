package org.halfsample.predict;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.model.ModelOutline;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;

/**
 * One of the appended columns.
 *
 * @param figure what it holds
 * @param outcome the position of the level that it is about; 0 in a model without levels
 */
record Output(Figure figure, int outcome) {
    /** The kinds of column, each with the end of its name. */
    enum Figure {
        LIKELIEST(""),
        MEAN(""),
        SE("_se"),
        LOW("_ci_low"),
        HIGH("_ci_high"),
        RESIDUAL("_residual"),
        LINEAR("_linear"),
        LINEAR_SE("_linear_se");

        private final String suffix;

        Figure(String suffix) {
            this.suffix = suffix;
        }

        boolean isOfAnOutcome() {
            return this != LIKELIEST && this != LINEAR && this != LINEAR_SE;
        }
    }

    /** A column for each of these figures, and with levels for each level. */
    static List<Output> all(ModelOutline model, List<Figure> figures) {
        List<Output> outputs = new ArrayList<>();
        for (Figure figure : figures) {
            int count = model.hasLevels() && figure.isOfAnOutcome()
                    ? model.outcomes().size()
                    : 1;
            for (int outcome = 0; outcome < count; outcome++) {
                outputs.add(new Output(figure, outcome));
            }
        }
        return outputs;
    }

    Column column(String name, ModelOutline model) {
        String level = model.hasLevels() && figure.isOfAnOutcome()
                ? "_" + model.outcomes().get(outcome).text()
                : "";
        return new Column(
                name + level + figure.suffix, figure == Figure.LIKELIEST ? ColumnType.TEXT : ColumnType.DOUBLE);
    }
}
