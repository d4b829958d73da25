package org.halfsample.file.fixed;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.halfsample.file.binary.Codes;
import org.halfsample.file.binary.MissingCodes;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.ColumnType;
import org.halfsample.table.InputException;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** One variable of a DDI file. */
final class DdiVariable {
    private static final int DIGITS_OF_AN_INTEGER = 9;

    /** IPUMS explains the special codes of an amount in lines such as "999999 = N.I.U.". */
    private static final Pattern EXPLAINED_CODE =
            Pattern.compile("(?m)^\\h*+(?:Codes)?(-?\\d[\\d.]{0,30}+)\\h*+=\\h*+(\\S.*)$");

    private final XmlElement element;
    private final String name;
    private final long first;
    private final long last;
    private final long decimals;
    private final boolean text;

    DdiVariable(XmlElement element, String file) {
        XmlElement location = element.child("location");
        this.element = element;
        this.name = element.attribute("name").isEmpty() ? element.attribute("id") : element.attribute("name");
        this.first = whole(location.attribute("startpos"));
        this.last = location.attribute("endpos").isEmpty()
                ? first + whole(location.attribute("width")) - 1
                : whole(location.attribute("endpos"));
        this.decimals = element.attribute("dcml").isEmpty() ? 0 : whole(element.attribute("dcml"));
        this.text = "character".equals(element.child("varFormat").attribute("type"));
        if (!Field.isPossible(first, last, decimals)) {
            throw new InputException(
                    file + " gives the variable '" + name + "' no position or decimals that a line could have.",
                    "Give the DDI file of a fixed-width extract, or a table of positions " + Setting.DICTIONARY.hint()
                            + ".");
        }
    }

    private static long whole(String digits) {
        return digits.matches("\\d{1,9}") ? Long.parseLong(digits) : -1;
    }

    Field field() {
        Map<String, String> labels = new HashMap<>();
        List<String> missing = new ArrayList<>();
        for (XmlElement category : element.children("catgry")) {
            String code = code(category.child("catValu").text());
            if (code != null && !category.child("labl").text().isEmpty()) {
                labels.putIfAbsent(code, category.child("labl").text());
            }
            if (code != null && "Y".equals(category.attribute("missing"))) {
                missing.add(code);
            }
        }
        for (Matcher line = EXPLAINED_CODE.matcher(element.child("codInstr").text()); line.find(); ) {
            String code = code(line.group(1));
            if (code != null) {
                labels.putIfAbsent(code, line.group(2).strip());
            }
        }
        String label = element.child("labl").text();
        Variable variable = new Variable(
                name,
                label,
                type(),
                false,
                Field.format(type(), last - first + 1, decimals),
                null,
                Map.copyOf(labels),
                declared(missing));
        String types = element.attribute("rectype");
        List<String> recordTypes = types.isEmpty() ? List.of() : List.of(types.split("\\s+"));
        return new Field(variable, (int) first - 1, (int) last, (int) decimals, recordTypes);
    }

    private ColumnType type() {
        if (text || decimals > 0) {
            return text ? ColumnType.TEXT : ColumnType.DOUBLE;
        }
        return last - first < DIGITS_OF_AN_INTEGER ? ColumnType.INTEGER : ColumnType.LONG;
    }

    private MissingCodes declared(List<String> codes) {
        return text
                ? MissingCodes.ofTexts(codes)
                : MissingCodes.NONE.and(codes.stream()
                        .map(Double::parseDouble)
                        .map(code -> new MissingCodes.Range(code, code))
                        .toList());
    }

    /** Null if it is none. A code that fills the field and has no point is written as in the data. */
    private @Nullable String code(String written) {
        if (text) {
            return written.isEmpty() ? null : written;
        }
        if (!written.matches("-?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})")) {
            return null;
        }
        boolean implied = !written.contains(".") && written.length() == last - first + 1;
        BigDecimal value = new BigDecimal(written).movePointLeft(implied ? (int) decimals : 0);
        return type() == ColumnType.LONG ? value.stripTrailingZeros().toPlainString() : Codes.text(value.doubleValue());
    }
}
