package org.halfsample.model.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.model.terms.Frame;
import org.halfsample.model.terms.Regressor;
import org.halfsample.table.Internal;

/**
 * What a Cox model says beside its coefficients: its number of events, and the terms that it cannot estimate.
 *
 * @param frame the domain
 * @param fit its fit
 * @param events its rows that have the event
 */
@Internal
public record CoxRemarks(Frame frame, DomainFit fit, int events) implements Sequel {
    @Override
    public void addTo(Findings findings, String where) {
        findings.criteria.put(frame.key(List.of("(Events)")), (double) events);
        List<Regressor> constant = IntStream.range(1, fit.layout().size())
                .filter(j -> Double.isNaN(fit.coefficients[0][j]))
                .mapToObj(fit.layout().regressors()::get)
                .toList();
        if (!constant.isEmpty()) {
            findings.warnings.add("There is no hazard ratio" + where + " for " + frame.names(constant)
                    + ", since the rows that are at risk together never differ in that. The strata of the hazard"
                    + " may determine it.");
        }
    }
}
