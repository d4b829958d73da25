package org.halfsample.design.sample;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.table.IdNumbers;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.KeyNumbers;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowNumbers;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/**
 * The columns that say which PSU a row is in. With neither a PSU nor an id column, the row's key does. A stratum or PSU
 * from several columns is named by their values with bars between them, as in {@code North|2}.
 *
 * @param strata the columns of strata; none for a single stratum
 * @param psu the columns of PSUs; none if each row is its own
 * @param id the column that identifies rows that are their own PSUs
 * @param secondStage the column of the units that were drawn within PSUs
 */
@Internal
public record KeyColumns(
        List<String> strata,
        List<String> psu,
        @Nullable String id,
        @Nullable String secondStage) {
    /** The label of the one stratum of an unstratified sample. */
    public static final Label ALL = Label.of("all");

    public KeyColumns {
        strata = List.copyOf(strata);
        psu = List.copyOf(psu);
    }

    public List<String> names() {
        return Stream.of(strata.stream(), psu.stream(), Stream.of(id, secondStage))
                .flatMap(names -> names)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    public boolean rowsArePsus() {
        return psu.isEmpty();
    }

    /** Whether a row's PSU follows from its stratum and its own name, which is its key or its id. */
    public boolean namesRows() {
        return rowsArePsus() && secondStage == null;
    }

    /** Whether a row's PSU follows from its stratum and one more value, which may be a number. */
    public boolean mayBeNumbered() {
        return psu.size() <= 1 && secondStage == null;
    }

    /** Whether rows are their own PSUs, and known only by their keys or positions. */
    public boolean usesRowKeys() {
        return rowsArePsus() && id == null;
    }

    /** The columns that name a PSU within its stratum; none if the row's key does. */
    public List<String> unit() {
        return id == null ? psu : List.of(id);
    }

    /** The columns of strata in a scan, as a list that may be changed. */
    public List<LabelColumn> strataIn(Scan scan) {
        return strata.stream().map(scan::labels).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The columns of a scan whose combinations {@link #key} reads, as a list that may be changed. */
    public List<LabelColumn> in(Scan scan) {
        List<LabelColumn> columns = strataIn(scan);
        if (usesRowKeys()) {
            columns.add(scan.rowKeys());
        }
        unit().forEach(name -> columns.add(scan.labels(name)));
        if (secondStage != null) {
            columns.add(scan.labels(secondStage));
        }
        return columns;
    }

    /** The names of the PSUs of a scan's rows, and the numbers in them. */
    public RowNumbers numbersIn(Scan scan) {
        return usesRowKeys() ? scan.keyNumbers() : scan.idNumbers(unit().get(0));
    }

    /** The number that {@link #numbersIn} gives the PSU of this name; -1 if it has none. */
    int numberOf(Label name) {
        return usesRowKeys() ? KeyNumbers.of(name.text()) : IdNumbers.of(name);
    }

    /** The name of the PSU with this number. */
    Label nameOf(int number) {
        return usesRowKeys() ? Label.of(KeyNumbers.keyAt(number)) : Label.of(number);
    }

    /** The stratum of labels that start with those of {@link #strataIn}. */
    public Label stratum(List<Label> labels) {
        return strata.isEmpty() ? ALL : joined(labels, 0, strata.size());
    }

    /** The PSU of labels that start with those of {@link #in}. */
    public PsuKey key(List<Label> labels) {
        int end = strata.size() + Math.max(1, psu.size());
        return new PsuKey(
                stratum(labels),
                joined(labels, strata.size(), end),
                secondStage == null ? Label.MISSING : labels.get(end));
    }

    /** One label that is missing if any part is, and equals another only if all parts do. */
    private static Label joined(List<Label> labels, int from, int to) {
        if (to - from == 1) {
            return labels.get(from);
        }
        List<Label> parts = labels.subList(from, to);
        return parts.contains(Label.MISSING)
                ? Label.MISSING
                : Label.of(parts.stream().map(KeyColumns::asPart).collect(Collectors.joining("|")));
    }

    /** Design files store this spelling. */
    private static String asPart(Label label) {
        boolean decimal = !Double.isNaN(label.number()) && label.text().charAt(0) <= '9';
        return decimal
                ? new BigDecimal(label.text()).stripTrailingZeros().toPlainString()
                : label.text().replace("\\", "\\\\").replace("|", "\\|");
    }

    /** Refuses a row without a stratum or PSU. */
    public void requireComplete(PsuKey key, Supplier<String> where) {
        if (key.stratum().isMissing() || key.psu().isMissing()) {
            boolean stratum = key.stratum().isMissing();
            List<String> columns = stratum ? strata : unit();
            String kind = rowsArePsus() ? "id" : "PSU";
            throw new InputException(
                    "The " + (stratum ? "stratum" : kind)
                            + (columns.size() == 1 ? " (column " : " (one of the columns ") + quoted(columns)
                            + ") is missing in " + where.get() + ".",
                    "Fill it in, or remove the row if it is not part of the sample.");
        }
    }

    /** "'state' and 'county'". */
    public static String quoted(List<String> columns) {
        return Phrases.list(columns.stream().map(name -> "'" + name + "'").toList());
    }

    /** "PSU 2 of stratum 17". */
    public String describe(PsuKey key) {
        String part = key.secondStage().isMissing() ? "" : "second-stage unit " + key.secondStage() + " of ";
        String kind = id != null ? "id " : "RowID ";
        return part
                + (rowsArePsus() ? kind : "PSU ")
                + key.psu()
                + (strata.isEmpty() ? "" : " of stratum " + key.stratum());
    }
}
