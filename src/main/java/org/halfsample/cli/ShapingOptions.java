package org.halfsample.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.expression.Definition;
import org.halfsample.table.view.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that stack, join, extend and filter the data. */
final class ShapingOptions {
    private static final String SOURCE = "source";

    @Option(
            names = "--source-column",
            paramLabel = "NAME",
            description = "Names the column that tells stacked files apart. Default: " + SOURCE + ".")
    private @Nullable String sourceColumn;

    @Option(
            names = "--source-names",
            split = ",",
            paramLabel = "NAME",
            description = "What it holds for each file, such as its year. Default: the file's name.")
    private @Nullable List<String> sourceNames;

    @Option(
            names = "--join",
            paramLabel = "FILE",
            description = "Add the columns of a file that has one row for each key. Files between commas are stacked.")
    private List<Path> joins = new ArrayList<>();

    @Option(
            names = "--on",
            paramLabel = "KEYS",
            description = "The key columns, between commas, as ID or as LEFT=RIGHT. Once, or once for each --join.")
    private List<String> keys = new ArrayList<>();

    @Option(
            names = "--define",
            paramLabel = "FORMULA",
            description = "Add or replace a column: 'obese = bmi >= 30', 'ages = cut(age, 20, 40, 60)'.")
    private List<String> definitions = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "TEST",
            description = "Analyse the rows in which this is true: 'age >= 20 and race in (1, 2)'. The design is"
                    + " still made from all rows.")
    private List<String> conditions = new ArrayList<>();

    /** The files, stacked and joined. A single file stays what it is. */
    DataSource combine(
            List<Path> files,
            Function<Path, DataSource> open,
            Function<Path, DataSource> openJoined,
            Terminal terminal) {
        if (joins.isEmpty() != keys.isEmpty() || (joins.size() > 1 && keys.size() > 1 && keys.size() != joins.size())) {
            throw new InputException(
                    "There are " + joins.size() + " of --join and " + keys.size() + " of --on.",
                    "Give --join FILE --on KEY, with one --on for all files or one for each.");
        }
        files.stream().skip(1).forEach(ShapingOptions::refuseStrayWord);
        List<Path> members = members(files, terminal);
        if (members.size() == 1 && (sourceColumn != null || sourceNames != null)) {
            terminal.note("Warning: --source-column and --source-names have no effect here. They need several files.");
        }
        DataSource rows =
                members.size() == 1 ? open.apply(members.get(0)) : stack(members, open, sourceColumn, sourceNames);
        for (int j = 0; j < joins.size(); j++) {
            List<Path> right = members(listed(joins.get(j)), terminal);
            rows = View.of(rows)
                    .join(
                            right.size() == 1
                                    ? openJoined.apply(right.get(0))
                                    : stack(right, openJoined, "joined_source", null),
                            Phrases.list(right),
                            List.of((keys.size() == joins.size() ? keys.get(j) : String.join(",", keys))
                                    .split(",", -1)));
        }
        return rows;
    }

    /** Any word that no option takes counts as a further file. */
    private static void refuseStrayWord(Path file) {
        if (!Files.exists(file) && !file.toString().matches("(?s)-|.*#.*")) {
            throw new InputException(
                    "There is no file " + file + " to stack below the first.",
                    "If the word belongs to an option, put commas between columns, and quotes around an expression.");
        }
    }

    /** A file's own name may have a comma. */
    private static List<Path> listed(Path files) {
        return Files.exists(files)
                ? List.of(files)
                : Stream.of(files.toString().split(",")).map(Path::of).toList();
    }

    private static List<Path> members(List<Path> files, Terminal terminal) {
        List<Path> members = files.stream()
                .flatMap(file -> terminal.inputs().members(file).stream())
                .toList();
        Set<Path> seen = new HashSet<>();
        for (Path member : members) {
            if (!seen.add(member.toAbsolutePath().normalize())) {
                throw new InputException(member + " is named twice.", "Name it once, or its rows would count twice.");
            }
        }
        return members;
    }

    private static View stack(
            List<Path> files, Function<Path, DataSource> open, @Nullable String column, @Nullable List<String> names) {
        List<DataSource> parts = files.stream().map(open).toList();
        List<String> taken =
                parts.stream().flatMap(part -> part.schema().names().stream()).toList();
        String free = SOURCE;
        while (taken.stream().anyMatch(free::equalsIgnoreCase)) {
            free += "_file";
        }
        return View.stack(parts, column == null ? free : column, names == null ? shortNames(files) : names);
    }

    /** The names without their folders and archives, if those tell the files apart. */
    private static List<String> shortNames(List<Path> files) {
        List<String> whole = files.stream().map(Path::toString).toList();
        List<String> last = whole.stream()
                .map(name -> name.replaceFirst("(?s).*[/\\\\#]", ""))
                .toList();
        return Set.copyOf(last).size() == last.size() ? last : whole;
    }

    /** The rows with the definitions and the filter. Defined columns are spelt as the run asks for them. */
    DataSource applyTo(DataSource rows, ColumnNames names, @Nullable BinaryOperator<String> classNames) {
        if (definitions.isEmpty() && conditions.isEmpty()) {
            return rows;
        }
        View view = classNames == null ? View.of(rows) : View.of(rows).namingClasses(classNames);
        for (String text : definitions) {
            Definition definition = Definition.parse(text);
            view = view.define(new Definition(names.spelling(definition.name()), definition.expression()));
        }
        for (String condition : conditions) {
            view = view.where(condition);
        }
        return view;
    }
}
