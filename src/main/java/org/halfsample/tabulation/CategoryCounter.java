package org.halfsample.tabulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.analysis.Pass;
import org.halfsample.table.Execution;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.Scan;
import org.halfsample.tabulation.Slices.Slice;

/** Counts the categories of a variable, or of each item of a set among the rows of its base. A blank is one of them. */
final class CategoryCounter implements TablePass.Counter {
    private final List<Slices> banners;
    private final List<LabelColumn> columns;
    private final Crossing[][] crossings;
    private final boolean answeredOnly;
    private final boolean[] answered;
    private final int[] inBase;

    CategoryCounter(Outline.Variable variable, List<Slices> banners, Pass pass, int[] cells, boolean countsPsus) {
        this.banners = banners;
        this.columns = variable.columns().stream().map(pass::labels).toList();
        this.crossings = new Crossing[columns.size()][banners.size()];
        for (Crossing[] ofColumn : crossings) {
            Arrays.setAll(ofColumn, banner -> new Crossing(pass, cells, false, countsPsus));
        }
        this.answeredOnly =
                variable.kind() == Question.Kind.SET && variable.question().base() == SetBase.ANSWERED;
        this.answered = new boolean[answeredOnly ? Scan.BATCH_ROWS : 0];
        this.inBase = new int[answered.length];
    }

    @Override
    public void read(int rows) {
        columns.forEach(TablePass::requireFew);
        if (answeredOnly) {
            findAnswered(rows);
        }
        for (int b = 0; b < banners.size(); b++) {
            int[] slices = answeredOnly
                    ? ofAnswered(rows, banners.get(b).cells())
                    : banners.get(b).cells();
            for (int c = 0; c < columns.size(); c++) {
                crossings[c][b].read(rows, slices, columns.get(c).codes());
            }
        }
    }

    private void findAnswered(int rows) {
        Arrays.fill(answered, false);
        for (LabelColumn column : columns) {
            for (int i = 0; i < rows; i++) {
                answered[i] |= !column.at(i).isMissing();
            }
        }
    }

    private int[] ofAnswered(int rows, int[] slices) {
        for (int i = 0; i < rows; i++) {
            inBase[i] = answered[i] ? slices[i] : -1;
        }
        return inBase;
    }

    @Override
    public List<List<Findings.Crossed>> finish(List<List<Slice>> slices, Execution execution) {
        return IntStream.range(0, columns.size())
                .mapToObj(c -> IntStream.range(0, banners.size())
                        .mapToObj(b -> Findings.Crossed.of(crossings[c][b].parts(slices.get(b), columns.get(c)::label)))
                        .toList())
                .toList();
    }
}
