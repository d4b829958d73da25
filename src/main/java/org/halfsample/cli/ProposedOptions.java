package org.halfsample.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.halfsample.design.DesignProposal;
import org.halfsample.design.Preset;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** Spells the designs that a file's columns suggest as options, ready to be pasted into a command. */
final class ProposedOptions {
    static final String NOTHING = "No weight with strata, PSUs or replicate weights was recognised by its name. The"
            + " survey's documentation names them, and they may be in a file of their own.";

    private static final Schema COLUMNS = Schema.of(Column.all(ColumnType.TEXT, "survey", "command", "note"));

    private ProposedOptions() {}

    /** Each cell is a whole command, since a spreadsheet would take bare options for a formula. */
    static Table table(List<DesignProposal> proposals, Path data) {
        Table.Builder table = Table.builder(COLUMNS);
        for (DesignProposal proposal : proposals) {
            String note = note(proposal);
            table.add(
                    proposal.survey().isEmpty() ? null : proposal.survey(),
                    "halfsample design " + quoted(data.toString()) + " " + options(proposal),
                    note.isEmpty() ? null : note);
        }
        return table.build();
    }

    /** A proposal as lines of text. */
    static List<String> lines(DesignProposal proposal) {
        String heading = proposal.survey().isEmpty()
                ? "The columns' names suggest this design."
                : "The columns are named as in " + proposal.survey() + ".";
        return List.of((heading + " " + note(proposal)).strip(), "  " + options(proposal));
    }

    private static String options(DesignProposal proposal) {
        StringJoiner words = new StringJoiner(" ");
        add(words, "--weight", proposal.weight());
        Preset preset = proposal.preset();
        add(words, "--preset", preset == null ? "" : Phrases.keyword(preset));
        add(words, "--replicate-weights", proposal.prefix());
        add(words, "--method", proposal.prefix().isEmpty() ? "" : "METHOD");
        add(words, "--strata", proposal.strata());
        add(words, "--psu", proposal.psu());
        return proposal.zones() ? words + " --zone-indicator --method jk2 --both-directions" : words.toString();
    }

    private static String note(DesignProposal proposal) {
        if (proposal.countries().isEmpty() || proposal.preset() == Preset.PIAAC) {
            return proposal.advice();
        }
        String how = proposal.zones()
                ? "give --strata " + quoted(proposal.countries() + "," + proposal.strata())
                : "add --independent-samples " + quoted(proposal.countries());
        return (proposal.advice() + " To compare or pool countries, " + how + ".").strip();
    }

    private static void add(StringJoiner words, String flag, String value) {
        if (!value.isEmpty()) {
            words.add(flag + (value.startsWith("-") ? "=" : " ") + quoted(value));
        }
    }

    /** A name as one word of a POSIX shell. */
    private static String quoted(String name) {
        return name.matches("[\\w.,/-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }
}
