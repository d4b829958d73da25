package org.halfsample.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.Imputations;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.table.Column;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;

/**
 * The settings that all analyses share.
 *
 * @param groups the columns within whose groups the statistic is estimated, as the user named them
 * @param confidence the confidence level
 * @param imputations the plausible values or imputations
 */
@Internal
public record Scope(List<String> groups, double confidence, Imputations imputations) {
    /** All rows as one group, without imputations. */
    public static final Scope DEFAULT = new Scope(List.of(), Confidence.DEFAULT_LEVEL, Imputations.NONE);

    /** The same within the groups of these columns. */
    public Scope withBy(List<String> columns) {
        return new Scope(List.copyOf(columns), confidence, imputations);
    }

    /** The same at another confidence level. */
    public Scope withConfidence(double level) {
        return new Scope(groups, Confidence.check(level), imputations);
    }

    /** The same under other imputations. */
    public Scope withImputations(Imputations value) {
        return new Scope(groups, confidence, value);
    }

    /** The grouping columns, each once, with plausible values under their patterns. */
    public List<String> by() {
        return imputations.resolve(groups);
    }

    /** The columns of one imputation of the data, for an analysis of these variables. */
    public Schema schema(Schema data, List<String> variables) {
        return imputations.schema(
                data, Stream.concat(by().stream(), variables.stream()).toList());
    }

    /** The grouping columns among those of one imputation. */
    public List<Column> groupColumns(Schema one) {
        return by().stream().map(one::column).toList();
    }

    /** The columns of a table of estimates that has these keys after the groups, and these further figures. */
    public AnalysisSchemas schemas(Schema one, List<Column> keys, List<Column> further) {
        return new AnalysisSchemas(groupColumns(one), keys, further, imputations.isPresent());
    }

    /** " where sex = 1", or nothing without groups. */
    public String where(List<Label> domain) {
        return domain.isEmpty() ? "" : " where " + Phrases.classOf(by(), domain);
    }
}
