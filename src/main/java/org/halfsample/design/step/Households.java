package org.halfsample.design.step;

import org.halfsample.table.Internal;

/**
 * The households whose members share a calibration factor. Members may be filtered away later, so their means are kept.
 *
 * @param keys the households
 * @param means for each, its members' mean of the variable of each control
 */
@Internal
public record Households(Classes keys, SparseRows means) {}
