package org.halfsample.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.design.sample.Psu;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** Tables of what became of each stratum and PSU. Strata and PSUs keep the types that they have in the data; those
 * from several columns are text. */
public final class DesignTables {
    private DesignTables() {}

    /**
     * Gives the columns of {@link #strata}.
     *
     * @param sampling how the sample was drawn
     * @param data the columns of the data
     * @return the table's columns
     * @throws InputException if the column of strata is absent
     */
    public static Schema strataSchema(Sampling sampling, Schema data) {
        return strataSchema(sampling.keyColumns(), data);
    }

    private static Schema strataSchema(KeyColumns columns, Schema data) {
        return Schema.of(
                typed("stratum", columns.strata(), data),
                new Column("psus", ColumnType.INTEGER),
                new Column("rows", ColumnType.LONG),
                new Column("weight", ColumnType.DOUBLE),
                new Column("sampling_fraction", ColumnType.DOUBLE),
                new Column("treatment", ColumnType.TEXT),
                new Column("variance_strata", ColumnType.TEXT));
    }

    /**
     * Gives the columns of {@link #psus}.
     *
     * @param sampling how the sample was drawn
     * @param data the columns of the data
     * @return the table's columns
     * @throws InputException if a column of strata or units is absent
     */
    public static Schema psuSchema(Sampling sampling, Schema data) {
        return psuSchema(sampling.keyColumns(), data);
    }

    private static Schema psuSchema(KeyColumns columns, Schema data) {
        return Schema.of(
                typed("stratum", columns.strata(), data),
                typed("psu", columns.unit(), data),
                typed("second_stage", Stream.ofNullable(columns.secondStage()).toList(), data),
                new Column("rows", ColumnType.LONG),
                new Column("weight", ColumnType.DOUBLE),
                new Column("variance_stratum", ColumnType.TEXT),
                new Column("variance_unit", ColumnType.INTEGER));
    }

    private static Column typed(String name, List<String> sources, Schema data) {
        return new Column(
                name, sources.size() == 1 ? data.column(sources.get(0)).type() : ColumnType.TEXT);
    }

    /**
     * A row for each stratum of a design that was made from data with this schema.
     *
     * @param design a design with strata and PSUs
     * @param data the columns of the data
     * @return each stratum's size, sampling fraction and treatment
     * @throws InputException if the design has supplied weights
     */
    public static Table strata(SurveyDesign design, Schema data) {
        SampleStructure structure = design.requireStructure();
        int[] strataOfUnits = structure.strataOfUnits();
        Table.Builder table = Table.builder(strataSchema(structure.columns(), data));
        forEachStratum(structure, psus -> {
            List<VarianceStratum> became = psus.stream()
                    .filter(psu -> psu.unit() != Psu.CERTAIN)
                    .mapToInt(psu -> strataOfUnits[structure.psuOf(psu.unit())])
                    .distinct()
                    .sorted()
                    .mapToObj(structure.strata()::get)
                    .toList();
            table.add(
                    psus.get(0).key().stratum(),
                    psus.stream().map(psu -> psu.key().psu()).distinct().count(),
                    psus.stream().mapToLong(Psu::rows).sum(),
                    psus.stream().mapToDouble(Psu::weight).sum(),
                    became.isEmpty() ? 1 : became.get(0).fraction(),
                    became.isEmpty() ? "certainty" : became.get(0).treatment(),
                    became.isEmpty()
                            ? null
                            : Phrases.list(
                                    became.stream().map(VarianceStratum::label).toList()));
        });
        return table.build();
    }

    /** Passes on the PSUs of one stratum after another, since all of them at once could take much memory. */
    private static void forEachStratum(SampleStructure structure, Consumer<List<Psu>> action) {
        List<Psu> run = new ArrayList<>();
        for (Psu psu : structure.psus()) {
            if (!run.isEmpty() && !run.get(0).key().stratum().equals(psu.key().stratum())) {
                action.accept(run);
                run.clear();
            }
            run.add(psu);
        }
        action.accept(run);
    }

    /**
     * A row for each PSU, or each second-stage unit of one that is split or adds the variance within it. A certainty
     * PSU has no variance stratum.
     *
     * @param design a design with strata and PSUs
     * @param data the columns of the data
     * @return each PSU's size and variance unit
     * @throws InputException if the design has supplied weights
     */
    public static Table psus(SurveyDesign design, Schema data) {
        SampleStructure structure = design.requireStructure();
        int[] strataOfUnits = structure.strataOfUnits();
        Table.Builder table = Table.builder(psuSchema(structure.columns(), data));
        for (Psu psu : structure.psus()) {
            VarianceStratum stratum =
                    psu.unit() == Psu.CERTAIN ? null : structure.strata().get(strataOfUnits[psu.unit()]);
            table.add(
                    psu.key().stratum(),
                    psu.key().psu(),
                    psu.key().secondStage(),
                    psu.rows(),
                    psu.weight(),
                    stratum == null ? null : stratum.label(),
                    stratum == null ? null : psu.unit() - stratum.first() + 1);
        }
        return table.build();
    }
}
