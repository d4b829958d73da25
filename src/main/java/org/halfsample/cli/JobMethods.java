package org.halfsample.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.cli.job.Checksums;
import org.halfsample.cli.job.Entry;
import org.halfsample.cli.job.JobFile;
import org.halfsample.design.SurveyDesign;
import org.halfsample.report.Block;
import org.halfsample.report.Paragraph;
import org.halfsample.report.Sheet;
import org.halfsample.report.methods.MethodsText;

/** The last sheet of a job's report: the methods text of each design, the steps' settings, and the inputs. */
final class JobMethods {
    private JobMethods() {}

    static Sheet sheet(JobFile job, List<String> overrides, List<StepCall> calls) {
        List<Block> blocks = new ArrayList<>();
        Collection<List<StepCall>> groups = byDesign(calls);
        for (List<StepCall> group : groups) {
            if (groups.size() > 1) {
                blocks.add(Paragraph.heading("Methods of " + names(group)));
            }
            blocks.addAll(MethodsText.of(group.get(0).findings.requireDesign())
                    .withSentences(sentences(group))
                    .toSheet()
                    .blocks());
        }
        if (groups.isEmpty()) {
            blocks.add(Paragraph.of(MethodsText.software()));
        }
        blocks.add(Paragraph.heading("Steps"));
        blocks.addAll(settings(job, overrides, calls));
        blocks.add(Paragraph.heading("Inputs"));
        Stream<Path> read = calls.stream().flatMap(call -> call.terminal.inputs().opened().stream());
        blocks.add(Checksums.of(Stream.concat(Stream.of(job.path()), read).toList()));
        return new Sheet(JobFile.METHODS, blocks);
    }

    /** The steps by their designs, without the designs that were only a stage on the way to another. */
    private static Collection<List<StepCall>> byDesign(List<StepCall> calls) {
        Map<String, List<StepCall>> groups = new LinkedHashMap<>();
        for (StepCall call : calls) {
            SurveyDesign design = call.findings.design;
            boolean stage = call.task.writesDesign() && calls.stream().anyMatch(later -> call.equals(later.designer));
            if (design != null && !stage) {
                groups.computeIfAbsent(MethodsText.of(design).paragraph(), text -> new ArrayList<>())
                        .add(call);
            }
        }
        return groups.values();
    }

    /** What the steps add to the paragraph. A sentence that does not hold for all of them names those that it does. */
    private static List<String> sentences(List<StepCall> group) {
        Map<String, List<StepCall>> said = new LinkedHashMap<>();
        for (StepCall call : group) {
            Entry where = call.task instanceof AnalysisTask<?> ? call.entries.get("where") : null;
            Stream<String> domain = Stream.ofNullable(where)
                    .filter(entry -> !entry.values().isEmpty())
                    .map(entry -> "Estimates are for the domain in which "
                            + String.join(", and in which ", entry.values()) + ".");
            Stream.concat(domain, call.findings.methods.stream())
                    .distinct()
                    .forEach(sentence -> said.computeIfAbsent(sentence, text -> new ArrayList<>())
                            .add(call));
        }
        return said.entrySet().stream()
                .map(entry -> entry.getValue().size() == group.size()
                        ? entry.getKey()
                        : entry.getKey().replaceFirst("\\.$", "") + " (" + names(entry.getValue()) + ").")
                .toList();
    }

    private static String names(List<StepCall> calls) {
        return calls.stream().map(call -> call.step.name()).collect(Collectors.joining(", "));
    }

    private static List<Paragraph> settings(JobFile job, List<String> overrides, List<StepCall> calls) {
        List<String> lines = new ArrayList<>();
        if (!job.shared().isEmpty()) {
            lines.add("For all steps. " + settings(job.shared().values().stream()));
        }
        for (StepCall call : calls) {
            Stream<Entry> first = Stream.concat(Stream.of(call.step.command()), Stream.ofNullable(call.step.from()));
            lines.add(call.step.name() + ". " + settings(Stream.concat(first, call.step.entries().values().stream())));
        }
        if (!overrides.isEmpty()) {
            lines.add("Set in the call. " + String.join("; ", overrides));
        }
        return lines.stream().map(Paragraph::of).toList();
    }

    private static String settings(Stream<Entry> entries) {
        return entries.map(entry ->
                        entry.key() + ": " + (entry.values().isEmpty() ? "null" : String.join(", ", entry.values())))
                .collect(Collectors.joining("; "));
    }
}
