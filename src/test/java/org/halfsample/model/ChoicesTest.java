package org.halfsample.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the data decide in a model: its categories, its event, and the choices that imputations share. */
class ChoicesTest {
    private static final Table DATA = Samples.random(3, 8, 2, 2, 15);
    private static final SurveyDesign FAY = Samples.fay(DATA);
    private static final Imputations JOBS = Imputations.inColumns(List.of("job#"));

    /** The data as a text file gives them, with further columns. */
    private static Table untyped(String names, IntFunction<String> values) {
        return Tables.of(
                "h,psu,w,x,y," + names,
                IntStream.range(0, DATA.rowCount())
                        .mapToObj(row -> String.join(
                                        ",",
                                        Stream.of("h", "psu", "w", "x", "y")
                                                .map(name -> DATA.text(row, name))
                                                .toList())
                                + "," + values.apply(row))
                        .toArray(String[]::new));
    }

    private static String job(int row) {
        return List.of("clerk", "manager", "nurse").get((int) DATA.number(row, "a"));
    }

    private static double find(Table table, String term, String column) {
        return table.number(Tables.texts(table, "term").indexOf(term), column);
    }

    @Test
    void anEventNamesWhatItMerges() {
        Table data = untyped(
                "answer,plain",
                row -> (row < 3 ? "refused" : row == 3 ? "" : row % 2 == 0 ? "yes" : "no") + ","
                        + (row == 0 ? "" : row % 2));
        assertWarns(
                Regression.of("answer", "x")
                        .withFamily(Family.LOGISTIC)
                        .withEvent("yes")
                        .applyTo(data, FAY),
                "all count as no: 'no' (" + (DATA.rowCount() - 4) / 2 + " rows) and 'refused' (3 rows).");
        assertThat(Regression.of("plain", "x")
                        .withFamily(Family.LOGISTIC)
                        .withEvent("1")
                        .applyTo(data, FAY)
                        .warnings())
                .noneMatch(warning -> warning.contains("count as no"));
    }

    @Test
    void aPredictorOfTextIsCategoricalButAStrayTextIsRefused() {
        Table data = untyped(
                "job,first,last,price",
                row -> String.join(
                        ",",
                        row == 0 ? "" : job(row),
                        row == 0 ? "n/a" : "" + row % 5,
                        row == DATA.rowCount() - 1 ? "n/a" : "" + row % 5,
                        "$" + row % 5));
        Table found = Regression.of("y", "x", "job").applyTo(data, FAY).value().coefficients();
        Table told = Regression.of("y", "x", "job")
                .withCategorical("job")
                .applyTo(data, FAY)
                .value()
                .coefficients();
        assertEquals(List.of("(Intercept)", "x", "job=manager", "job=nurse"), Tables.texts(found, "term"));
        assertEquals(Tables.texts(told, "se"), Tables.texts(found, "se"));
        for (String name : List.of("first", "last", "price")) {
            assertRefused(() -> Regression.of("y", "job", name).applyTo(data, FAY), "'" + name + "' holds the text");
        }
    }

    @Test
    void levelsThatDifferInCaseAreNamed() {
        Table data = untyped("job", row -> row % 7 == 0 && job(row).equals("clerk") ? "Clerk" : job(row));
        assertWarns(Regression.of("y", "job").applyTo(data, FAY), "'Clerk' and 'clerk'");
        assertWarns(
                ClassificationAnalysis.of("y", List.of("job")).withSplits(0).applyTo(data, FAY), "'Clerk' and 'clerk'");
    }

