package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

public interface EffectPredicateProvider {
    EffectPredicate init(PredicateInitializer dialog);

    interface PredicateInitializer {
        <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> reference);

        BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> reference);

        EffectPredicate getConstant(Predicate<NodeParametersInput> test);

        EffectPredicate getPredicate(Class<? extends EffectPredicateProvider> provider);

        interface BooleanReference {
            EffectPredicate isTrue();

            EffectPredicate isFalse();
        }

        interface EnumReference<E extends Enum<E>> {
            @SuppressWarnings("unchecked")
            EffectPredicate isOneOf(E... values);
        }
    }
}
