package org.halfsample.replicate;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Plausible values and multiple imputations. The analysis is run on each, and the results are combined by Rubin's
 * rules: V = mean(V_m) + (1 + 1/M) B, where B is the variance between the M estimates.
 */
public final class Imputations {
    /** Data without imputations. */
    public static final Imputations NONE = new Imputations(List.of(), null, false);

    private static final int MOST = 1000;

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

    /** Copies of the data that follow each other in one table, told apart by this column. */
    public static Imputations inRows(String column) {
        return new Imputations(List.of(), column, false);
    }

    /** Takes the sampling variance from the first value alone, as TIMSS did before 2015. */
    public Imputations withFirstSamplingVariance(boolean value) {
        return new Imputations(patterns, column, value);
    }

    /** Whether there are imputations. */
    @Internal
    public boolean isPresent() {
        return column != null || !patterns.isEmpty();
    }

    /** The variance of a design under these imputations. */
    @Internal
    public Variance variance(SurveyDesign design) {
        return new Variance(design.rule(), firstOnly);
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
        for (String pattern : patterns) {
            if (!analysed.contains(pattern)) {
                columns(pattern, data);
                throw new InputException(
                        "None of the analysed columns belongs to the plausible values '" + pattern + "'.",
                        "Choose one of them as a variable, or remove the pattern.");
            }
        }
        if (column != null) {
            data.indexOf(column);
        }
        return ImputationView.schema(data, aliases(data, 0));
    }

    /** The data of each imputation. */
    @Internal
    public List<DataSource> views(DataSource data, SurveyDesign design, Execution execution) {
        if (column != null) {
            return copies(data, column, design, execution).stream()
                    .<DataSource>map(label -> new ImputationView(data, Map.of(), column, label))
                    .toList();
        }
        if (patterns.isEmpty()) {
            return List.of(data);
        }
        return IntStream.range(0, columns(patterns.get(0), data.schema()).size())
                .<DataSource>mapToObj(m -> new ImputationView(data, aliases(data.schema(), m), null, Label.MISSING))
                .toList();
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

    private static List<Label> copies(DataSource data, String name, SurveyDesign design, Execution execution) {
        Scan scan = new Scan(data);
        LabelColumn labels = scan.labels(name);
        SortedMap<Label, Long> rows = new TreeMap<>();
        scan.run(execution, count -> {
            for (int i = 0; i < count && labels.size() <= MOST; i++) {
                rows.merge(labels.label(labels.codes()[i]), 1L, Long::sum);
            }
        });
        if (labels.size() > MOST || rows.size() < 2 || rows.containsKey(Label.MISSING)) {
            throw new InputException(
                    "Column '" + name + "' must number from 2 to " + Phrases.whole(MOST)
                            + " imputations and have no missing values.",
                    "Choose the column that says which copy of the data a row belongs to.");
        }
        if (rows.firstKey().number() == 0) {
            throw new InputException(
                    "Column '" + name + "' holds 0, which Stata, SPSS and R use for the data before imputation.",
                    "Filter those rows out, or number the imputations from 1.");
        }
        if (!design.steps().isEmpty()
                && design.rows()
                        >= rows.values().stream().mapToLong(Long::longValue).sum()) {
            throw new InputException(
                    "The design's weights were adjusted on all imputations together, so each has only a share"
                            + " of the population.",
                    "Make and adjust the design on the rows of one imputation.");
        }
        return List.copyOf(rows.keySet());
    }
}
