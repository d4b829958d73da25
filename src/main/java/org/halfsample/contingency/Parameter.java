package org.halfsample.contingency;

import java.util.List;

/**
 * One column of a design matrix.
 *
 * @param name the parameter's name
 * @param term the term whose test takes it
 * @param column its value for each function
 */
record Parameter(String name, String term, List<Double> column) {
    double[] values() {
        return column.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
