package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.cli.job.JobFile;
import org.halfsample.report.Document;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code run}. */
@Command(
        description = "Run the steps of a job file, and write one report.",
        footer = {
            "",
            "A job file is YAML, and its keys are the commands' long options:",
            "  data: survey.csv",
            "  weight: w",
            "  strata: stratum",
            "  psu: psu",
            "  steps:",
            "    - {name: Raking, command: calibrate, controls: totals.csv}",
            "    - {name: Income, command: estimate, mean: income, by: [region, sex]}",
            "",
            "Example:",
            "  halfsample run job.yaml --set data=february.csv -o report.xlsx"
        })
final class RunCommand extends Task {
    static final String NAME = "run";

    @Parameters(index = "0", paramLabel = "JOB", description = "The job file.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replace a key of the job, or with STEP.KEY that of one step. Repeat a key for a list.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--check", description = "Only check the job against its files and their columns.")
    private boolean onlyCheck;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the report to this file: .xlsx, .html, .md or .txt.")
    private @Nullable Path output;

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() throws IOException {
        printing.requireLaidOut(output);
        Path folder = output == null ? null : output.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new InputException("The folder of " + output + " does not exist.", "Make it, or write elsewhere.");
        }
        terminal.inputs().opened().add(file);
        JobFile job = JobFile.read(file, overrides);
        List<StepCall> calls = JobCheck.calls(job, terminal, own -> own.follow(printing, output));
        JobRun run = new JobRun(calls);
        run.check();
        if (onlyCheck) {
            terminal.note("No fault was found in " + Phrases.count(calls.size(), "step", "steps")
                    + ". Nothing was run or written.");
            return;
        }
        int passes = run.run();
        Document report = new Document(
                job.title(), calls.stream().map(call -> call.findings.sheet()).toList());
        printing.print(report.with(JobMethods.sheet(job, overrides, calls)), output, terminal);
        terminal.note("Ran " + Phrases.count(calls.size(), "step", "steps")
                + (passes == 0 ? "." : "; the analyses took " + Phrases.count(passes, "pass", "passes") + "."));
    }
}
