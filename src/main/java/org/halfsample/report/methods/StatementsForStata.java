package org.halfsample.report.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.sample.KeyColumns;

/** Declares a design to Stata. Any replicates are declared as a jackknife, since that form takes any coefficient. */
final class StatementsForStata {
    private static final String BREAK = " ///\n    ";
    private static final String DATA = "* The whole sample is in memory. Use svy, subpop() for a domain.";
    private static final int LONGEST_NAME = 32;

    private final List<String> lines = new ArrayList<>();
    private boolean renamed;

    private StatementsForStata() {}

    static List<String> of(Declaration declaration) {
        StatementsForStata stata = new StatementsForStata();
        if (declaration instanceof Declaration.Sampled sampled) {
            stata.declare(sampled);
        } else if (declaration instanceof Declaration.Supplied supplied) {
            stata.declare(supplied);
        } else if (declaration instanceof Declaration.Exported exported) {
            stata.declare(exported);
        }
        if (stata.renamed) {
            stata.lines.add(0, "* Some columns' names are not Stata names. Give the variables the names used here.");
        }
        return stata.lines;
    }

    private void declare(Declaration.Sampled sampled) {
        SurveyDesign design = sampled.design();
        KeyColumns columns = design.requireStructure().columns();
        lines.add(DATA);
        blanksToZero(design, "");
        List<String> unit = Stream.concat(
                        sampled.merged().isEmpty() ? Stream.empty() : columns.strata().stream(),
                        columns.unit().stream())
                .toList();
        String psu = columns.usesRowKeys() ? "_n" : joined("hs_psu", unit);
        List<String> options = new ArrayList<>();
        if (!columns.strata().isEmpty()) {
            options.add("strata(" + strata(sampled, columns.strata()) + ")");
        }
        String fpc = sampled.fpc();
        if (fpc != null || !sampled.fractions().isEmpty()) {
            options.add("fpc(" + (fpc == null ? "hs_fraction" : name(fpc)) + ")");
        }
        options.add("vce(linearized)");
        switch (sampled.lone()) {
            case CERTAIN -> options.add("singleunit(certainty)");
            case CENTRED -> options.add("singleunit(centered)");
            case AVERAGED -> options.add("singleunit(scaled)");
            case NONE -> {}
        }
        options.add(degrees(design));
        String second = columns.secondStage();
        String secondFpc = sampled.secondFpc();
        if (second != null && secondFpc != null) {
            options.add("|| " + name(second) + ", fpc(" + name(secondFpc) + ")");
        }
        svyset(
                psu
                        + (design.size().isWeighted()
                                ? " [pweight=" + name(design.size().weight()) + "]"
                                : ""),
                options);
    }

    private String strata(Declaration.Sampled sampled, List<String> columns) {
        String column = name(columns.get(0));
        if (!sampled.fractions().isEmpty()) {
            lines.add("generate double hs_fraction = 0");
            sampled.fractions()
                    .forEach((stratum, fraction) -> lines.add("replace hs_fraction = " + Code.number(fraction) + " if "
                            + column + " == " + Code.code(stratum)));
        }
        if (sampled.merged().isEmpty()) {
            return joined("hs_stratum", columns);
        }
        lines.add("clonevar hs_stratum = " + column);
        sampled.merged()
                .forEach((from, to) -> lines.add(
                        "replace hs_stratum = " + Code.code(to) + " if " + column + " == " + Code.code(from)));
        return "hs_stratum";
    }

    /** The name of one column, or of a new one for the combinations of several. */
    private String joined(String name, List<String> columns) {
        if (columns.size() == 1) {
            return name(columns.get(0));
        }
        lines.add("egen long " + name + " = group("
                + columns.stream().map(this::name).collect(Collectors.joining(" ")) + ")");
        return name;
    }

    private void declare(Declaration.Supplied supplied) {
        SurveyDesign design = supplied.design();
        // A range such as w1-w80 would take whatever lies between the two in the file.
        List<String> names = supplied.columns().names().stream().map(this::name).toList();
        lines.add(DATA);
        lines.add(Code.stem(names)
                .map(stem -> "local replicates\nforvalues r = 1/" + names.size()
                        + " {\n    local replicates `replicates' " + stem + "`r'\n}")
                .orElseGet(() -> "local replicates " + Code.wrapped(names, " ", BREAK)));
        blanksToZero(design, " `replicates'");
        List<Double> coefficients = design.rule().coefficients();
        replicated(
                design,
                name(design.size().weight()),
                "`replicates'",
                Code.common(coefficients)
                        .map(Code::number)
                        .orElseGet(() -> Code.wrapped(
                                coefficients.stream().map(Code::number).toList(), " ", BREAK)));
    }

    private void declare(Declaration.Exported exported) {
        SurveyDesign design = exported.design();
        exported.instructions().forEach(line -> lines.add("* " + line));
        String coefficients = design.isLinearised()
                ? ""
                : Code.common(design.rule().coefficients()).map(Code::number).orElse("");
        if (coefficients.isEmpty()) {
            lines.add("import delimited coefficients.csv, clear asdouble");
            lines.add("local coefficients\nforvalues r = 1/`=_N' {\n"
                    + "    local coefficients `coefficients' `=coefficient[`r']'\n}");
            coefficients = "`coefficients'";
        }
        lines.add("import delimited weighted.csv, clear case(preserve) asdouble");
        replicated(design, "final_weight", "repwt*", coefficients);
    }

    private void replicated(SurveyDesign design, String weight, String replicates, String coefficients) {
        Declaration.cautions(design).forEach(line -> lines.add("* " + line));
        List<String> options = new ArrayList<>(List.of(
                "vce(jackknife)", "jkrweight(" + replicates + ", multiplier(" + coefficients + "))", degrees(design)));
        if (Declaration.isCentredOnFull(design)) {
            options.add("mse");
        }
        svyset("[pweight=" + weight + "]", options);
    }

    private void blanksToZero(SurveyDesign design, String further) {
        if (design.size().rules().missingAsZero() && design.size().isWeighted()) {
            lines.add("mvencode " + name(design.size().weight()) + further + ", mv(0) override");
        }
    }

    private void svyset(String head, List<String> options) {
        List<String> words = new ArrayList<>(List.of("svyset " + head + ","));
        words.addAll(options);
        lines.add(Code.wrapped(words, " ", BREAK));
    }

    private static String degrees(SurveyDesign design) {
        return "dof(" + Code.number(design.degreesOfFreedom()) + ")";
    }

    /** Stata cannot quote a name, so other signs become underscores. */
    private String name(String column) {
        String name = column.replaceAll("[^\\p{L}\\d_]", "_").replaceFirst("^(?=\\d)", "_");
        name = name.substring(0, Math.min(name.length(), LONGEST_NAME));
        renamed |= !name.equals(column);
        return name;
    }
}
