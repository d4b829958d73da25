package org.halfsample.knime.variance;

import org.halfsample.knime.InputColumns;
import org.halfsample.knime.ReplicateTableParameters;
import org.halfsample.replicate.ReplicateVariance;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/** The settings and dialog of Replicate Variance. */
@LoadDefaultsForAbsentFields
final class ReplicateVarianceParameters extends ReplicateTableParameters {
    @Widget(title = "Covariances", description = "Fills the second table, which has a row for each pair of estimates.")
    @Layout(OutputSection.class)
    @Persist(configKey = "covariances")
    boolean covariances;

    @Widget(
            title = "Sampling variance from the first only",
            description = "Otherwise it is the mean of all imputations' sampling variances.")
    @Effect(predicate = Imputed.class, type = Effect.EffectType.SHOW)
    @Layout(OutputSection.class)
    @Persist(configKey = "firstOnly")
    boolean firstOnly;

    ReplicateVariance variance() {
        return ReplicateVariance.of(table()).withConfidence(confidence()).withFirstSamplingVariance(firstOnly);
    }

    static final class Imputed implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getConstant(input -> InputColumns.has(input, "imputation"));
        }
    }
}