    /** Rubin's estimate is the mean of the imputations' own, each against the same reference. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aLevelOfOneImputationIsNotTheReference(int odd) {
        Table data = untyped("job1,job2", row -> {
            String rare = row % 20 == 0 ? "apprentice" : job(row);
            return odd == 1 ? rare + "," + job(row) : job(row) + "," + rare;
        });
        Outcome<RegressionResults> pooled =
                Regression.of("y", "x", "job1").withImputations(JOBS).applyTo(data, FAY);
        Table found = pooled.value().coefficients();
        double expected = Stream.of("job1", "job2")
                .mapToDouble(name -> find(
                        Regression.of("y", "x", name)
                                .withReference(name, "clerk")
                                .applyTo(data, FAY)
                                .value()
                                .coefficients(),
                        name + "=nurse",
                        "estimate"))
                .average()
                .orElseThrow();
        assertEquals(
                List.of("(Intercept)", "x", "job#=apprentice", "job#=manager", "job#=nurse"),
                Tables.texts(found, "term"));
        assertClose(expected, find(found, "job#=nurse", "estimate"), 1e-12);
        assertNull(found.text(2, "estimate"));
        assertWarns(pooled, "Not every imputation has rows for job#=apprentice,");
        assertEquals(2, find(pooled.value().tests(), "job#", "df1"));
        assertThat(pooled.value().tests().text(2, "hypothesis")).contains("that every imputation has");
        assertWarns(
                ClassificationAnalysis.of("y", List.of("job1"))
                        .withSplits(0)
                        .withImputations(JOBS)
                        .applyTo(data, FAY),
                "Not every imputation has rows for job#=apprentice,");
    }

    @Test
    void aGroupHasOneReferenceInAllImputations() {
        Table data = untyped(
                "g,job1,job2",
                row -> row % 2 + "," + job(row) + "," + (row % 2 == 1 ? job(row).replace("clerk", "nurse") : job(row)));
        Outcome<RegressionResults> pooled = Regression.of("y", "job1")
                .withBy(List.of("g"))
                .withImputations(JOBS)
                .applyTo(data, FAY);
        assertEquals(
                List.of("(Intercept)", "job#=manager", "job#=nurse", "(Intercept)", "job#=clerk", "job#=nurse"),
                Tables.texts(pooled.value().coefficients(), "term"));
        assertWarns(
                pooled,
                "where g = 1 lacks the level clerk in one or more imputations, so its reference there is manager");
    }

    @Test
    void imputationsMaySpellACodeDifferentlyButMustShareOne() {
        Regression model = Regression.of("y", "job1").withCategorical("job1").withImputations(JOBS);
        Table spelt = untyped("job1,job2", row -> row % 2 + "," + row % 2 + ".0");
        assertClose(
                Regression.of("y", "job1")
                        .applyTo(spelt, FAY)
                        .value()
                        .coefficients()
                        .number(1, "se"),
                model.applyTo(spelt, FAY).value().coefficients().number(1, "se"),
                1e-12);
        Table apart = untyped("job1,job2", row -> row % 2 + "," + (2 + row % 2));
        assertRefused(() -> model.applyTo(apart, FAY), "No level of 'job#' is in every imputation");
    }

    @ParameterizedTest
    @EnumSource(
            names = {"GAMMA", "ORDINAL", "COX"},
            mode = EnumSource.Mode.EXCLUDE)
    void aTermThatIsCollinearInOneImputationIsLeftOutOfAll(Family family) {
        Table data = Tables.with(
                Tables.with(DATA, "z1", row -> DATA.number(row, "y")), "z2", row -> 2 * DATA.number(row, "x") + 1);
        Outcome<RegressionResults> pooled = Regression.of("b", "x", "z1")
                .withFamily(family)
                .withImputations(Imputations.inColumns(List.of("z#")))
                .applyTo(data, FAY);
        Table without = Regression.of("b", "x")
                .withFamily(family)
                .applyTo(data, FAY)
                .value()
                .coefficients();
        assertWarns(pooled, "collinear with earlier terms: z#.");
        assertClose(without.number(1, "estimate"), pooled.value().coefficients().number(1, "estimate"), 1e-12);
        assertClose(without.number(1, "se"), pooled.value().coefficients().number(1, "se"), 1e-9);
    }

    @Property(tries = 9, seed = "1")
    void theOverallTestDoesNotDependOnTheReferences(@ForAll long seed, @ForAll("families") Family family) {
        Table plain = Samples.random(seed, 14, 2, 2, 15);
        Table data = Tables.with(plain, "high", row -> plain.number(row, "y") > 13 ? 1 : 0);
        SurveyDesign design = Samples.fay(data);
        Regression model = Regression.of("high")
                .withFamily(family)
                .withInteraction(List.of("a", "b"))
                .withInteraction(List.of("b", "x"));
        Table first = model.withReference("a", "0")
                .withReference("b", "0")
                .applyTo(data, design)
                .value()
                .tests();
        Table second = model.withReference("a", "2")
                .withReference("b", "1")
                .applyTo(data, design)
                .value()
                .tests();
        for (String term : List.of("(Model)", "a:b", "a (overall)", "b (overall)", "x (overall)")) {
            assertClose(find(first, term, "f"), find(second, term, "f"), 1e-7);
        }
        assertThat(Tables.texts(second, "hypothesis"))
                .contains(
                        "No effect of a where b = 1",
                        "No effect of b where a = 2 and x = 0",
                        "No interaction a:b",
                        "No effect of b, alone or in any interaction");
        assertEquals(4, find(first, "b (overall)", "df1"));
    }

    @Provide
    Arbitrary<Family> families() {
        return Arbitraries.of(Family.LINEAR, Family.LOGISTIC, Family.POISSON);
    }
}
