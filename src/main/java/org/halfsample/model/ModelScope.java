package org.halfsample.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.Imputations;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.table.Column;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;

/**
 * The settings that all models share.
 *
 * @param groups the columns within whose groups the model is fitted, as the user named them
 * @param confidence the confidence level
 * @param imputations the plausible values or imputations
 */
record ModelScope(List<String> groups, double confidence, Imputations imputations) {
    static final ModelScope DEFAULT = new ModelScope(List.of(), 0.95, Imputations.NONE);

    ModelScope withBy(List<String> columns) {
        return new ModelScope(List.copyOf(columns), confidence, imputations);
    }

    ModelScope withConfidence(double level) {
        return new ModelScope(groups, Confidence.check(level), imputations);
    }

    ModelScope withImputations(Imputations value) {
        return new ModelScope(groups, confidence, value);
    }

    List<String> by() {
        return imputations.resolve(groups);
    }

    /** The columns of one imputation of the data, for a model of these variables. */
    Schema schema(Schema data, List<String> variables) {
        return imputations.schema(
                data, Stream.concat(by().stream(), variables.stream()).toList());
    }

    AnalysisSchemas schemas(Schema one, List<Column> keys, List<Column> further) {
        return new AnalysisSchemas(by().stream().map(one::column).toList(), keys, further, imputations.isPresent());
    }

    /** Runs a pass on each imputation, and gathers their results and warnings. */
    <T> Outcome<List<T>> each(
            DataSource data,
            SurveyDesign design,
            Execution execution,
            BiFunction<DataSource, Execution, Outcome<T>> pass) {
        design.outline().check(data.schema());
        List<DataSource> views = imputations.views(data, design, execution.part(0, 0));
        List<T> results = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (DataSource view : views) {
            Outcome<T> outcome = pass.apply(
                    view,
                    execution.part((double) results.size() / views.size(), (results.size() + 1.0) / views.size()));
            results.add(outcome.value());
            warnings.addAll(outcome.warnings());
        }
        return new Outcome<>(results, List.copyOf(warnings));
    }

    /** " where sex = 1", or nothing without groups. */
    String where(List<Label> domain) {
        return domain.isEmpty() ? "" : " where " + Phrases.classOf(by(), domain);
    }
}
