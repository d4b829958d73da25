package org.halfsample.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.halfsample.cli.job.Entry;
import org.halfsample.cli.job.JobFile;
import org.halfsample.cli.job.JobStep;
import org.halfsample.cli.job.Words;
import org.jspecify.annotations.Nullable;

/** Turns a job file into calls of commands, and refuses whatever can be seen to be wrong without opening the data. */
final class JobCheck {
    /** A step's own values of these keys come after those at the top, in place of replacing them. */
    private static final Set<String> ADDED = Set.of("define", "where", "missing-codes");

    private final JobFile job;
    private final Words words;
    private final List<StepCall> calls = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    private JobCheck(JobFile job, Terminal terminal) {
        this.job = job;
        this.words = new Words(job.path(), terminal.inputs().opened());
    }

    static List<StepCall> calls(JobFile job, Terminal terminal, Consumer<Printing> shown) {
        JobCheck check = new JobCheck(job, terminal);
        for (JobStep step : job.steps()) {
            check.add(new StepCall(step, terminal));
        }
        check.refuseStrayKeys();
        // A table that a later step reads must stay tidy.
        check.calls.stream().filter(call -> !call.findings.handedOn).forEach(call -> shown.accept(call.task.printing));
        check.parse();
        return check.calls;
    }

    private void add(StepCall call) {
        List<String> keys = call.keys();
        Map<String, Entry> own = call.step.entries();
        for (Entry entry : own.values()) {
            if (!keys.contains(entry.key())) {
                throw StepCall.unknown(
                        entry,
                        "The command " + call.step.command().single() + " has no key",
                        Stream.concat(keys.stream(), Stream.of("name", "from")).toList());
            }
        }
        call.source = source(call);
        if (!own.containsKey(StepCall.DESIGN)) {
            call.designer = call.task instanceof ReplicateTask ? call.source : designer(call);
        }
        for (Entry shared : job.shared().values()) {
            if (keys.contains(shared.key()) && holdsFor(shared.key(), call)) {
                taken.add(shared.key());
                call.entries.put(shared.key(), shared);
            }
        }
        own.forEach((key, entry) -> call.entries.merge(
                key, entry, (top, mine) -> ADDED.contains(key) && !mine.values().isEmpty() ? mine.after(top) : mine));
        calls.add(call);
    }

    /** The design at the top does not reach a step that has its design from elsewhere. */
    private static boolean holdsFor(String key, StepCall call) {
        if (StepCall.DATA.equals(key)) {
            return call.readsSample();
        }
        if (call.task instanceof MatrixCommand) {
            // Its strata and replicates are numbers, and not those of the sample's design.
            return false;
        }
        Entry file = call.step.entries().get(StepCall.DESIGN);
        boolean given = call.designer != null || (file != null && !file.values().isEmpty());
        return !given || !(StepCall.DESIGN.equals(key) || call.isIn(DataTask.DESIGN_OPTIONS, key));
    }

    /** The last step that has made or adjusted a design for the same data. */
    private @Nullable StepCall designer(StepCall call) {
        if (!(call.task instanceof DataTask)) {
            return null;
        }
        return calls.stream()
                .filter(earlier -> earlier.task.writesDesign() && data(earlier).equals(data(call)))
                .reduce((first, second) -> second)
                .orElse(null);
    }

    private List<String> data(StepCall call) {
        Entry data =
                call.step.entries().getOrDefault(StepCall.DATA, job.shared().get(StepCall.DATA));
        return data == null ? List.of() : words.data(data);
    }

    private @Nullable StepCall source(StepCall call) {
        Entry from = call.step.from();
        if (from == null) {
            return null;
        }
        if (call.readsSample()
                || !call.keys().contains(StepCall.DATA)
                || call.step.entries().containsKey(StepCall.DATA)) {
            throw from.place()
                    .refusal(
                            "The step '" + call.step.name() + "' cannot read another step's table.",
                            "Use 'from' in the place of 'data', and with a command that reads results, such as"
                                    + " variance or gvf.");
        }
        StepCall source = calls.stream()
                .filter(earlier -> earlier.step.name().equalsIgnoreCase(from.single()))
                .findFirst()
                .orElseThrow(() -> from.place()
                        .refusal("No earlier step is named '" + from.single() + "'.", "Check the name and the order."));
        source.findings.handedOn = true;
        return source;
    }

    private void refuseStrayKeys() {
        List<String> keys = Stream.concat(
                        Stream.of("title", "version"), calls.stream().flatMap(call -> call.keys().stream()))
                .toList();
        for (Entry entry : job.shared().values()) {
            if (OutputNames.isWritten("--" + entry.key())) {
                throw entry.place()
                        .refusal(
                                "The key '" + entry.key() + "' cannot hold for every step.",
                                "Give it to one step. The report's own name follows -o in the call.");
            }
            if (!taken.contains(entry.key())) {
                throw StepCall.unknown(
                        entry,
                        "No step takes the key",
                        keys.stream().filter(key -> !key.equals(entry.key())).toList());
            }
        }
    }

    private void parse() {
        Map<StepCall, List<String>> idle = new LinkedHashMap<>();
        for (StepCall call : calls) {
            idle.put(call, call.parse(words));
            refuseRowsOnASheet(call);
            refuseSecondDesign(call);
        }
        // A key at the top is idle only if it is so in every step that takes it.
        idle.forEach((call, warnings) -> warnings.stream()
                .filter(warning -> call.entries.keySet().stream()
                        .filter(key -> isAbout(warning, key))
                        .anyMatch(key -> call.step.entries().containsKey(key) || isIdleEverywhere(key, idle)))
                .forEach(warning -> call.terminal.note("Warning: " + warning)));
    }

    private static boolean isAbout(String warning, String key) {
        return List.of(warning.replaceFirst("(?s) no effect.*", "").split(",? "))
                .contains("--" + key);
    }

    private static boolean isIdleEverywhere(String key, Map<StepCall, List<String>> idle) {
        return idle.entrySet().stream()
                .filter(step -> step.getKey().entries.containsKey(key))
                .allMatch(step -> step.getValue().stream().anyMatch(warning -> isAbout(warning, key)));
    }

    private static void refuseRowsOnASheet(StepCall call) {
        if (call.task instanceof PredictCommand && call.words("output"::equals).isEmpty()) {
            throw call.step
                    .place()
                    .refusal("The predictions of every row do not belong in a report.", "Add 'output: predicted.csv'.");
        }
        if (call.task instanceof WeightsCommand
                && call.words("output"::equals).isEmpty()
                && call.words("table"::equals).stream().noneMatch("--table=coefficients"::equalsIgnoreCase)) {
            throw call.step
                    .place()
                    .refusal("The weights of every row do not belong in a report.", "Add 'output: weights.csv'.");
        }
    }

    private static void refuseSecondDesign(StepCall call) {
        if (call.designer != null && call.task instanceof DataTask task && task.options.describesOne()) {
            throw call.step
                    .place()
                    .refusal(
                            "The step '" + call.step.name() + "' has keys for a design, but goes on with that of the"
                                    + " step '" + call.designer.step.name() + "'.",
                            "Remove them, or add 'design: null' to start again from the keys at the top.");
        }
    }
}
