package org.halfsample.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.halfsample.table.expression.Definition;

/**
 * Named linear combinations and smooth functions of any analysis's estimates, such as {@code ratio = [sex=2] /
 * [sex=1]}, with joint tests. Square brackets hold an estimate's keys. Where they leave a key open, the contrast is
 * made
 * for each of its values.
 *
 * <p>A function is taken in each replicate, or linearised with the design. It has the least of its estimates' degrees
 * of freedom, and under imputations no more than Barnard and Rubin's.
 */
public final class Contrasts {
    /** The columns of {@link ContrastResults#contrasts()}. */
    public static final Schema SCHEMA = AnalysisSchemas.withNote(Column.join(
            Column.all(ColumnType.TEXT, "contrast", "within"),
            AnalysisSchemas.INFERENCE,
            Column.all(ColumnType.DOUBLE, "t", "p_value")));

    /** The columns of {@link ContrastResults#tests()}. */
    public static final Schema TEST_SCHEMA = AnalysisSchemas.withNote(Column.join(
            Column.all(ColumnType.TEXT, "contrasts", "within"),
            Column.all(ColumnType.DOUBLE, "chi_square", "f", "df1", "df2", "p_value")));

    private final List<Definition> definitions;
    private final List<List<String>> joint;
    private final double confidence;

    private Contrasts(List<Definition> definitions, List<List<String>> joint, double confidence) {
        this.definitions = definitions;
        this.joint = joint;
        this.confidence = confidence;
    }

    /**
     * Reads some contrasts, which get 95% intervals.
     *
     * @param contrasts each as {@code NAME = EXPRESSION}, with + - * / ^, sqrt, exp, log, log2 and log10
     * @return the contrasts
     * @throws InputException if there is none, one is not understood, or two have the same name
     */
    public static Contrasts of(List<String> contrasts) {
        List<Definition> definitions = contrasts.stream().map(Definition::parse).toList();
        if (definitions.isEmpty()) {
            throw new InputException(
                    "There is no contrast.",
                    "Write one, such as difference = [sex=2] - [sex=1] " + Setting.CONTRASTS.hint() + ".");
        }
        Set<String> names = new HashSet<>();
        for (Definition definition : definitions) {
            Formula.check(definition.expression());
            if (!names.add(definition.name())) {
                throw new InputException("Two contrasts are named '" + definition.name() + "'.", "Rename one.");
            }
        }
        return new Contrasts(definitions, List.of(), Confidence.DEFAULT_LEVEL);
    }

    /**
     * Adds a test that some contrasts are all 0. Without any, there is one test of all contrasts.
     *
     * @param names their names
     * @return the new contrasts
     * @throws InputException if a name is unknown
     */
    public Contrasts withJointTest(List<String> names) {
        if (names.isEmpty() || !names().containsAll(names)) {
            throw new InputException(
                    "The joint test of '" + String.join(", ", names) + "' names what is no contrast.",
                    "Choose among " + Phrases.list(names()) + ".");
        }
        List<String> each = names.stream().distinct().toList();
        return new Contrasts(
                definitions, Stream.concat(joint.stream(), Stream.of(each)).toList(), confidence);
    }

    /**
     * Sets the confidence level.
     *
     * @param level between 0 and 1
     * @return the new contrasts
     * @throws InputException if it is not
     */
    public Contrasts withConfidence(double level) {
        return new Contrasts(definitions, joint, Confidence.check(level));
    }

    /**
     * Takes the contrasts of an analysis's results.
     *
     * @param results the estimates
     * @return the contrasts and their tests
     * @throws InputException if a reference fits no estimate
     */
    public Outcome<ContrastResults> applyTo(AnalysisResults results) {
        return applyTo(Sources.of(results.set()));
    }

    /**
     * Takes the contrasts of a table of estimates in each of their replicates.
     *
     * @param estimates the table, whose keys stand before the column 'estimate'
     * @param replicates the same analysis's replicate estimates
     * @param design the design with which they were made
     * @return the contrasts and their tests
     * @throws InputException if a reference fits no estimate, or the replicates do not give the table's standard errors
     */
    public Outcome<ContrastResults> applyTo(DataSource estimates, DataSource replicates, SurveyDesign design) {
        return applyTo(Sources.ofReplicates(EstimateTable.read(estimates), replicates, design));
    }

    /**
     * Takes the contrasts of a table of estimates by the delta method.
     *
     * @param estimates the table, whose keys stand before the column 'estimate', with all its rows in their order
     * @param covariances the same analysis's covariances
     * @return the contrasts and their tests
     * @throws InputException if a reference fits no estimate, or the covariances do not give the table's standard
     *     errors
     */
    public Outcome<ContrastResults> applyTo(DataSource estimates, DataSource covariances) {
        return applyTo(Sources.ofCovariances(EstimateTable.read(estimates), covariances));
    }

    /** Checks the columns of a table of estimates. */
    @Internal
    public static void check(Schema estimates) {
        EstimateTable.keyColumns(estimates);
    }

    /** A reference to one of a table's estimates, to show how those are written; empty if the table has none. */
    @Internal
    public static String example(DataSource estimates) {
        Keys keys = Keys.read(estimates, EstimateTable.keyColumns(estimates.schema()));
        return keys.rows().isEmpty() ? "" : keys.example();
    }

    private Outcome<ContrastResults> applyTo(Known known) {
        List<Instance> instances = definitions.stream()
                .flatMap(definition -> Instance.of(definition, known.keys()).stream())
                .toList();
        Known.Chosen chosen = known.chooser()
                .apply(instances.stream()
                        .flatMap(instance -> instance.rows().values().stream())
                        .distinct()
                        .toList());
        return new ContrastReport(chosen, new Confidence(confidence))
                .of(instances, joint.isEmpty() ? List.of(names()) : joint);
    }

    private List<String> names() {
        return definitions.stream().map(Definition::name).toList();
    }
}
