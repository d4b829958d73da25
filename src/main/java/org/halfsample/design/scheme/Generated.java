package org.halfsample.design.scheme;

import java.util.List;
import org.halfsample.table.Internal;

/**
 * What a scheme generates.
 *
 * @param factors the factors of the variance units
 * @param coefficients each replicate's coefficient in the variance
 * @param rank the most degrees of freedom that the replicates can carry
 */
@Internal
public record Generated(ReplicateFactors factors, List<Double> coefficients, int rank) {}
