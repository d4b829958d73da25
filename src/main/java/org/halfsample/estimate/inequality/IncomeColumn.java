package org.halfsample.estimate.inequality;

import java.util.List;
import org.halfsample.analysis.Pass;
import org.halfsample.estimate.inequality.Inequality.LowIncomes;
import org.halfsample.table.InputException;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;

/** Reads incomes under the rule for those of 0 or less. */
final class IncomeColumn {
    private final Pass pass;
    private final String name;
    private final NumberColumn column;
    private final LowIncomes rule;
    private final List<Index> indices;
    private final double[] incomes = new double[Scan.BATCH_ROWS];
    private long negative;
    private long omitted;

    IncomeColumn(Pass pass, String name, LowIncomes rule, List<Index> indices) {
        this.pass = pass;
        this.name = name;
        this.column = pass.numbers(name);
        this.rule = rule;
        this.indices = indices;
    }

    /** The incomes of the current batch; NaN for a row that does not count. */
    double[] incomes() {
        return incomes;
    }

    /** The rows with a full-sample weight that the rule left out. */
    long omitted() {
        return omitted;
    }

    void read(int rows) {
        double[] values = column.values();
        boolean[] live = pass.weights().live();
        for (int i = 0; i < rows; i++) {
            incomes[i] = !live[i] ? Double.NaN : values[i] <= 0 ? low(values[i], i) : values[i];
        }
    }

    private double low(double value, int row) {
        int weighted = pass.weights().full()[row] == 0 ? 0 : 1;
        if (rule == LowIncomes.OMIT) {
            omitted += weighted;
            return Double.NaN;
        }
        negative += value < 0 ? weighted : 0;
        double income = rule == LowIncomes.ZERO ? 0 : value;
        for (Index index : indices) {
            String objection = index.formula().objection(income);
            if (!objection.isEmpty()) {
                boolean zeroHelps = index.formula().objection(0).isEmpty();
                throw new InputException(
                        "Column '" + column.name() + "' is " + Phrases.number(value) + " in " + pass.where(row)
                                + ", but " + objection + ".",
                        "Omit incomes of 0 or less" + (zeroHelps ? ", or count them as 0 " : " ")
                                + Setting.LOW_INCOMES.hint() + ".");
            }
        }
        return income;
    }

    /** Says what the rule did, after the scan. */
    void report() {
        if (omitted > 0) {
            pass.warn(Phrases.count(omitted, "row", "rows") + " with 0 or less in '" + name + "' "
                    + (omitted == 1 ? "was" : "were") + " left out of the figures of inequality and poverty.");
        }
        if (negative > 0) {
            String found = "Column '" + name + "' is negative in " + Phrases.count(negative, "row", "rows");
            pass.warn(
                    rule == LowIncomes.ZERO
                            ? found + ", where the figures of inequality and poverty take it as 0."
                            : found + ". Such incomes count as they are, so a share can be negative, and Gini's index"
                                    + " or a poverty gap can exceed 1. They can be counted as 0 or omitted instead "
                                    + Setting.LOW_INCOMES.hint() + ".");
        }
    }
}
