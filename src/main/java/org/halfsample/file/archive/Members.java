package org.halfsample.file.archive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** Chooses among the members of an archive. */
@Internal
public final class Members {
    private static final String USUAL = "csv|tsv|tab|txt|dat|xlsx|dta|sav|zsav|xpt|sas7bdat";
    private static final String OTHER = "(" + USUAL + "|parquet|asc|raw|fwf)(\\.(gz|bz2|xz))?";

    private Members() {}

    /** The member of this name, in any letter case and folder if that is clear, or else the only table. */
    public static String choose(List<String> all, String archive, @Nullable String wanted) {
        List<String> found = wanted == null ? tables(all) : named(all, wanted);
        if (found.size() != 1) {
            throw unclear(all, archive);
        }
        return found.get(0);
    }

    /** The members that fit a pattern in which * stands for any characters, in the order of their names. */
    public static List<String> matching(List<String> all, String archive, String pattern) {
        Pattern fits = Pattern.compile(
                Arrays.stream(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<String> found = all.stream()
                .filter(member -> fits.matcher(member).matches()
                        || fits.matcher(withoutFolder(member)).matches())
                .sorted(Comparator.comparing(Label::of))
                .toList();
        List<String> tables =
                found.stream().filter(member -> isTable(member, OTHER)).toList();
        if (found.isEmpty()) {
            throw unclear(all, archive);
        }
        return tables.isEmpty() ? found : tables;
    }

    public static String withoutFolder(String member) {
        return member.substring(member.lastIndexOf('/') + 1);
    }

    /** The members that a name can mean. */
    public static List<String> named(List<String> all, String wanted) {
        return all.contains(wanted)
                ? List.of(wanted)
                : all.stream()
                        .filter(member -> member.equalsIgnoreCase(wanted)
                                || withoutFolder(member).equalsIgnoreCase(wanted))
                        .toList();
    }

    private static List<String> tables(List<String> all) {
        List<String> usual = all.stream()
                .filter(member -> all.size() == 1 || isTable(member, USUAL))
                .toList();
        return usual.isEmpty()
                ? all.stream().filter(member -> isTable(member, OTHER)).toList()
                : usual;
    }

    private static boolean isTable(String member, String endings) {
        return member.matches("(?is).*\\.(" + endings + ")")
                && !member.matches("(?is)(.*/)?[^/]*(read.?me|licen[cs]e)[^/]*\\.txt|.*\\.positions\\.csv");
    }

    private static InputException unclear(List<String> all, String archive) {
        return new InputException(
                "It is not clear which table in " + archive + " is meant; it holds "
                        + (all.isEmpty() ? "nothing" : Phrases.list(all)) + ".",
                "Name one after a #, as in survey.zip#persons.csv " + Setting.MEMBER.hint() + ".");
    }
}
