package org.halfsample.probe;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** A large made-up sample in random order: 79 strata of two PSUs, 50 domains, and any number of replicate weights. */
final class GeneratedRows {
    private static final int DOMAIN = 2;

    private GeneratedRows() {}

    /** Takes a recipe's {@code rows}, {@code weights}, {@code namedDomains} and {@code onDisk}. */
    static BufferedDataTable table(JsonNode wanted, ExecutionContext context) {
        int weights = wanted.path("weights").asInt();
        boolean named = wanted.path("namedDomains").asBoolean();
        BufferedDataContainer container = wanted.path("onDisk").asBoolean()
                ? context.createDataContainer(spec(weights, named), true, 0)
                : context.createDataContainer(spec(weights, named));
        SplittableRandom random = new SplittableRandom(1);
        for (long row = 0; row < wanted.get("rows").asLong(); row++) {
            container.addRowToTable(new DefaultRow(RowKey.createRowKey(row), cells(random, weights, named)));
        }
        container.close();
        return container.getTable();
    }

    private static DataTableSpec spec(int weights, boolean named) {
        List<DataColumnSpec> columns = new ArrayList<>();
        List.of("stratum", "psu", "domain", "sex", "responded").forEach(name -> columns.add(of(name, IntCell.TYPE)));
        List.of("weight", "x", "y").forEach(name -> columns.add(of(name, DoubleCell.TYPE)));
        for (int i = 1; i <= weights; i++) {
            columns.add(of("w" + i, DoubleCell.TYPE));
        }
        if (named) {
            columns.set(DOMAIN, of("domain", StringCell.TYPE));
        }
        return new DataTableSpec(columns.toArray(DataColumnSpec[]::new));
    }

    private static DataColumnSpec of(String name, DataType type) {
        return new DataColumnSpecCreator(name, type).createSpec();
    }

    private static List<DataCell> cells(SplittableRandom random, int weights, boolean named) {
        List<DataCell> cells = new ArrayList<>();
        for (int codes : new int[] {79, 2, 50, 2, 2}) {
            cells.add(new IntCell(random.nextInt(codes)));
        }
        double weight = random.nextDouble(50, 150);
        double x = random.nextGaussian();
        cells.addAll(List.of(new DoubleCell(weight), new DoubleCell(x), new DoubleCell(x + random.nextGaussian(9, 2))));
        for (int i = 0; i < weights; i++) {
            cells.add(new DoubleCell(weight * (random.nextBoolean() ? 0.5 : 1.5)));
        }
        if (named) {
            cells.set(DOMAIN, new StringCell("Region " + cells.get(DOMAIN)));
        }
        return cells;
    }
}
