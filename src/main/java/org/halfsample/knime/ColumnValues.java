package org.halfsample.knime;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.halfsample.knime.dialog.Note;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;

/** Offers the values of the column that another control has chosen, in the engine's sort order. */
public abstract class ColumnValues implements StringChoicesProvider {
    private static final int MOST = 1000;

    private final Class<? extends ParameterReference<String>> reference;
    private Supplier<String> chosen = () -> "";

    /** Takes the control that names the column. */
    protected ColumnValues(Class<? extends ParameterReference<String>> reference) {
        this.reference = reference;
    }

    /** The table may have to be read, so the dialog does not wait for the values. */
    @Override
    public final void init(StateProviderInitializer dialog) {
        dialog.computeAfterOpenDialog();
        chosen = dialog.computeFromValueSupplier(reference);
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        return values(input).stream()
                .map(value -> new StringChoice(value, value))
                .toList();
    }

    /** The values; none if they are not known yet, or are too many to choose from. */
    protected final List<String> values(NodeParametersInput input) {
        List<DataColumnSpec> columns =
                input.getInTableSpec(0).stream().flatMap(DataTableSpec::stream).toList();
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).getName().equals(chosen.get()))
                .boxed()
                .flatMap(column -> cells(input, columns.get(column), column).stream())
                .filter(cell -> !cell.isMissing())
                .map(ColumnValues::label)
                .filter(label -> !label.isMissing())
                .distinct()
                .sorted()
                .map(Label::text)
                .toList();
    }

    /** KNIME keeps the values of texts and Booleans with the column, but not those of numbers. */
    private static Set<DataCell> cells(NodeParametersInput input, DataColumnSpec spec, int column) {
        Set<DataCell> known = spec.getDomain().getValues();
        return known != null
                ? known
                : input.getInTable(0).map(table -> read(table, column)).orElse(Set.of());
    }

    private static Set<DataCell> read(BufferedDataTable table, int column) {
        Set<DataCell> cells = new HashSet<>();
        try (KnimeTable.Pass rows = new KnimeTable(table, Execution.DEFAULT).open(new int[] {column})) {
            while (cells.size() <= MOST && rows.next()) {
                cells.add(rows.cell(column));
            }
        }
        return cells.size() > MOST ? Set.of() : cells;
    }

    private static Label label(DataCell cell) {
        if (cell instanceof DoubleCell number) {
            return Label.of(number.getDoubleValue());
        }
        return Label.of(cell instanceof StringValue text ? text.getStringValue() : cell.toString());
    }

    /** Says why a list of values can be empty. */
    public static final class NotExecuted extends Note {
        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            return input.getInTable(0).isPresent()
                    ? Optional.empty()
                    : info("No data yet", "Execute the nodes before this one to choose among a column's values.");
        }
    }
}
