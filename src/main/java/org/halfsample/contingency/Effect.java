package org.halfsample.contingency;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.table.InputException;

/**
 * A term of a categorical model, in sum-to-zero coding: the last level of a factor is -1 in all of its columns.
 *
 * @param crossed the factor of a main effect, or the factors of an interaction
 * @param within factors at each of whose levels the effect has parameters of its own
 */
public record Effect(List<String> crossed, List<String> within) {
    /**
     * Refuses an effect of nothing, or with a factor twice.
     *
     * @param crossed the factor of a main effect, or the factors of an interaction
     * @param within factors at each of whose levels the effect has parameters of its own
     * @throws InputException if no factor is crossed, or one occurs twice
     */
    public Effect {
        crossed = List.copyOf(crossed);
        within = List.copyOf(within);
        List<String> all = Stream.concat(crossed.stream(), within.stream()).toList();
        if (crossed.isEmpty() || new HashSet<>(all).size() < all.size()) {
            throw new InputException(
                    "There can be no effect of " + all + ".",
                    "Give one or more different factors, and nest only within others.");
        }
    }

    /**
     * A main effect or an interaction.
     *
     * @param crossed one factor, or several for their interaction
     * @return the effect
     * @throws InputException if there is no factor, or one occurs twice
     */
    public static Effect of(String... crossed) {
        return new Effect(List.of(crossed), List.of());
    }

    /**
     * This effect, nested in the levels of some factors.
     *
     * @param factors those factors
     * @return the nested effect
     * @throws InputException if a factor occurs twice
     */
    public Effect nestedIn(String... factors) {
        return new Effect(crossed, List.of(factors));
    }

    /** The effect as the command line spells it, such as "sex:pressure(age)". */
    @Override
    public String toString() {
        return String.join(":", crossed) + (within.isEmpty() ? "" : "(" + String.join(":", within) + ")");
    }
}
