package org.halfsample.design;

import java.util.List;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * What was said of the variance of supplied replicates. What was not given is null, NaN or empty.
 *
 * @param preset the survey
 * @param method or the method
 * @param fay Fay's coefficient
 * @param scale the coefficient of every replicate
 * @param scaleColumn or the column that holds each sample's
 * @param coefficients one for each replicate
 */
record FormulaChoice(
        @Nullable Preset preset,
        @Nullable Method method,
        double fay,
        double scale,
        @Nullable String scaleColumn,
        List<Double> coefficients) {
    /** The columns in which each sample states its variance; none if the settings do. */
    List<String> columns(Schema data) {
        if (preset == Preset.PIAAC) {
            return PiaacVariance.columns(data);
        }
        if (scaleColumn == null) {
            return List.of();
        }
        data.requireNumbers(scaleColumn);
        return List.of(scaleColumn);
    }

    /** Refuses settings that do not fit each other, or so many replicates. */
    void check(int count) {
        withScale(count, scaleColumn == null ? scale : 1);
    }

    /** The variance of a sample with so many replicates, and these values in the columns that state it. */
    SuppliedVariance of(int count, List<String> columns, List<Label> values) {
        check(count);
        if (preset == Preset.PIAAC) {
            return PiaacVariance.of(count, columns, values);
        }
        if (scaleColumn == null) {
            return withScale(count, scale);
        }
        double own = values.get(0).number();
        if (!(own > 0) || Double.isInfinite(own)) {
            throw new InputException(
                    "The scale in column '" + scaleColumn + "' cannot be " + values.get(0) + ".",
                    "Give every sample a positive number " + Setting.SCALE_COLUMN.hint() + ".");
        }
        return withScale(count, own);
    }

    private SuppliedVariance withScale(int count, double value) {
        if (scaleColumn != null && !Double.isNaN(scale)) {
            throw new InputException("There are both a scale and a column of scales.", "Give one of the two.");
        }
        if (preset == null) {
            return SuppliedVariance.of(count, method, fay, value, coefficients);
        }
        if (method != null || !Double.isNaN(fay) || !Double.isNaN(value) || !coefficients.isEmpty()) {
            throw new InputException(
                    "The preset fixes the method and the coefficients, and they were given as well.",
                    "Remove either them or the preset.");
        }
        return SuppliedVariance.of(count, preset);
    }
}
