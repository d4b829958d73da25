package org.halfsample.knime.regression;

import org.halfsample.model.Ties;
import org.knime.node.parameters.widget.choices.Label;

/** The rules for tied events in a dialog. */
enum TiesChoice {
    @Label(value = "Breslow", description = "Each tied event faces the whole risk set.")
    BRESLOW(Ties.BRESLOW),
    @Label(value = "Efron", description = "Nearer the truth where many events are tied. It is R's default.")
    EFRON(Ties.EFRON);

    final Ties rule;

    TiesChoice(Ties rule) {
        this.rule = rule;
    }
}
