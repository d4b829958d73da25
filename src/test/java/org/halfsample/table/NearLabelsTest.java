package org.halfsample.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NearLabelsTest {
    private static List<Label> labels(String... texts) {
        return Stream.of(texts).map(Label::of).toList();
    }

    @Test
    void caseAndSpacesOfAnyKindMakeLabelsNear() {
        assertThat(NearLabels.find(
                        labels("north", "New York", "7", "North", "NewYork", "north\u00a0", "7 ", "South", "north")))
                .containsExactly(
                        labels("7", "7 "), labels("New York", "NewYork"), labels("North", "north", "north\u00a0"));
    }

    @Test
    void differentCodesAreNotNear() {
        assertThat(NearLabels.find(labels("1 11", "11 1", "111", "a", "b", "", "1", "01")))
                .isEmpty();
        assertThat(NearLabels.warning("x", labels("a", "b"), "groups")).isEmpty();
    }

    @Test
    void theWarningNamesTheFirstFewSets() {
        assertThat(NearLabels.warning("x", labels("a", "A", "b", "B", "c", "c ", "d", "D"), "PSUs"))
                .contains("Column 'x' has labels that differ only in case or spaces: 'A' and 'a'; 'B' and 'b';"
                        + " 'D' and 'd'; 1 more such set. They count as different PSUs. If they mean the same, spell"
                        + " them one way.");
    }
}
