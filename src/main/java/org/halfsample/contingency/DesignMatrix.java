package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;

/** Makes the columns of a categorical model, from its effects or from the user's table. */
final class DesignMatrix {
    private static final String INTERCEPT = "(Intercept)";

    private final CategoricalModel spec;
    private final Functions functions;

    DesignMatrix(CategoricalModel spec, Functions functions) {
        this.spec = spec;
        this.functions = functions;
    }

    List<Parameter> parameters() {
        NumberTable supplied = spec.designMatrix();
        if (supplied != null) {
            return supplied(supplied);
        }
        List<Parameter> parameters = new ArrayList<>();
        if (spec.function != ResponseFunction.LOG_PROPORTIONS) {
            add(parameters, INTERCEPT, INTERCEPT, cell -> 1);
        }
        for (Effect effect : spec.effects()) {
            List<List<Label>> choices = Stream.concat(
                            effect.within().stream().map(functions::levels),
                            effect.crossed().stream()
                                    .map(functions::levels)
                                    .map(levels -> levels.subList(0, levels.size() - 1)))
                    .toList();
            Functions.combinations(choices)
                    .forEach(choice -> add(
                            parameters, name(effect, choice), effect.toString(), cell -> code(effect, choice, cell)));
        }
        return parameters;
    }

    private static String name(Effect effect, List<Label> choice) {
        int nested = effect.within().size();
        Function<IntStream, String> joined = positions -> positions
                .mapToObj(k ->
                        (k < nested ? effect.within().get(k) : effect.crossed().get(k - nested)) + "="
                                + choice.get(k).shown())
                .collect(Collectors.joining(":"));
        return joined.apply(IntStream.range(nested, choice.size()))
                + (nested == 0 ? "" : "(" + joined.apply(IntStream.range(0, nested)) + ")");
    }

    private double code(Effect effect, List<Label> choice, int cell) {
        double code = 1;
        int nested = effect.within().size();
        for (int k = 0; k < choice.size(); k++) {
            String factor =
                    k < nested ? effect.within().get(k) : effect.crossed().get(k - nested);
            List<Label> levels = functions.levels(factor);
            Label own = level(cell, factor);
            code *= (own.equals(choice.get(k)) ? 1 : 0)
                    - (k >= nested && own.equals(levels.get(levels.size() - 1)) ? 1 : 0);
        }
        return code;
    }

    private Label level(int cell, String variable) {
        return functions.cells().get(cell).get(spec.variables().indexOf(variable));
    }

    /** In a log-linear model a column is the difference from the last cell. Otherwise each response gets its own. */
    private void add(List<Parameter> parameters, String name, String term, IntToDoubleFunction code) {
        if (spec.function == ResponseFunction.LOG_PROPORTIONS) {
            parameters.add(new Parameter(
                    name,
                    term,
                    column(cell -> code.applyAsDouble(cell) - code.applyAsDouble(functions.reference(cell)))));
            return;
        }
        String response = spec.variables().get(spec.variables().size() - 1);
        List<Label> levels = functions.levels(response);
        for (Label own : levels.subList(0, levels.size() - 1)) {
            parameters.add(new Parameter(
                    name + " [" + response + "=" + own.shown() + "]",
                    term,
                    column(cell -> own.equals(level(cell, response)) ? code.applyAsDouble(cell) : 0)));
        }
    }

    private List<Double> column(IntToDoubleFunction value) {
        return Arrays.stream(functions.modelled()).mapToDouble(value).boxed().toList();
    }

    private List<Parameter> supplied(NumberTable table) {
        int count = functions.modelled().length;
        boolean ofCells = spec.function == ResponseFunction.LOG_PROPORTIONS && table.rows() == count + 1;
        if (table.rows() != count && !ofCells) {
            throw new InputException(
                    "The design matrix has " + Phrases.count(table.rows(), "row", "rows") + ", but the model has "
                            + count + " functions.",
                    "Give it a row for each function, in the order of the fitted values of a model without it.");
        }
        List<Parameter> parameters = new ArrayList<>();
        table.columns().forEach((name, values) -> {
            List<Double> own = ofCells ? column(cell -> values.get(cell) - values.get(count)) : values;
            // The constant of a model for log p drops out of the differences.
            if (!ofCells || own.stream().anyMatch(value -> value != 0)) {
                parameters.add(new Parameter(name, name, own));
            }
        });
        return parameters;
    }
}
