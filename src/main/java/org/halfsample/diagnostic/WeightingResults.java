package org.halfsample.diagnostic;

import org.halfsample.table.Table;

/**
 * The result of a {@link WeightingReport}. Step 0 is the weights before all adjustments.
 *
 * @param steps a row for each step, with the spread of the weights other than 0 after it, and Kish's design effect of
 *     weighting n Σw²/(Σw)²
 * @param response a row for each nonresponse adjustment, with its counts and its response rates
 * @param estimates each estimate after each step, with its shift from the step before and from step 0
 */
public record WeightingResults(Table steps, Table response, Table estimates) {}
