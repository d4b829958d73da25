package org.halfsample.cli.job;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/** Turns the entries of one job into the words of a command line, and finds the files that they name. */
public final class Words {
    private final Path job;
    private final List<Path> inputs;

    /** Takes the job file, and a list to which every file that is to be read is added. */
    public Words(Path job, List<Path> inputs) {
        this.job = job;
        this.inputs = inputs;
    }

    /** The words for an option, which may name a file that is written. */
    public List<String> of(Entry entry, OptionSpec option, boolean written) {
        String flag = option.longestName();
        if (option.arity().max() == 0) {
            return !entry.values().isEmpty() && isTrue(entry) ? List.of(flag) : List.of();
        }
        if (entry.values().isEmpty()) {
            return option.arity().min() == 0 ? List.of(flag) : List.of();
        }
        List<String> values = entry.values();
        if (!option.isMultiValue()) {
            values = List.of("COLUMNS".equals(option.paramLabel()) ? String.join(",", values) : entry.single());
        }
        boolean file = List.of(option.auxiliaryTypes()).contains(Path.class);
        return values.stream()
                .map(value -> !file ? value : written ? output(value, entry.place()) : input(value, entry.place()))
                .map(value -> flag + "=" + value)
                .toList();
    }

    /** The files of the key data. */
    public List<String> data(Entry entry) {
        return entry.values().stream().map(name -> input(name, entry.place())).toList();
    }

    private static boolean isTrue(Entry entry) {
        return switch (entry.single().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default ->
                throw entry.place()
                        .refusal(
                                "The key '" + entry.key() + "' is a switch, and cannot be '" + entry.single() + "'.",
                                "Write true or false.");
        };
    }

    private String output(String name, Place place) {
        Path path = place.inFile() ? job.resolveSibling(path(name, place)) : path(name, place);
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw place.refusal("The folder of " + path + " does not exist.", "Make it, or write to another one.");
        }
        return path.toString();
    }

    /** A file, a part of one after #, or several files between commas. */
    private String input(String name, Place place) {
        Optional<Path> whole = find(name, place);
        if (whole.isPresent()) {
            return whole.get().toString();
        }
        List<String> parts = new ArrayList<>();
        for (String part : name.split(",", -1)) {
            parts.add(find(part, place)
                    .orElseThrow(() -> place.refusal(
                            "There is no file " + (place.inFile() ? job.resolveSibling(part) : part) + ".",
                            "Check the name. A job reads only files that are there when it starts, and its paths"
                                    + " start from the job file's folder."))
                    .toString());
        }
        return String.join(",", parts);
    }

    /** A path in the call starts from the working folder, as the shell completes it, or failing that from the job's. */
    private Optional<Path> find(String name, Place place) {
        Path path = path(name, place);
        Path beside = job.resolveSibling(path);
        return (place.inFile() ? Stream.of(beside) : Stream.of(path, beside))
                .filter(this::isThere)
                .findFirst();
    }

    private boolean isThere(Path path) {
        String name = path.toString();
        for (int end = name.length(); end > 0; end = name.lastIndexOf('#', end - 1)) {
            Path file = Path.of(name.substring(0, end));
            if (Files.isRegularFile(file)) {
                inputs.add(file);
                return true;
            }
        }
        return false;
    }

    private static Path path(String name, Place place) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw place.refusal("'" + name + "' cannot be a file's name.", "Check it.");
        }
    }
}
