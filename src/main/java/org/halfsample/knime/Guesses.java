package org.halfsample.knime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.design.DesignProposal;
import org.halfsample.design.known.UsualNames;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.node.parameters.NodeParametersInput;

/**
 * First settings for a node that has just been connected, from the names that producers commonly give their columns. A
 * column is proposed only if it is the one candidate, because a wrong design gives wrong numbers without any error.
 */
public final class Guesses {
    private static final Pattern RESPONSE = pattern("respon(se|ded|dent)(_?status)?");
    private static final Pattern NUMBERED = Pattern.compile("(.*\\D)\\d+");
    private static final Set<String> AFTER_GROUPS = Set.of("variable", "statistic", "term", "first", "replicate");
    private static final int FEWEST_REPLICATES = 8;
    private static final int MOST_VARIABLES = 20;

    private final List<Column> columns;
    private final NodeParametersInput input;

    /** Takes the columns of a node's first input, if they are known. */
    public Guesses(NodeParametersInput input) {
        this.input = input;
        this.columns =
                input.getInTableSpec(0).map(spec -> Schemas.of(spec).columns()).orElse(List.of());
    }

    /** The full-sample weight: the column that the replicates are named after, or else one named like a weight. */
    public String weight() {
        String prefix = replicatePrefix();
        List<String> numeric = names(column -> column.type() != ColumnType.TEXT)
                .filter(name -> prefix.isEmpty() || !prefix.equals(prefixOf(name)))
                .toList();
        return numeric.contains(prefix) ? prefix : only(numeric.stream().filter(UsualNames.WEIGHT.asMatchPredicate()));
    }

    /** The designs that the columns' names suggest. */
    public List<DesignProposal> proposals() {
        return DesignProposal.of(Schema.of(columns));
    }

    /** The column of strata; empty if there is no single candidate. */
    public String strata() {
        return named(UsualNames.STRATA);
    }

    /** The column of PSUs; empty if there is no single candidate. */
    public String psu() {
        return named(UsualNames.PSU);
    }

    /** The column of response codes; empty if there is no single candidate. */
    public String response() {
        return named(RESPONSE);
    }

    /** The prefix of the only long run of numbered numeric columns; empty if there is none. */
    public String replicatePrefix() {
        return only(runs());
    }

    /** The prefixes of the long runs of numbered numeric columns. */
    private Stream<String> runs() {
        Map<String, Long> runs = names(column -> column.type() != ColumnType.TEXT)
                .map(Guesses::prefixOf)
                .filter(prefix -> !prefix.isEmpty())
                .collect(Collectors.groupingBy(prefix -> prefix, Collectors.counting()));
        return runs.entrySet().stream()
                .filter(run -> run.getValue() >= FEWEST_REPLICATES)
                .map(Map.Entry::getKey);
    }

    /** The decimal columns that are neither in the design nor named like weights, unless there are very many. */
    public String[] measurements() {
        Set<String> used = ofDesign();
        List<String> runs = runs().toList();
        String[] found = names(column -> column.type() == ColumnType.DOUBLE && !used.contains(column.name()))
                .filter(name -> !UsualNames.WEIGHT.matcher(name).matches() && !runs.contains(prefixOf(name)))
                .toArray(String[]::new);
        return found.length > MOST_VARIABLES ? new String[0] : found;
    }

    /** The text and Boolean columns that the design on the second input does not use. */
    public List<String> categories() {
        Set<String> used = ofDesign();
        return names(column -> column.type() == ColumnType.TEXT || column.type() == ColumnType.BOOLEAN)
                .filter(name -> !used.contains(name))
                .toList();
    }

    /** The largest or smallest full-sample weight of the design on the second input, if KNIME knows it. */
    public Optional<Double> extremeWeight(boolean largest) {
        return input.getInPortSpec(1).map(spec -> ((DesignSpec) spec).outline().weight()).stream()
                .flatMap(weight -> input.getInTableSpec(0).stream()
                        .flatMap(DataTableSpec::stream)
                        .filter(column -> column.getName().equals(weight)))
                .findFirst()
                .map(column -> largest
                        ? column.getDomain().getUpperBound()
                        : column.getDomain().getLowerBound())
                .filter(DoubleValue.class::isInstance)
                .map(bound -> ((DoubleValue) bound).getDoubleValue());
    }

    /** The only grouping column of an estimating node's results; empty if there is none, or several. */
    public String group() {
        return only(names(column -> true).takeWhile(name -> !AFTER_GROUPS.contains(name)));
    }

    private Set<String> ofDesign() {
        return DesignSpec.columnsAmong(input.getInPortSpecs());
    }

    private String named(Pattern pattern) {
        return only(names(column -> pattern.matcher(column.name()).matches()));
    }

    private Stream<String> names(Predicate<Column> wanted) {
        return columns.stream().filter(wanted).map(Column::name);
    }

    private static String prefixOf(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.matches() ? numbered.group(1) : "";
    }

    private static String only(Stream<String> candidates) {
        List<String> found = candidates.limit(2).toList();
        return found.size() == 1 ? found.get(0) : "";
    }

    private static Pattern pattern(String names) {
        return Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }
}
