package org.halfsample.knime.dialog;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/** Holds in a dialog when the node's second input, which is optional, delivers something. */
public final class SecondInputConnected implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
        return dialog.getConstant(input -> input.getInPortSpec(1).isPresent());
    }
}
