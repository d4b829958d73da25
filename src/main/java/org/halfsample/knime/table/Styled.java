package org.halfsample.knime.table;

import java.util.function.BiFunction;
import org.knime.node.parameters.widget.choices.Label;

/** A switch that follows the table's style unless it is set. */
enum Styled {
    @Label("As in the style")
    STYLE,
    @Label("Yes")
    YES,
    @Label("No")
    NO;

    /** Applies the switch to some settings, if it is set. */
    <S> S applyTo(S settings, BiFunction<S, Boolean, S> with) {
        return this == STYLE ? settings : with.apply(settings, this == YES);
    }
}
