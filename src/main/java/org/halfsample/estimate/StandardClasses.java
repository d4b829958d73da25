package org.halfsample.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.halfsample.analysis.Extent;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/** Places the rows of a scan in the classes of a standard, and standardises what is found in those. */
@Internal
public final class StandardClasses {
    private static final int MOST_CELLS = 1_000_000;
    private static final int UNSEEN = -2;

    private final Standard standard;
    private final Pass pass;
    private final Domains values;
    private final int[] classOfRow = new int[Scan.BATCH_ROWS];
    private int[] classOfValue = {};
    private long outside;

    /** Joins a pass before its first batch. */
    public StandardClasses(Standard standard, Pass pass) {
        this.standard = standard;
        this.pass = pass;
        this.values = pass.domains(standard.columns());
    }

    /** The number of classes. */
    public int size() {
        return standard.size();
    }

    /** The rows with a weight that are in no class. */
    long outside() {
        return outside;
    }

    /** Takes the current batch. */
    public void read(int rows) {
        if (classOfValue.length < values.size()) {
            int known = classOfValue.length;
            classOfValue = Arrays.copyOf(classOfValue, 2 * values.size());
            Arrays.fill(classOfValue, known, classOfValue.length, UNSEEN);
        }
        int[] cells = values.cells();
        double[] full = pass.weights().full();
        for (int i = 0; i < rows; i++) {
            if (cells[i] >= 0 && classOfValue[cells[i]] == UNSEEN) {
                classOfValue[cells[i]] = standard.classOf(values.labels(cells[i]));
            }
            classOfRow[i] = cells[i] < 0 ? -1 : classOfValue[cells[i]];
            outside += classOfRow[i] < 0 && full[i] != 0 ? 1 : 0;
        }
    }

    /** Numbers each row's domain and class as domain × classes + class. */
    public void cross(int rows, Domains domains, int[] cells) {
        if ((long) domains.size() * size() > MOST_CELLS) {
            throw new InputException(
                    "The groups and the standard's classes make more than " + Phrases.whole(MOST_CELLS)
                            + " cells, which is the limit.",
                    "Use fewer groups or classes.");
        }
        int[] domainOfRow = domains.cells();
        for (int i = 0; i < rows; i++) {
            cells[i] = domainOfRow[i] < 0 || classOfRow[i] < 0 ? -1 : domainOfRow[i] * size() + classOfRow[i];
        }
    }

    /** Warns of the rows that were left out, after the scan. */
    public void finish() {
        if (outside > 0) {
            pass.warn(Phrases.count(
                            outside,
                            "row is in no class of the standard, and was",
                            "rows are in no class of the standard, and were")
                    + " left out.");
        }
    }

    /** One statistic's findings in all classes as one, given how the rows of each lie in the design. */
    Finding combine(List<Finding> found, List<Extent> extents) {
        double srs = IntStream.range(0, size())
                .mapToDouble(k -> Math.pow(standard.share(k), 2) * found.get(k).srsVariance())
                .sum();
        List<String> empty = named(k -> found.get(k).rows() == 0);
        List<String> alone = named(k -> extents.get(k).reach() == Reach.ONE_PSU);
        Finding whole = Finding.of(
                        standard.combine(found.stream().map(Finding::series).toList()), found, srs)
                .standardised(binomial(found));
        if (!empty.isEmpty()) {
            return whole.noting("not standardised: no rows with " + Phrases.list(empty));
        }
        return alone.isEmpty()
                ? whole
                : whole.noting(
                        "the standard error is too small: the rows with " + Phrases.list(alone) + " lie in one PSU");
    }

    private double binomial(List<Finding> found) {
        double sum = 0;
        for (int k = 0; k < size(); k++) {
            double share = found.get(k).series().value(0);
            sum += Math.pow(standard.share(k), 2)
                    * share
                    * (1 - share)
                    / found.get(k).rows();
        }
        return sum;
    }

    private List<String> named(IntPredicate concerned) {
        return IntStream.range(0, size())
                .filter(concerned)
                .mapToObj(standard::name)
                .toList();
    }
}
