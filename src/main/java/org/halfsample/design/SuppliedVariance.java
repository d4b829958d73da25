package org.halfsample.design;

import java.util.Collections;
import java.util.List;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The variance coefficients of supplied replicates.
 *
 * @param method the method that made them, if it is known
 * @param title that in words
 * @param coefficients one for each replicate
 * @param degreesOfFreedom those that they are taken to carry
 */
record SuppliedVariance(@Nullable Method method, String title, List<Double> coefficients, double degreesOfFreedom) {
    static SuppliedVariance of(int count, Preset preset) {
        Preset.Edition edition = preset.edition(count);
        return new SuppliedVariance(
                edition.method(),
                edition.method().title() + " (" + preset.title() + ")",
                Collections.nCopies(count, edition.coefficient()),
                edition.degreesOfFreedom());
    }

    /** Fay's coefficient and the scale are NaN, and the list is empty, where they were not given. */
    static SuppliedVariance of(
            int count, @Nullable Method method, double fay, double scale, List<Double> coefficients) {
        if (!Double.isNaN(fay) && (method != Method.FAY || !Double.isNaN(scale) || !coefficients.isEmpty())) {
            throw new InputException(
                    "Fay's coefficient applies only to the method 'fay', without a scale or coefficients.",
                    "Remove one of them.");
        }
        String title = method == null ? "method not stated" : method.title();
        if (coefficients.isEmpty()) {
            double each = Double.isNaN(scale) ? coefficient(method, count, fay) : scale;
            return new SuppliedVariance(
                    method,
                    Double.isNaN(fay) ? title : title + ", rho = " + Phrases.number(fay),
                    Collections.nCopies(count, each),
                    count - 1);
        }
        if (coefficients.size() != count) {
            throw new InputException(
                    "There are " + coefficients.size() + " coefficients for " + count + " replicate columns.",
                    "Give one for each replicate, in the order of the columns.");
        }
        return new SuppliedVariance(
                method,
                title,
                coefficients.stream()
                        .map(c -> Double.isNaN(scale) ? c : c * scale)
                        .toList(),
                count - 1);
    }

    SuppliedVariance withDegreesOfFreedom(double value) {
        return new SuppliedVariance(method, title, coefficients, value);
    }

    /** The replicates of several independent samples, one block after another, with the least of their degrees. */
    static SuppliedVariance joined(List<SuppliedVariance> samples) {
        SuppliedVariance first = samples.get(0);
        boolean alike = samples.stream().allMatch(sample -> sample.method() == first.method());
        return new SuppliedVariance(
                alike ? first.method() : null,
                alike ? first.title() : "each sample's own method",
                samples.stream()
                        .flatMap(sample -> sample.coefficients().stream())
                        .toList(),
                samples.stream()
                        .mapToDouble(SuppliedVariance::degreesOfFreedom)
                        .min()
                        .orElseThrow());
    }

    static double coefficient(@Nullable Method method, double count, double fay) {
        if (method == null) {
            throw new InputException(
                    "Nothing says how the replicate weights were made.",
                    "Look it up in the survey's documentation, and give a preset, a method or a scale" + " "
                            + Setting.hint(Setting.PRESET, Setting.METHOD, Setting.SCALE) + ".");
        }
        if (method == Method.FAY && Double.isNaN(fay)) {
            throw new InputException(
                    "Fay's method needs the coefficient with which the weights were made.",
                    "Look it up in the survey's documentation " + Setting.FAY.hint() + ".");
        }
        return switch (method) {
            case BRR, BOOTSTRAP -> 1 / count;
            case FAY -> 1 / (count * (1 - fay) * (1 - fay));
            case JK1 -> (count - 1) / count;
            case JK2 -> 1;
            case RANDOM_GROUPS -> 1 / (count * (count - 1));
            case SDR -> 4 / count;
            case JKN, ZONES ->
                throw new InputException(
                        "The coefficients of the method '" + Phrases.keyword(method)
                                + "' depend on the number of PSUs in each stratum.",
                        "Give one for each replicate " + Setting.COEFFICIENTS.hint() + ", or a scale if"
                                + " they are all equal.");
        };
    }
}
