package org.halfsample.table.expression;

import java.util.Arrays;
import java.util.List;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;

/** All that an expression can do. */
@Internal
public enum Operator {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    NEGATE("-", 1),
    EQUAL("=", 2),
    UNEQUAL("!=", 2),
    LESS("<", 2),
    AT_MOST("<=", 2),
    GREATER(">", 2),
    AT_LEAST(">=", 2),
    AND("and", 2),
    OR("or", 2),
    NOT("not", 1),
    /** The value, and then the list. */
    IN("in", 2),
    MISSING("missing(x)", 1, 1),
    IF("if(test, a, b)", 3, 3),
    CUT("cut(x, 20, 40, 60)", 2, Integer.MAX_VALUE),
    COALESCE("coalesce(x, y)", 2, Integer.MAX_VALUE),
    MIN("min(x, y)", 2, Integer.MAX_VALUE),
    MAX("max(x, y)", 2, Integer.MAX_VALUE),
    ABS("abs(x)", 1, 1),
    SQRT("sqrt(x)", 1, 1),
    EXP("exp(x)", 1, 1),
    /** The natural logarithm, which is also spelt ln. */
    LOG("log(x)", 1, 1),
    LOG10("log10(x)", 1, 1),
    LOG2("log2(x)", 1, 1),
    FLOOR("floor(x)", 1, 1),
    /** Also spelt ceiling. */
    CEIL("ceil(x)", 1, 1),
    ROUND("round(x) or round(x, 2)", 1, 2),
    MOD("mod(x, 10)", 2, 2),
    SIGN("sign(x)", 1, 1),
    SIN("sin(x)", 1, 1),
    COS("cos(x)", 1, 1),
    TAN("tan(x)", 1, 1),
    NUMBER("number(x)", 1, 1),
    TEXT("text(x)", 1, 1);

    private final String usage;
    private final int fewest;
    private final int most;

    Operator(String symbol, int operands) {
        this(symbol, operands, operands);
    }

    Operator(String usage, int fewest, int most) {
        this.usage = usage;
        this.fewest = fewest;
        this.most = most;
    }

    /** How it is written: "+", "and" or "sqrt". */
    public String spelling() {
        return isFunction() ? Phrases.keyword(this) : usage;
    }

    /** Whether it is one of the six that compare two values. */
    public boolean compares() {
        return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
    }

    String usage() {
        return usage;
    }

    boolean takes(int operands) {
        return operands >= fewest && operands <= most;
    }

    private boolean isFunction() {
        return usage.endsWith(")");
    }

    static List<Operator> functions() {
        return Arrays.stream(values()).filter(Operator::isFunction).toList();
    }
}
