package org.halfsample.replicate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.halfsample.table.Column;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Plausible values and multiple imputations. The analysis is run on each, and the results are combined by Rubin's
 * rules: V = mean(V_m) + (1 + 1/M) B, where B is the variance between the M estimates.
 */
public final class Imputations {
    /** Data without imputations. */
    public static final Imputations NONE = new Imputations(List.of(), null, false);

    private final List<String> patterns;
    private final @Nullable String column;
    private final boolean firstOnly;

    private Imputations(List<String> patterns, @Nullable String column, boolean firstOnly) {
        this.patterns = patterns.stream().distinct().toList();
        this.column = column;
        this.firstOnly = firstOnly;
    }

    /**
     * Values in numbered columns. In a pattern such as {@code PV#MATH} the # stands for the number. Any of its columns,
     * or the pattern itself, then names the whole set in an analysis.
     *
     * @param patterns a pattern for each set of columns. The sets must be of one size
     * @return those imputations
     * @throws InputException if a pattern does not have exactly one #
     */
    public static Imputations inColumns(List<String> patterns) {
        for (String pattern : patterns) {
            if (pattern.chars().filter(letter -> letter == '#').count() != 1) {
                throw new InputException(
                        "The pattern '" + pattern + "' for plausible values needs one # where their number stands.",
                        "Write, for example, PV#MATH for PV1MATH to PV10MATH.");
            }
        }
        return new Imputations(patterns, null, false);
    }

    /**
     * Copies of the data that follow each other in one table, told apart by this column.
     *
     * @param column the column that numbers the copies from 1
     * @return those imputations
     */
    public static Imputations inRows(String column) {
        return new Imputations(List.of(), column, false);
    }

    /**
     * Takes the sampling variance from the first value alone, as TIMSS did before 2015.
     *
     * @param value true for the first alone, false for the mean of all, which is the default
     * @return a copy with this setting
     */
    public Imputations withFirstSamplingVariance(boolean value) {
        return new Imputations(patterns, column, value);
    }

    /** Whether there are imputations. */
    @Internal
    public boolean isPresent() {
        return column != null || !patterns.isEmpty();
    }

    /** Whether the sampling variance is that of the first imputation alone. */
    @Internal
    public boolean hasFirstSamplingVariance() {
        return firstOnly;
    }

    /** The column that tells stacked copies of the data apart; null if there are none. */
    @Internal
    public @Nullable String copyColumn() {
        return column;
    }

    /** The name by which an analysis reads a column: its pattern if it has one. */
    @Internal
    public String resolve(String name) {
        return patterns.stream()
                .filter(pattern -> regex(pattern).matcher(name).matches())
                .findFirst()
                .orElse(name);
    }

    /** The names by which an analysis reads these columns, each once. */
    @Internal
    public List<String> resolve(List<String> names) {
        return names.stream().map(this::resolve).distinct().toList();
    }

    /** The columns of one imputation. Patterns that none of the analysed columns uses are refused. */
    @Internal
    public Schema schema(Schema data, Collection<String> analysed) {
        List<String> named = namedInExpressions(data, analysed);
        for (String pattern : patterns) {
            if (!analysed.contains(pattern) && !named.contains(pattern)) {
                columns(pattern, data);
                throw new InputException(
                        "None of the analysed columns belongs to the plausible values '" + pattern + "'.",
                        "Choose one of them as a variable, or remove the pattern.");
            }
        }
        if (column != null) {
            data.indexOf(column);
        }
        List<Column> columns = new ArrayList<>(data.columns());
        aliases(data, 0)
                .forEach((alias, name) ->
                        columns.add(new Column(alias, data.column(name).type())));
        return Schema.of(columns);
    }

    /** What the analysed columns are defined by, and the rows are filtered by, under the names of its sets. */
    private List<String> namedInExpressions(Schema data, Collection<String> analysed) {
        for (String name : resolve(data.lineage().fixed())) {
            if (patterns.contains(name)) {
                throw new InputException(
                        "An expression names the plausible values '" + name + "' before a join or a stacking, so it"
                                + " cannot be computed for each of them.",
                        "Join and stack first, and then define and filter.");
            }
        }
        List<String> named = resolve(data.lineage().inputs(analysed));
        for (String name : named) {
            if (!data.has(name) && !patterns.contains(name)) {
                throw new InputException(
                        "An expression names '" + name + "', which is not declared as a set of plausible values.",
                        "Declare it " + Setting.PLAUSIBLE_VALUES.hint() + ".");
            }
        }
        return named;
    }

    /** For each plausible value, the column that each pattern stands for. Without patterns it is one empty map. */
    @Internal
    public List<Map<String, String>> aliases(Schema data) {
        int count = patterns.isEmpty() ? 1 : columns(patterns.get(0), data).size();
        return IntStream.range(0, count).mapToObj(m -> aliases(data, m)).toList();
    }

    private Map<String, String> aliases(Schema data, int imputation) {
        Map<String, String> aliases = new LinkedHashMap<>();
        for (String pattern : patterns) {
            List<String> own = columns(pattern, data);
            List<String> first = columns(patterns.get(0), data);
            if (own.size() != first.size()) {
                throw new InputException(
                        "'" + patterns.get(0) + "' has " + first.size() + " plausible values, but '" + pattern
                                + "' has " + own.size() + ".",
                        "Analyse together only sets of the same size.");
            }
            aliases.put(pattern, own.get(imputation));
        }
        return aliases;
    }

    private static List<String> columns(String pattern, Schema data) {
        Pattern regex = regex(pattern);
        List<String> found = data.names().stream()
                .filter(name -> regex.matcher(name).matches())
                .sorted(Comparator.comparing(Label::of))
                .toList();
        if (found.size() < 2) {
            throw new InputException(
                    "The pattern '" + pattern + "' for plausible values matches "
                            + Phrases.count(found.size(), "column.", "columns."),
                    "It needs at least two; the # stands for digits.");
        }
        return found;
    }

    private static Pattern regex(String pattern) {
        int at = pattern.indexOf('#');
        return Pattern.compile(
                Pattern.quote(pattern.substring(0, at)) + "\\d+" + Pattern.quote(pattern.substring(at + 1)));
    }
}
