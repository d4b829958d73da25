package org.halfsample.design;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.halfsample.design.known.PresetNames;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * PIAAC's countries chose their own methods, and each row states its country's: the method, the number of replicates
 * and Fay's coefficient. All have 80 columns, and those beyond a country's number repeat the full weight.
 */
final class PiaacVariance {
    // In the order of their codes, from 1.
    private static final List<Method> METHODS = List.of(Method.JK1, Method.JK2, Method.BRR, Method.FAY);

    private PiaacVariance() {}

    /** The columns of the method, of the number and, if the data have it, of Fay's coefficient. */
    static List<String> columns(Schema data) {
        Optional<String> method = PresetNames.find(data, "VEMETHODN").or(() -> PresetNames.find(data, "VEMETHOD"));
        Optional<String> number = PresetNames.find(data, "VENREPS");
        if (method.isEmpty() || number.isEmpty()) {
            throw new InputException(
                    "There is no column '" + (method.isEmpty() ? "VEMETHODN" : "VENREPS")
                            + "', which PIAAC's variance depends on.",
                    "Keep the columns VEMETHODN, VENREPS and VEFAYFAC in the data.");
        }
        return Stream.of(method, number, PresetNames.find(data, "VEFAYFAC"))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The variance of a country with so many replicate columns, and these values in the columns that state it. */
    static SuppliedVariance of(int count, List<String> columns, List<Label> values) {
        Method method = method(values.get(0));
        double number = values.get(1).number();
        double fay = values.size() > 2 ? values.get(2).number() : Double.NaN;
        if (method == null
                || !(number >= 2 && number <= count && number == Math.rint(number))
                || (method == Method.FAY && !(fay >= 0 && fay < 1))) {
            throw new InputException(
                    "A country has " + Phrases.classOf(columns, values) + ", which is none of PIAAC's methods.",
                    "VEMETHODN must be from 1 to 4, VENREPS from 2 to " + count
                            + ", and for method 4 VEFAYFAC must be from 0 to below 1.");
        }
        return new SuppliedVariance(
                method,
                method.title() + " (PIAAC)",
                Collections.nCopies(count, SuppliedVariance.coefficient(method, number, fay)),
                method == Method.JK2 ? number : number - 1);
    }

    /** A method is stated by its code, or by a text that starts with its name. */
    private static @Nullable Method method(Label value) {
        String text = value.text().strip().toUpperCase(Locale.ROOT);
        return METHODS.stream()
                .filter(method -> value.number() == METHODS.indexOf(method) + 1 || text.startsWith(method.name()))
                .findFirst()
                .orElse(null);
    }
}
