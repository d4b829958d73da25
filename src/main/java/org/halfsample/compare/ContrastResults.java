package org.halfsample.compare;

import org.halfsample.table.Table;

/**
 * The tables that {@link Contrasts} gives.
 *
 * @param contrasts a row for each contrast and each value of the keys that it leaves open, with a t test of 0
 * @param tests the adjusted Wald tests that several contrasts are all 0
 */
public record ContrastResults(Table contrasts, Table tests) {}
