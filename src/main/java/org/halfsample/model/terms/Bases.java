package org.halfsample.model.terms;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;

/**
 * The {@link Basis} of each domain in one run, which all imputations share. A scan finds out that a domain needs one,
 * and the data are then read again.
 */
@Internal
public final class Bases {
    private final Map<List<Label>, Basis> used = new HashMap<>();
    private final Map<List<Label>, Basis> wanted = new HashMap<>();

    public Basis of(List<Label> domain) {
        return used.getOrDefault(domain, Basis.PLAIN);
    }

    /** Has some cases read in these bases. */
    public void applyTo(Cases cases, Domains domains) {
        if (!used.isEmpty()) {
            Map<Integer, Basis> byCode = new HashMap<>();
            cases.readIn(domain -> byCode.computeIfAbsent(domain, code -> of(domains.labels(code))));
        }
    }

    /** The regressors that the earlier ones do not determine, given the cross products of a domain's cases. */
    public Layout independent(Layout layout, double[][] matrix, Cases cases, int domain, List<Label> labels) {
        Basis basis = of(labels);
        if (basis.isPlain()) {
            // A basis is one of residuals on the intercept too.
            Basis better = layout.hasIntercept()
                    ? Basis.of(layout, matrix, variable -> cases.shift(variable, domain))
                    : Basis.PLAIN;
            if (!better.isPlain()) {
                wanted.putIfAbsent(labels, better);
            }
            return layout.independent(matrix);
        }
        Set<Integer> collinear = basis.collinear(layout, matrix, cases.resolutions());
        Layout rest =
                layout.only(regressor -> Collections.disjoint(regressor.term().numerics(), collinear));
        return rest.independent(layout.part(matrix, rest.regressors()));
    }

    /** After the last imputation, takes up the bases that were found wanting, and tells whether there are any. */
    public boolean revise() {
        boolean any = !wanted.isEmpty();
        used.putAll(wanted);
        wanted.clear();
        return any;
    }

    /** Goes back to the user's variables in a domain whose model has changed. */
    public void forget(List<Label> domain) {
        used.remove(domain);
    }
}
