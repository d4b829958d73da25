package org.halfsample.design.weights;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.step.Fingerprint;
import org.halfsample.design.step.FingerprintCheck;
import org.halfsample.design.step.RowMarks;
import org.halfsample.design.step.Step;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** Refuses a scan whose rows are not among those on which a design's weights were adjusted. */
final class AdjustedRows {
    private final SurveyDesign design;
    private final Scan scan;
    private final @Nullable Fingerprint last;
    private final List<RowMarks> marks = new ArrayList<>();
    // By the position of the step. Those of version 1 have no fingerprint.
    private final Map<Integer, FingerprintCheck> checks = new LinkedHashMap<>();
    private final int[] unitMarks;
    private final int[] rowMarks;

    AdjustedRows(SurveyDesign design, Scan scan) {
        this.design = design;
        this.scan = scan;
        List<Step> steps = design.steps();
        this.last = steps.isEmpty() ? null : steps.get(steps.size() - 1).fingerprint();
        boolean checked = last != null && !last.isKnownToFit(scan.source());
        this.unitMarks = checked && last != null ? last.unitMarks() : new int[0];
        this.rowMarks = new int[unitMarks.length == 0 ? 0 : Scan.BATCH_ROWS];
        if (checked) {
            startMarks();
        }
        for (int s = 0; s < marks.size(); s++) {
            Fingerprint own = steps.get(s).fingerprint();
            if (own != null) {
                checks.put(s, new FingerprintCheck(own, steps.get(s).rowsBefore(), marks.get(s), scan));
            }
        }
    }

    private void startMarks() {
        for (Step step : design.steps().subList(marks.size(), design.steps().size())) {
            marks.add(new RowMarks(
                    scan, step.factors().classColumns(), step.factors().totalled(), lastMarks()));
        }
    }

    private @Nullable RowMarks lastMarks() {
        return marks.isEmpty() ? null : marks.get(marks.size() - 1);
    }

    /** The marks of a further adjustment with these columns. */
    RowMarks next(List<String> classColumns, List<String> totalled) {
        startMarks();
        return new RowMarks(scan, classColumns, totalled, lastMarks());
    }

    /** Reads the current batch for one step, given the rows that have a weight before it. */
    void read(int step, int rows, boolean[] live) {
        if (!marks.isEmpty()) {
            marks.get(step).read(rows, live);
        }
    }

    /** The marks that each unit's row must have; empty if there is nothing to check. */
    int[] unitMarks() {
        return unitMarks;
    }

    /** Those that the rows of the current batch have, once every step is read; empty likewise. */
    int[] rowMarks(int rows) {
        for (int i = 0; i < Math.min(rows, rowMarks.length); i++) {
            rowMarks[i] = marks.get(marks.size() - 1).mark(i);
        }
        return rowMarks;
    }

    void check(int rows, int[] units, double[] weights) {
        checks.values().forEach(check -> check.add(rows, units, weights));
    }

    /** The verdict after the scan. It is remembered only if the scan has shown all that a later one could. */
    void finish(boolean conclusive) {
        checks.forEach((step, check) -> {
            String stranger = check.stranger();
            if (stranger != null) {
                throw refusal(step, stranger + " matches none of those rows, or one that is already here, in ");
            }
            if (check.isAltered()) {
                throw refusal(step, "there are as many rows, but some have changed in ");
            }
        });
        if (conclusive && last != null) {
            last.noteFit(scan.source());
        }
    }

    private InputException refusal(int step, String finding) {
        SampleStructure structure = design.structure();
        List<String> columns = Stream.of(
                        structure == null ? Stream.<String>of() : structure.columns().names().stream(),
                        Stream.of(design.size().weight())
                                .filter(name -> design.size().isWeighted()),
                        design.steps().stream().limit(step + 1L).flatMap(own -> own.factors().columns().stream()))
                .flatMap(names -> names)
                .distinct()
                .map(name -> "'" + name + "'")
                .toList();
        return new InputException(
                "The data differ from those on which the weights were adjusted ("
                        + design.steps().get(step).description() + "): " + finding
                        + (columns.size() == 1 ? "column " : "columns ") + Phrases.list(columns) + ".",
                "Keep those values as they were, and recode into a new column. Other data need a design of their own."
                        + (structure != null && structure.columns().usesRowKeys()
                                ? " If the rows were sorted or got new keys, give the design a column that identifies"
                                        + " them " + Setting.ID.hint() + "."
                                : ""));
    }
}
