package org.halfsample.knime.regression;

import java.util.Set;
import org.halfsample.model.Family;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** The kinds of regression in a dialog, and which controls each shows. */
enum FamilyChoice {
    @Label(value = "Linear", description = "The mean of a number, by weighted least squares.")
    LINEAR(Family.LINEAR),
    @Label(value = "Logistic", description = "The log odds of an event, with odds ratios.")
    LOGISTIC(Family.LOGISTIC),
    @Label(value = "Prevalence ratios", description = "The log probability of an event, by Poisson's equations.")
    PREVALENCE(Family.PREVALENCE),
    @Label(value = "Probit", description = "The normal quantile of an event's probability.")
    PROBIT(Family.PROBIT),
    @Label(value = "Ordinal logit", description = "The log odds of a higher level, the same at every cut point.")
    ORDINAL(Family.ORDINAL),
    @Label(value = "Multinomial logit", description = "The log odds of each level against a reference level.")
    MULTINOMIAL(Family.MULTINOMIAL),
    @Label(value = "Poisson", description = "The log rate of a count, with rate ratios.")
    POISSON(Family.POISSON),
    @Label(value = "Gamma", description = "The log mean of a positive amount, with ratios of means.")
    GAMMA(Family.GAMMA),
    @Label(value = "Cox", description = "The log hazard of an event over time, with hazard ratios.")
    COX(Family.COX);

    static final Set<FamilyChoice> WITH_EVENT = Set.of(LOGISTIC, PREVALENCE, PROBIT, COX);

    final Family family;

    FamilyChoice(Family family) {
        this.family = family;
    }

    interface Ref extends ParameterReference<FamilyChoice> {}

    /** Whether the model is one of some. */
    abstract static class IsOneOf implements EffectPredicateProvider {
        private final FamilyChoice[] choices;

        IsOneOf(FamilyChoice... choices) {
            this.choices = choices;
        }

        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(Ref.class).isOneOf(choices);
        }
    }

    static final class HasEvent extends IsOneOf {
        HasEvent() {
            super(LOGISTIC, PREVALENCE, PROBIT, COX);
        }
    }

    /** Whether a control offers the response's values. */
    static final class HasValues extends IsOneOf {
        HasValues() {
            super(LOGISTIC, PREVALENCE, PROBIT, ORDINAL, MULTINOMIAL, COX);
        }
    }

    static final class IsBinomial extends IsOneOf {
        IsBinomial() {
            super(LOGISTIC, PROBIT);
        }
    }

    static final class IsPoisson extends IsOneOf {
        IsPoisson() {
            super(POISSON);
        }
    }

    static final class IsOrdinal extends IsOneOf {
        IsOrdinal() {
            super(ORDINAL);
        }
    }

    static final class IsCox extends IsOneOf {
        IsCox() {
            super(COX);
        }
    }

    static final class AbsorbsIntercept extends IsOneOf {
        AbsorbsIntercept() {
            super(ORDINAL, COX);
        }
    }

    static final class IsMultinomial extends IsOneOf {
        IsMultinomial() {
            super(MULTINOMIAL);
        }
    }
}
