package org.halfsample.table.expression;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.halfsample.table.InputException;

/** Cuts an expression into words, one at a time. */
final class Tokens {
    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.#]*+");
    private static final List<String> SYMBOLS =
            List.of("<=", ">=", "!=", "<>", "==", "=", "<", ">", "+", "-", "*", "/", "^", "(", ")", ",");

    private final String source;
    private Kind kind = Kind.END;
    private String text = "";
    private int start;
    private int end;

    Tokens(String source) {
        this.source = source;
        advance();
    }

    enum Kind {
        NUMBER,
        WORD,
        QUOTED_NAME,
        TEXT,
        REFERENCE,
        SYMBOL,
        END
    }

    Kind kind() {
        return kind;
    }

    /** The current token, without its quotes or brackets. */
    String text() {
        return text;
    }

    int at() {
        return start;
    }

    /** Whether the current token is this symbol, or this keyword in any letter case. */
    boolean is(String spelling) {
        return (kind == Kind.SYMBOL || kind == Kind.WORD) && text.equalsIgnoreCase(spelling);
    }

    /** Passes over the current token if it is this one. */
    boolean take(String spelling) {
        boolean found = is(spelling);
        if (found) {
            advance();
        }
        return found;
    }

    void advance() {
        start = end;
        while (start < source.length() && isSpace(source.charAt(start))) {
            start++;
        }
        if (start == source.length()) {
            found(Kind.END, "", start);
            return;
        }
        switch (source.charAt(start)) {
            case '\'' -> quoted(Kind.TEXT);
            case '"', '`' -> quoted(Kind.QUOTED_NAME);
            case '[' -> reference();
            default -> bare();
        }
    }

    private static boolean isSpace(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
    }

    private void found(Kind what, String content, int after) {
        kind = what;
        text = content;
        end = after;
    }

    /** A quotation mark inside is written twice. */
    private void quoted(Kind what) {
        String mark = source.substring(start, start + 1);
        int close = source.indexOf(mark, start + 1);
        while (close >= 0 && source.startsWith(mark, close + 1)) {
            close = source.indexOf(mark, close + 2);
        }
        if (close < 0) {
            throw refusal("A quotation mark in the expression is not closed.", "End it with " + mark + ".");
        }
        found(what, source.substring(start + 1, close).replace(mark + mark, mark), close + 1);
    }

    /** Brackets may nest, as they do in a category such as [2] Female. */
    private void reference() {
        int open = 0;
        for (int at = start; at < source.length(); at++) {
            char letter = source.charAt(at);
            if (letter == '\'' && "[=, ".indexOf(source.charAt(at - 1)) >= 0) {
                // A value in quotes may hold brackets.
                at = Math.max(at, source.indexOf(letter, at + 1));
            } else if (letter == '[') {
                open++;
            } else if (letter == ']' && --open == 0) {
                found(Kind.REFERENCE, source.substring(start + 1, at).strip(), at + 1);
                return;
            }
        }
        throw refusal("A square bracket in the expression is not closed.", "End it with ].");
    }

    private void bare() {
        if (matches(NUMBER, Kind.NUMBER) || matches(WORD, Kind.WORD)) {
            return;
        }
        for (String symbol : SYMBOLS) {
            if (source.startsWith(symbol, start)) {
                found(Kind.SYMBOL, symbol, start + symbol.length());
                return;
            }
        }
        String letter = Character.toString(source.codePointAt(start));
        throw refusal("The character " + letter + " has no meaning in an expression.", insteadOf(letter));
    }

    private boolean matches(Pattern pattern, Kind what) {
        Matcher matcher = pattern.matcher(source).region(start, source.length());
        boolean matched = matcher.lookingAt();
        if (matched) {
            found(what, matcher.group(), matcher.end());
        }
        return matched;
    }

    private static String insteadOf(String letter) {
        return switch (letter) {
            case "&" -> "Write 'and'.";
            case "|" -> "Write 'or'.";
            case "!", "~" -> "Write 'not', or != for 'is not equal to'.";
            case "%" -> "Write mod(x, 10) for a remainder, and x in (1, 2) for a list.";
            default -> "Put text in straight single quotes, and an odd column name in double quotes.";
        };
    }

    /** A refusal at the current token. */
    InputException refusal(String problem, String remedy) {
        return Expression.refusal(source, start, problem, remedy);
    }

    /** A refusal of the current token, in whose place something else must stand. */
    InputException expected(String what, String remedy) {
        return refusal(
                kind == Kind.END
                        ? "The expression ends where it needs " + what + "."
                        : "The expression needs " + what + " at character " + (start + 1) + ".",
                remedy);
    }
}
