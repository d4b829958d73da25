package org.halfsample.model.terms;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/**
 * What the data decide about a regression in one run: the reference levels, the collinear terms and the bases. A
 * coefficient must mean the same in every imputation, so where a later one overturns a choice, all are read again.
 */
@Internal
public final class Choices {
    public final Bases bases = new Bases();
    public final Spellings spellings = new Spellings();

    private final Map<Integer, Reference> overall = new HashMap<>();
    private final Map<List<Label>, InDomain> domains = new HashMap<>();
    private boolean overturned;

    /** The reference of a factor that has these levels in this imputation: the chosen one, or the first in all. */
    public Label reference(int factor, List<Label> levels, Label chosen) {
        return overall.computeIfAbsent(factor, key -> new Reference(levels)).choose(levels, chosen);
    }

    /** The same in a domain, which may lack the overall reference. It is missing if no level is in every imputation. */
    public Label reference(List<Label> domain, int factor, List<Label> levels, Label preferred) {
        return in(domain)
                .references
                .computeIfAbsent(factor, key -> new Reference(levels))
                .choose(levels, preferred);
    }

    /** The values of the numeric predictors at which all imputations' effects are compared: the first one's shifts. */
    public double[] origin(List<Label> domain, double[] shifts) {
        InDomain own = in(domain);
        if (own.origin.length == 0) {
            own.origin = shifts;
        }
        return own.origin;
    }

    /** Whether a regressor is left out of all imputations because it is collinear in some. */
    public boolean isExcluded(List<Label> domain, String regressor) {
        return in(domain).excluded.contains(regressor);
    }

    /** Notes what became of a regressor that has rows in this imputation. */
    public void note(List<Label> domain, String regressor, boolean kept) {
        (kept ? in(domain).kept : in(domain).collinear).add(regressor);
    }

    /** After the last imputation, settles what was in doubt, and tells whether the data must be read again. */
    public boolean revise() {
        // What is collinear depends on the references and the bases, so those are settled first.
        boolean unsettled = bases.revise() || overturned;
        boolean again = unsettled;
        for (Map.Entry<List<Label>, InDomain> domain : domains.entrySet()) {
            InDomain own = domain.getValue();
            if (!unsettled && !Collections.disjoint(own.kept, own.collinear)) {
                own.excluded.addAll(own.collinear);
                bases.forget(domain.getKey());
                again = true;
            }
            own.kept.clear();
            own.collinear.clear();
        }
        overturned = false;
        return again;
    }

    private InDomain in(List<Label> domain) {
        return domains.computeIfAbsent(domain, key -> new InDomain());
    }

    /** The choices in one domain. Regressors go by their names. */
    private static final class InDomain {
        final Map<Integer, Reference> references = new HashMap<>();
        final Set<String> kept = new HashSet<>();
        final Set<String> collinear = new HashSet<>();
        final Set<String> excluded = new HashSet<>();
        double[] origin = {};
    }

    /** A factor's reference, among the levels that all imputations so far have. */
    private final class Reference {
        private final SortedSet<Label> common;
        private @Nullable Label last;

        Reference(List<Label> levels) {
            this.common = new TreeSet<>(levels);
        }

        Label choose(List<Label> levels, Label preferred) {
            common.retainAll(new HashSet<>(levels));
            Label first = common.isEmpty() ? Label.MISSING : common.first();
            Label choice =
                    common.contains(preferred) ? common.tailSet(preferred).first() : first;
            overturned |= last != null && !last.equals(choice);
            last = choice;
            return choice;
        }
    }
}
