package org.halfsample.tabulation;

import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.analysis.Pass;
import org.halfsample.estimate.StandardClasses;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/** Numbers a scan's rows by their group of one banner and their class of the standard population. */
final class Slices {
    private final List<String> banner;
    private final Domains groups;
    private final List<LabelColumn> columns;
    private final @Nullable StandardClasses classes;
    private int[] cells;

    /**
     * The rows of one group in one class.
     *
     * @param group its value of each of the banner's variables
     * @param ofClass the class; 0 without a standard
     */
    record Slice(List<Label> group, int ofClass) {
        /** Whether it has no value of one of those variables. */
        boolean isLacking() {
            return group.contains(Label.MISSING);
        }
    }

    Slices(List<String> banner, @Nullable StandardClasses classes, Pass pass) {
        this.banner = banner;
        this.groups = pass.domains(banner);
        this.columns = banner.stream().map(pass::labels).toList();
        this.classes = classes;
        this.cells = new int[classes == null ? 0 : Scan.BATCH_ROWS];
    }

    /** Takes the current batch, once the classes have. */
    void read(int rows) {
        columns.forEach(TablePass::requireFew);
        if (classes == null) {
            cells = groups.cells();
        } else {
            classes.cross(rows, groups, cells);
        }
    }

    /** Each row's slice in the current batch; -1 if it is left out. */
    int[] cells() {
        return cells;
    }

    List<String> banner() {
        return banner;
    }

    Domains groups() {
        return groups;
    }

    /** The slices by their numbers, after the scan. */
    List<Slice> all() {
        int count = classes == null ? 1 : classes.size();
        return IntStream.range(0, groups.size() * count)
                .mapToObj(slice -> new Slice(groups.labels(slice / count), slice % count))
                .toList();
    }
}
