package org.halfsample.design;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Outcome;
import org.halfsample.table.Setting;

/** Linearises where replicates that nobody chose would be too many, so that a default never refuses. */
@Internal
public final class Fallback {
    /** How the warning of it starts. */
    public static final String NOTICE =
            "Standard errors are linearised, since the default replicates would be too many.";

    private Fallback() {}

    /** Whether a design's replicates give way to linearisation if they are too many for some work. */
    public static boolean appliesTo(SurveyDesign design) {
        return design.source() instanceof Replicates.OfUnits own && own.scheme().byDefault() && design.isLinearisable();
    }

    /** Does some work with a design, and again without its replicates if they were the default and too many for it. */
    public static <T> Outcome<T> run(SurveyDesign design, Function<SurveyDesign, Outcome<T>> work) {
        try {
            return work.apply(design);
        } catch (InputException e) {
            if (!e.isExcess() || !appliesTo(design)) {
                throw e;
            }
            Outcome<T> linearised = work.apply(design.withoutReplicates());
            return new Outcome<>(
                    linearised.value(),
                    Stream.concat(notice(e).stream(), linearised.warnings().stream())
                            .toList());
        }
    }

    /** The warning that takes the place of this refusal. */
    static List<String> notice(InputException excess) {
        return List.of(NOTICE + " " + excess.problem() + " Name a method to choose for yourself "
                + Setting.METHOD.hint() + ".");
    }
}
