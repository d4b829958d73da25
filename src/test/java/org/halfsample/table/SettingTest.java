package org.halfsample.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SettingTest {
    @Test
    void aJavaCallerReadsPlainWords() {
        assertThat(Setting.FAY.hint()).isEqualTo("(see: Fay's coefficient)");
    }

    @Test
    void everyOptionIsToldFromTheOthers() {
        for (Setting option : Setting.values()) {
            assertThat(Setting.respell("Do it " + option.hint() + ".", Setting::name))
                    .isEqualTo("Do it (" + option.name() + ").");
        }
    }

    @Test
    void whatAHostDoesNotOfferIsLeftOut() {
        String message = "Give one " + Setting.hint(Setting.PRESET, Setting.METHOD, Setting.SCALE) + ".";
        assertThat(Setting.respell(message, option -> option == Setting.METHOD ? null : "$" + option))
                .isEqualTo("Give one ($PRESET, $SCALE).");
        assertThat(Setting.respell(message, option -> null)).isEqualTo("Give one.");
    }

    @Test
    void aBracketInTheDataStays() {
        String message = "The class other (see: notes) is empty.";
        assertThat(Setting.respell(message, Setting::name)).isEqualTo(message);
    }
}
