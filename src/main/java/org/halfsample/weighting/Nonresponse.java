package org.halfsample.weighting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.DesignOutline;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.step.PropensityShape.Role;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Options;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.halfsample.weighting.solver.MergedClasses;
import org.jspecify.annotations.Nullable;

/**
 * Moves the weight of nonrespondents to the respondents of their weighting class. Ineligible units take no part. Every
 * row needs one of the listed response codes.
 *
 * <p>With predictors, a respondent's weight is divided instead by its fitted probability in a weighted logistic model.
 * Units of unknown eligibility first pass their weight to all those whose eligibility is known, by class or by a second
 * model with the same predictors. The share that ineligible units receive goes as their own weight does.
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
    private static final Options.Key<List<String>> UNKNOWN = Options.Key.of(List.of());
    private static final Options.Key<List<String>> PREDICTORS = Options.Key.of(List.of());
    private static final Options.Key<List<String>> CATEGORICAL = Options.Key.of(List.of());
    private static final Options.Key<Integer> PROPENSITY_CLASSES = Options.Key.of(0);
    private static final Options.Key<Merging> MERGING = Options.Key.optional();
    private static final int MOST_PROPENSITY_CLASSES = 100;

    final String column;

    private final Options options;

    /** What a response code means, in the order of {@code ResponseCounts}. */
    enum Status {
        RESPONDENT,
        NONRESPONDENT,
        INELIGIBLE,
        UNKNOWN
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
     * Sets the codes of units of which it is not known whether they belong to the population.
     *
     * @param codes the codes as text. By default there are none
     * @return a copy with this setting
     */
    public Nonresponse withUnknownCodes(List<String> codes) {
        return with(UNKNOWN, List.copyOf(codes));
    }

    /**
     * Models the propensity to respond on these columns, in place of weighting classes. Text is categorical.
     *
     * @param columns the predictors, or none for weighting classes
     * @return a copy with this setting
     */
    public Nonresponse withPredictors(List<String> columns) {
        return with(PREDICTORS, List.copyOf(columns));
    }

    /**
     * Sets predictors whose numbers are codes of categories. They need not be among the other predictors.
     *
     * @param columns those predictors
     * @return a copy with this setting
     */
    public Nonresponse withCategoricalPredictors(List<String> columns) {
        return with(CATEGORICAL, List.copyOf(columns));
    }

    /**
     * Makes weighting classes of the fitted propensity, each with about the same weight of eligible units. Every
     * replicate makes its own.
     *
     * @param count from 2 to 100; or 0, the default, to use the propensity directly
     * @return a copy with this setting
     * @throws InputException if the count is out of range
     */
    public Nonresponse withPropensityClasses(int count) {
        if (count != 0 && (count < 2 || count > MOST_PROPENSITY_CLASSES)) {
            throw new InputException(
                    "The number of classes of the propensity cannot be " + Phrases.whole(count) + ".",
                    "Choose from 2 to " + MOST_PROPENSITY_CLASSES + ", such as 5.");
        }
        return with(PROPENSITY_CLASSES, count);
    }

    /**
     * Merges small or extreme weighting classes. The details then say which were merged, and why.
     *
     * @param rule the rule, or null to merge none
     * @return a copy with this setting
     */
    public Nonresponse withMerging(@Nullable Merging rule) {
        return with(MERGING, rule);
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
        return withResponse(classes());
    }

    /** Some columns and then the response column. */
    List<String> withResponse(List<String> others) {
        return Stream.concat(others.stream(), Stream.of(column)).toList();
    }

    /** Whether rows with a status give or take weight, and so need their classes or predictors. */
    boolean takesPart(Status status) {
        return status != Status.INELIGIBLE || hasUnknown();
    }

    Role role(Status status) {
        if (status == Status.RESPONDENT) {
            return Role.RESPONDENT;
        }
        return status == Status.INELIGIBLE && keepIneligible() ? Role.KEPT : Role.DROPPED;
    }

    long rowsAfter(ResponseTotals all) {
        return all.rows(Status.RESPONDENT) + (keepIneligible() ? all.rows(Status.INELIGIBLE) : 0);
    }

    /** How the step's description starts. */
    String title() {
        return "nonresponse" + (hasUnknown() ? " and unknown eligibility" : "") + " by '" + column + "'";
    }

    private List<String> codes(Status status) {
        return switch (status) {
            case RESPONDENT -> respondents();
            case NONRESPONDENT -> nonrespondents();
            case INELIGIBLE -> ineligible();
            case UNKNOWN -> options.get(UNKNOWN);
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
        checkModel(design, data);
        if (classes().contains(column)) {
            throw new InputException(
                    "Column '" + column + "' is both the response and a class.", "Remove it from the classes.");
        }
        for (String code : Stream.of(respondents(), nonrespondents(), ineligible(), codes(Status.UNKNOWN))
                .flatMap(List::stream)
                .toList()) {
            if (statuses(Label.of(code)).size() > 1) {
                throw new InputException(
                        "The response code " + code + " has more than one meaning.",
                        "List it only once among the codes of all meanings.");
            }
        }
        return design.adjusted(predictors().isEmpty() ? columns() : withResponse(predictors()));
    }

    private void checkModel(DesignOutline design, Schema data) {
        predictors().forEach(data::indexOf);
        if (predictors().contains(column)) {
            throw new InputException(
                    "Column '" + column + "' is both the response and a predictor.", "Remove it from the predictors.");
        }
        if (!predictors().isEmpty() && (!classes().isEmpty() || merging() != null)) {
            throw new InputException(
                    "There are both predictors of response and " + (classes().isEmpty() ? "a rule for merging " : "")
                            + "weighting classes.",
                    "Keep one of the two. A column of classes can be a categorical predictor.");
        }
        if (propensityClasses() > 0 && predictors().isEmpty()) {
            throw new InputException(
                    "Classes of the propensity need a model of response.",
                    "Choose its predictors " + Setting.RESPONSE_PREDICTORS.hint() + ".");
        }
        if (propensityClasses() > 0) {
            Fitting.requireReplicates(design, everyReplicate(), "Making classes of the propensity");
        }
    }

    @Override
    public Schema detailSchema(Schema data) {
        if (!predictors().isEmpty()) {
            return PropensityFit.DETAIL_SCHEMA;
        }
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
                        "max_replicate_factor"),
                hasUnknown()
                        ? List.of(
                                new Column("unknown", ColumnType.LONG),
                                new Column("eligibility_factor", ColumnType.DOUBLE))
                        : List.of(),
                merging() == null ? List.of() : MergedClasses.COLUMNS);
        return Schema.grouped(classes().stream().map(data::column).toList(), own, List.of());
    }

    @Override
    public Outcome<Adjusted> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        outline(design.outline(), data.schema());
        return Fitting.run(
                design,
                propensityClasses() == 0 || !everyReplicate(),
                own -> predictors().isEmpty()
                        ? new NonresponseFit(this, data.allRows(), own, execution).run()
                        : PropensityFit.run(this, data.allRows(), own, execution));
    }

    List<String> predictors() {
        return Stream.concat(options.get(PREDICTORS).stream(), options.get(CATEGORICAL).stream())
                .distinct()
                .toList();
    }

    /** Whether a predictor is categorical by its type or by choice. */
    boolean isCategorical(String predictor, Schema data) {
        return options.get(CATEGORICAL).contains(predictor)
                || data.column(predictor).type() == ColumnType.TEXT;
    }

    int propensityClasses() {
        return options.get(PROPENSITY_CLASSES);
    }

    boolean hasUnknown() {
        return !codes(Status.UNKNOWN).isEmpty();
    }

    @Nullable
    Merging merging() {
        return options.find(MERGING);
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
