package org.halfsample.report.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.table.Label;

/** Declares a design to R's survey package. Names from the data are quoted, so that they never become code. */
final class StatementsForR {
    private static final Set<String> RESERVED = Set.of(
            "if",
            "else",
            "repeat",
            "while",
            "function",
            "for",
            "in",
            "next",
            "break",
            "TRUE",
            "FALSE",
            "NULL",
            "Inf",
            "NaN",
            "NA");
    private static final String DATA =
            "# 'data' is the data frame of the whole sample. Use subset(design, ...) for a domain.";

    private final List<String> lines = new ArrayList<>(List.of("library(survey)"));

    private StatementsForR() {}

    static List<String> of(Declaration declaration) {
        StatementsForR r = new StatementsForR();
        if (declaration instanceof Declaration.Sampled sampled) {
            r.declare(sampled);
        } else if (declaration instanceof Declaration.Supplied supplied) {
            r.declare(supplied);
        } else if (declaration instanceof Declaration.Exported exported) {
            r.declare(exported);
        }
        return r.lines;
    }

    private void declare(Declaration.Sampled sampled) {
        SurveyDesign design = sampled.design();
        KeyColumns columns = design.requireStructure().columns();
        lines.add(DATA);
        blanksToZero(design, List.of());
        switch (sampled.lone()) {
            case CERTAIN -> lines.add("options(survey.lonely.psu = \"certainty\")");
            case CENTRED -> lines.add("options(survey.lonely.psu = \"adjust\")  # For totals, survey 4.1 differs.");
            case AVERAGED -> lines.add("options(survey.lonely.psu = \"average\")");
            case NONE -> {}
        }
        List<String> arguments = new ArrayList<>(List.of("ids = ~" + stages(sampled, columns)));
        if (!columns.strata().isEmpty()) {
            arguments.add("strata = ~" + strata(sampled, columns.strata()));
        }
        arguments.add("weights = "
                + (design.size().isWeighted() ? "~" + name(design.size().weight()) : "rep(1, nrow(data))"));
        String fpc = sampled.fpc();
        String second = sampled.secondFpc();
        if (!sampled.fractions().isEmpty()) {
            arguments.add("fpc = ~.fraction");
        } else if (fpc != null) {
            arguments.add("fpc = ~" + name(fpc) + (second == null ? "" : " + " + name(second)));
        }
        arguments.addAll(List.of("nest = TRUE", "data = data"));
        call("svydesign", arguments);
        lines.add("# For Halfsample's intervals, give confint() df = " + Code.number(design.degreesOfFreedom()) + ".");
    }

    private String stages(Declaration.Sampled sampled, KeyColumns columns) {
        if (columns.usesRowKeys()) {
            return "1";
        }
        String psu = joined(".psu", columns.unit());
        if (!sampled.merged().isEmpty()) {
            // PSUs of two strata may share a number.
            psu = joined(
                    ".psu",
                    Stream.concat(columns.strata().stream(), columns.unit().stream())
                            .toList());
        }
        String second = columns.secondStage();
        return psu + (sampled.secondFpc() == null || second == null ? "" : " + " + name(second));
    }

    private String strata(Declaration.Sampled sampled, List<String> columns) {
        String column = "data$" + name(columns.get(0));
        if (!sampled.fractions().isEmpty()) {
            lines.add("data$.fraction <- "
                    + vector(sampled.fractions().values().stream().map(Code::number)) + "[match(" + column + ",\n  "
                    + codes(sampled.fractions().keySet().stream()) + ")]");
            lines.add("data$.fraction[is.na(data$.fraction)] <- 0");
        }
        if (sampled.merged().isEmpty()) {
            return joined(".stratum", columns);
        }
        lines.add("data$.stratum <- as.character(" + column + ")");
        sampled.merged()
                .forEach((from, to) -> lines.add("data$.stratum[" + column + " %in% " + codes(Stream.of(from, to))
                        + "] <- " + text("with " + to.text())));
        return ".stratum";
    }

    /** The name of one column, or of a new one for the combinations of several. */
    private String joined(String name, List<String> columns) {
        if (columns.size() == 1) {
            return name(columns.get(0));
        }
        String line = "data$" + name + " <- paste("
                + columns.stream().map(column -> "data$" + name(column)).collect(Collectors.joining(", "))
                + ", sep = \"|\")";
        lines.removeIf(earlier -> earlier.startsWith("data$" + name + " <- "));
        lines.add(line);
        return name;
    }

    private void declare(Declaration.Supplied supplied) {
        SurveyDesign design = supplied.design();
        List<String> names = supplied.columns().names();
        lines.add(DATA);
        lines.add("replicates <- "
                + Code.stem(names)
                        .map(stem -> "paste0(" + text(stem) + ", 1:" + names.size() + ")")
                        .orElseGet(() -> vector(names.stream().map(StatementsForR::text))));
        blanksToZero(design, List.of("replicates"));
        List<Double> coefficients = design.rule().coefficients();
        replicated(
                design,
                List.of("weights = ~" + name(design.size().weight()), "repweights = data[replicates]"),
                Code.common(coefficients)
                        .map(c -> "rep(" + Code.number(c) + ", " + coefficients.size() + ")")
                        .orElseGet(() -> vector(coefficients.stream().map(Code::number))),
                !supplied.columns().multipliers());
    }

    private void declare(Declaration.Exported exported) {
        exported.instructions().forEach(line -> lines.add("# " + line));
        lines.add("data <- read.csv(\"weighted.csv\")");
        replicated(
                exported.design(),
                List.of("weights = ~final_weight", "repweights = \"^repwt[0-9]+$\""),
                "read.csv(\"coefficients.csv\")$coefficient",
                true);
    }

    private void replicated(SurveyDesign design, List<String> weights, String coefficients, boolean combined) {
        Declaration.cautions(design).forEach(line -> lines.add("# " + line));
        List<String> arguments = new ArrayList<>(weights);
        arguments.addAll(List.of(
                "type = \"other\"",
                "scale = 1",
                "rscales = " + coefficients,
                "combined.weights = " + truth(combined),
                "mse = " + truth(Declaration.isCentredOnFull(design)),
                "data = data"));
        call("svrepdesign", arguments);
        lines.add("design$degf <- " + Code.number(design.degreesOfFreedom()));
    }

    private void blanksToZero(SurveyDesign design, List<String> further) {
        if (design.size().rules().missingAsZero() && design.size().isWeighted()) {
            lines.add("for (column in "
                    + vector(Stream.concat(Stream.of(text(design.size().weight())), further.stream()))
                    + ") data[[column]][is.na(data[[column]])] <- 0");
        }
    }

    private void call(String function, List<String> arguments) {
        lines.add("design <- " + function + "(\n  " + Code.wrapped(arguments, ", ", ",\n  ") + ")");
    }

    private static String truth(boolean value) {
        return String.valueOf(value).toUpperCase(Locale.ROOT);
    }

    private static String codes(Stream<Label> labels) {
        return vector(labels.map(Code::code));
    }

    private static String vector(Stream<String> items) {
        return "c(" + Code.wrapped(items.toList(), ", ", ",\n  ") + ")";
    }

    private static String name(String column) {
        return column.matches("[A-Za-z][\\w.]*") && !RESERVED.contains(column) ? column : quoted(column, "`");
    }

    private static String text(String text) {
        return quoted(text, "\"");
    }

    private static String quoted(String text, String quote) {
        return quote
                + text.replace("\\", "\\\\")
                        .replace(quote, "\\" + quote)
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + quote;
    }
}
