package org.halfsample.replicate.inference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.replicate.kernel.Influence;

/** Several influences as combinations of the same sparse vectors, so that each of those is multiplied only once. */
final class SharedTerms {
    private final Map<Influence.Entries, Integer> numbers = new LinkedHashMap<>();
    private final List<int[]> terms = new ArrayList<>();
    private final List<double[]> factors = new ArrayList<>();

    void add(Influence influence) {
        Map<Influence.Entries, Double> own = influence.terms();
        own.keySet().forEach(entries -> numbers.putIfAbsent(entries, numbers.size()));
        terms.add(own.keySet().stream().mapToInt(numbers::get).toArray());
        factors.add(own.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The dot product of each influence with a dense vector. */
    double[] products(double[] dense) {
        double[] shared = numbers.keySet().stream()
                .mapToDouble(entries -> entries.dot(dense))
                .toArray();
        double[] products = new double[terms.size()];
        for (int j = 0; j < products.length; j++) {
            for (int k = 0; k < terms.get(j).length; k++) {
                products[j] += factors.get(j)[k] * shared[terms.get(j)[k]];
            }
        }
        return products;
    }
}
