package org.halfsample.table.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.halfsample.table.Cells;
import org.halfsample.table.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private static String tree(Node node) {
        if (node instanceof Node.Call call) {
            return call.operands().stream()
                    .map(ParserTest::tree)
                    .collect(Collectors.joining(" ", "(" + call.operator().spelling() + " ", ")"));
        }
        if (node instanceof Node.Numeral number) {
            return Cells.exact(number.value());
        }
        if (node instanceof Node.Reference reference) {
            return "{" + reference.text() + "}";
        }
        return node instanceof Node.Text text ? "<" + text.value() + ">" : ((Node.Name) node).name();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '$', textBlock = """
            a - b - c * d / 2            ; (- (- a b) (/ (* c d) 2))
            -2^-x^2                      ; (- (^ 2 (- (^ x 2))))
            not a = 1 or b<>2 AND c      ; (or (not (= a 1)) (and (!= b 2) c))
            x not in (1, -.5e1, 'it''s') ; (not (in x 1 -5 <it's>))
            "a b" + `c"d` == PV#MATH     ; (= (+ a b c"d) PV#MATH)
            LN([sex=2] / [sex=[1] Male]) ; (log (/ {sex=2} {sex=[1] Male}))
            if(true, null, cut)          ; (if 1 NaN cut)
            """)
    void operatorsBindAsInMathematics(String text, String expected) {
        assertThat(tree(Expression.parse(text).root())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '$', textBlock = """
            y = a +         ; 7  ; ends where it needs a value
            y = 20 < a < 40 ; 11 ; cannot be chained
            y = a & b       ; 6  ; Write 'and'
            y = sqr(a)      ; 4  ; Did you mean 'sqrt'?
            y = if(a, b)    ; 4  ; Write if(test, a, b)
            y = (a b)       ; 7  ; closing bracket
            y = a)          ; 5  ; not opened
            y = 'a          ; 4  ; not closed
            y = 1,5         ; 5  ; decimal point
            y = a in ()     ; 10 ; needs a list
            y = 1e999       ; 4  ; too large
            y >= 30         ; 2  ; NAME = EXPRESSION
            """)
    void aRefusalPointsAtThePlace(String text, int at, String phrase) {
        assertThatThrownBy(() -> Definition.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(phrase)
                .hasMessageEndingWith("\n  " + text + "\n  " + " ".repeat(at) + "^");
    }

    @Test
    void nestingAndLengthAreLimited() {
        for (String start : List.of("(", "-", "not ", "2^", "abs(", "a+", "a in (", "          ")) {
            assertThatThrownBy(() -> Expression.parse(start.repeat(3000) + "1"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("which is the limit");
        }
        assertThat(Expression.parse("a+".repeat(499) + "a").leaves()).hasSize(500);
    }
}
