package org.halfsample.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OptionsTest {
    private static final Options.Key<Integer> FIRST = Options.Key.of(1);
    private static final Options.Key<Integer> SECOND = Options.Key.of(1);
    private static final Options.Key<String> NAME = Options.Key.optional();

    @Test
    void aChangeLeavesTheOriginalAndEveryOtherOptionAlone() {
        Options named = Options.DEFAULTS.with(NAME, "age");
        Options changed = named.with(FIRST, 2);
        assertThat(List.of(named.get(FIRST), changed.get(FIRST), changed.get(SECOND)))
                .containsExactly(1, 2, 1);
        assertThat(changed.find(NAME)).isEqualTo("age");
    }

    @Test
    void nullRestoresTheDefault() {
        Options reset = Options.DEFAULTS
                .with(FIRST, 2)
                .with(NAME, "age")
                .with(FIRST, null)
                .with(NAME, null);
        assertThat(reset.get(FIRST)).isEqualTo(1);
        assertThat(reset.find(NAME)).isNull();
    }
}
