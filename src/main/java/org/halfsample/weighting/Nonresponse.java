package org.halfsample.weighting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.DesignOutline;
import org.halfsample.design.Fallback;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Options;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Moves the weight of nonrespondents to the respondents of their weighting class. Ineligible units take no part. Every
 * row needs one of the listed response codes.
 */
public final class Nonresponse implements Adjustment {
    /** The code of respondents unless others are chosen. */
    @Internal
    public static final String DEFAULT_RESPONDENT_CODE = "1";

    /** The same for nonrespondents. */
    @Internal
    public static final String DEFAULT_NONRESPONDENT_CODE = "0";

    private static final Options.Key<List<String>> CLASSES = Options.Key.of(List.of());
    private static final Options.Key<Boolean> KEEP_INELIGIBLE = Options.Key.of(false);
    private static final Options.Key<Boolean> EVERY_REPLICATE = Options.Key.of(DEFAULT_EVERY_REPLICATE);
    private static final Options.Key<List<String>> RESPONDENTS = Options.Key.of(List.of(DEFAULT_RESPONDENT_CODE));
    private static final Options.Key<List<String>> NONRESPONDENTS = Options.Key.of(List.of(DEFAULT_NONRESPONDENT_CODE));
    private static final Options.Key<List<String>> INELIGIBLE = Options.Key.of(List.of());

    final String column;

    private final Options options;

    /** What a response code means. */
    enum Status {
        RESPONDENT,
        NONRESPONDENT,
        INELIGIBLE
    }

    private Nonresponse(String column, Options options) {
        this.column = column;
        this.options = options;
    }

    /**
     * One class, and a column that is 1 or true for respondents and 0 or false for nonrespondents.
     *
     * @param responseColumn the column of response codes
     * @return the adjustment
     */
    public static Nonresponse of(String responseColumn) {
        return new Nonresponse(responseColumn, Options.DEFAULTS);
    }

    private <T> Nonresponse with(Options.Key<T> key, @Nullable T value) {
        return new Nonresponse(column, options.with(key, value));
    }

    /**
     * Sets the columns whose combinations are the weighting classes.
     *
     * @param columns the class columns, or none for a single class
     * @return a copy with this setting
     */
    public Nonresponse withClasses(List<String> columns) {
        return with(CLASSES, columns.stream().distinct().toList());
    }

    /**
     * Sets the codes of respondents.
     *
     * @param codes the codes as text, in place of 1 and true
     * @return a copy with this setting
     */
    public Nonresponse withRespondentCodes(List<String> codes) {
        return with(RESPONDENTS, List.copyOf(codes));
    }

    /**
     * Sets the codes of nonrespondents.
     *
     * @param codes the codes as text, in place of 0 and false
     * @return a copy with this setting
     */
    public Nonresponse withNonrespondentCodes(List<String> codes) {
        return with(NONRESPONDENTS, List.copyOf(codes));
    }

    /**
     * Sets the codes of units that turned out not to belong to the population.
     *
     * @param codes the codes as text. By default there are none
     * @return a copy with this setting
     */
    public Nonresponse withIneligibleCodes(List<String> codes) {
        return with(INELIGIBLE, List.copyOf(codes));
    }

    /**
     * Lets ineligible units keep their weights, for control totals that include them. By default they get 0.
     *
     * @param kept true to keep their weights
     * @return a copy with this setting
     */
    public Nonresponse withIneligibleKept(boolean kept) {
        return with(KEEP_INELIGIBLE, kept);
    }

    /**
     * Chooses between adjusting every replicate, the default, and reusing the full sample's factors.
     *
     * @param every true to adjust each replicate anew, which standard errors need
     * @return a copy with this setting
     */
    public Nonresponse withEveryReplicate(boolean every) {
        return with(EVERY_REPLICATE, every);
    }

    /** The class columns and then the response column. */
    List<String> columns() {
        return Stream.concat(classes().stream(), Stream.of(column)).toList();
    }

    private List<String> codes(Status status) {
        return switch (status) {
            case RESPONDENT -> respondents();
            case NONRESPONDENT -> nonrespondents();
            case INELIGIBLE -> ineligible();
        };
    }

    /** The meanings that a code was given. */
    List<Status> statuses(Label code) {

        return Arrays.stream(Status.values())
                .filter(status -> codes(status).stream()
                        .map(Label::of)
                        .anyMatch(listed -> listed.equals(code) || listed.number() == code.number()))
                .toList();
    }

    @Override
    public DesignOutline outline(DesignOutline design, Schema data) {
        design.check(data);
        columns().forEach(data::indexOf);
        if (classes().contains(column)) {
            throw new InputException(
                    "Column '" + column + "' is both the response and a class.", "Remove it from the classes.");
        }
        for (String code : Stream.of(respondents(), nonrespondents(), ineligible())
                .flatMap(List::stream)
                .toList()) {
            if (statuses(Label.of(code)).size() > 1) {
                throw new InputException(
                        "The response code " + code + " has more than one meaning.",
                        "List it only once among the respondent, nonrespondent and ineligible codes.");
            }
        }
        return design.adjusted(columns());
    }

    @Override
    public Schema detailSchema(Schema data) {
        List<Column> own = Column.join(
                Column.all(ColumnType.LONG, "respondents", "nonrespondents", "ineligible"),
                Column.all(
                        ColumnType.DOUBLE,
                        "response_rate",
                        "weighted_response_rate",
                        "total_before",
                        "total_after",
                        "total_wanted",
                        "factor",
                        "min_replicate_factor",
                        "max_replicate_factor"));
        return Schema.grouped(classes().stream().map(data::column).toList(), own, List.of());
    }

    @Override
    public Outcome<Adjusted> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        outline(design.outline(), data.schema());
        return Fallback.run(design, own -> new NonresponseFit(this, data.allRows(), own, execution).run());
    }

    List<String> classes() {
        return options.get(CLASSES);
    }

    boolean keepIneligible() {
        return options.get(KEEP_INELIGIBLE);
    }

    boolean everyReplicate() {
        return options.get(EVERY_REPLICATE);
    }

    private List<String> respondents() {
        return options.get(RESPONDENTS);
    }

    private List<String> nonrespondents() {
        return options.get(NONRESPONDENTS);
    }

    private List<String> ineligible() {
        return options.get(INELIGIBLE);
    }
}
