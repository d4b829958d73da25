package org.halfsample.tabulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.tabulation.SurveyTableTest.texts;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.halfsample.testing.Tables.numbers;

import java.util.List;
import org.halfsample.design.Sampling;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Of five people, two chose the first item, three the second, and one answered neither. */
class ResponseSetTest {
    private static final Question SET = Question.set("q_*");

    private static Outcome<TableResults> run(SurveyTable table, String first, String second, String no) {
        Table data = Tables.of(
                "w,q_1,q_2",
                "1," + first + "," + second,
                "1," + first + "," + no,
                "1," + no + "," + second,
                "1," + no + "," + second,
                "1,,");
        return table.applyTo(data, Sampling.of("w").applyTo(data).value());
    }

    @ParameterizedTest
    @CsvSource({"1,1,''", "1,1,0", "1,1,2", "1,2,''", "Bus,Train,''", "true,true,false", "Yes,yes,No"})
    void everyUsualCodingGivesTheSameShares(String first, String second, String no) {
        Table answered = run(SurveyTable.of(SET), first, second, no).value().estimates();
        Table all = run(SurveyTable.of(SET.withBase(SetBase.ALL)), first, second, no)
                .value()
                .estimates();

        assertThat(numbers(answered, "estimate")).containsExactly(0.5, 0.75);
        assertThat(numbers(answered, "n")).containsOnly(4);
        assertThat(numbers(all, "estimate")).containsExactly(0.4, 0.6);
    }

    @Test
    void labelsSayWhichCodeIsYesAndGiveTheTitles() {
        Table labels = Tables.of(
                "variable,code,label",
                "q_1,,How do you travel? By bus",
                "q_2,,How do you travel? By train",
                "q_1,1,No",
                "q_1,2,Yes",
                "q_2,1,No",
                "q_2,2,Yes");
        Table table = run(SurveyTable.of(SET).withLabels(labels), "2", "2", "1")
                .value()
                .estimates();

        assertThat(numbers(table, "estimate")).containsExactly(0.5, 0.75);
        assertThat(texts(table, "variable_label")).containsOnly("How do you travel?");
        assertThat(texts(table, "level_label")).containsExactly("By bus", "By train");
    }

    @Test
    void otherCodesMustBeNamed() {
        assertRefused(() -> run(SurveyTable.of(SET), "5", "5", "6"), "is ever chosen", "5 and 6");
        assertWarns(run(SurveyTable.of(SET), "1", "9", "0"), "0 and 9 count as not chosen");
        assertThat(numbers(
                        run(SurveyTable.of(SET.withChosenCodes(List.of("5"))), "5", "5", "6")
                                .value()
                                .estimates(),
                        "estimate"))
                .containsExactly(0.5, 0.75);
        assertRefused(() -> run(SurveyTable.of(Question.set("q_1")), "1", "1", ""), "at least two");
    }

    @Test
    void anItemAmongTheCategoriesIsPointedOut() {
        assertWarns(
                run(SurveyTable.of(Question.categories("q_1")), "1", "1", ""),
                "only 1 and blanks",
                "multi-response set");
    }
}
