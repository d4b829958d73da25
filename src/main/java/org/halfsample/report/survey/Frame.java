package org.halfsample.report.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.report.Cell;
import org.halfsample.report.Heading;
import org.halfsample.report.LaidOutTable;
import org.halfsample.report.Row;
import org.halfsample.tabulation.Tabulated;
import org.halfsample.tabulation.Tabulated.Banner;
import org.halfsample.tabulation.Tabulated.Group;

/** Puts headings and stubs around a table's rows, with the banners across the top or down the side. */
final class Frame {
    private static final String TOTAL = "Total";
    private static final String P_VALUE = "p-value";

    private final Tabulated figures;
    private final List<Band> bands;

    Frame(Tabulated figures, List<Band> bands) {
        this.figures = figures;
        this.bands = bands;
    }

    /** Whether a p-value follows a banner's groups. */
    static boolean hasTest(Tabulated figures, Banner banner) {
        return figures.rules().pValues() && !banner.isTotal();
    }

    private static String title(Banner banner) {
        return String.join(" × ", banner.titles());
    }

    LaidOutTable upright(String name) {
        List<Row> rows = new ArrayList<>();
        for (Band band : bands) {
            int indent = band.title().isEmpty() ? 0 : 1;
            if (indent > 0) {
                rows.add(new Row(Row.Kind.SECTION, band.title(), 0, band.cells()));
            }
            band.rows().forEach(row -> rows.add(row.withIndent(row.indent() + indent)));
        }
        return LaidOutTable.of(name, headings(), rows);
    }

    private List<List<Heading>> headings() {
        int depth = figures.banners().stream()
                .mapToInt(banner -> banner.variables().size())
                .max()
                .orElse(0);
        if (depth == 0) {
            return List.of(List.of(Heading.of(TOTAL)));
        }
        List<List<Heading>> lines = new ArrayList<>();
        lines.add(figures.banners().stream()
                .map(banner -> new Heading(title(banner), banner.groups().size() + (hasTest(figures, banner) ? 1 : 0)))
                .toList());
        for (int above = depth - 1; above >= 0; above--) {
            lines.add(groupHeadings(above));
        }
        if (figures.rules().letters()) {
            lines.add(letters());
        }
        return lines;
    }

    /** The headings that stand so many rows above the innermost. */
    private List<Heading> groupHeadings(int above) {
        List<Heading> line = new ArrayList<>();
        for (Banner banner : figures.banners()) {
            int variable = banner.variables().size() - 1 - above;
            List<Group> groups = banner.groups();
            int from = 0;
            for (int to = 1; to <= groups.size(); to++) {
                if (to == groups.size() || variable < 0 || !agree(groups.get(from), groups.get(to), variable)) {
                    String blank = banner.isTotal() && above == 0 ? TOTAL : "";
                    line.add(new Heading(
                            variable < 0 ? blank : groups.get(from).titles().get(variable), to - from));
                    from = to;
                }
            }
            if (hasTest(figures, banner)) {
                line.add(Heading.of(above == 0 ? P_VALUE : ""));
            }
        }
        return line;
    }

    private static boolean agree(Group first, Group second, int variable) {
        return first.codes().subList(0, variable + 1).equals(second.codes().subList(0, variable + 1));
    }

    private List<Heading> letters() {
        List<Heading> line = new ArrayList<>();
        for (Banner banner : figures.banners()) {
            banner.groups().forEach(group -> line.add(Heading.of(letter(group))));
            if (hasTest(figures, banner)) {
                line.add(Heading.of(""));
            }
        }
        return line;
    }

    private static String letter(Group group) {
        return group.letter().isEmpty() ? "" : "(" + group.letter() + ")";
    }

    LaidOutTable transposed(String name) {
        List<Row> rows = new ArrayList<>();
        int column = 0;
        for (Banner banner : figures.banners()) {
            if (banner.isTotal()) {
                rows.add(new Row(Row.Kind.TOTAL, TOTAL, 0, column(column++)));
                continue;
            }
            rows.add(Row.section(title(banner)));
            for (Group group : banner.groups()) {
                String stub = (String.join(", ", group.titles()) + " " + letter(group)).strip();
                rows.add(Row.of(stub, column(column++)).withIndent(1));
            }
            if (hasTest(figures, banner)) {
                rows.add(new Row(Row.Kind.BASE, P_VALUE, 1, column(column++)));
            }
        }
        List<Band> filled =
                bands.stream().filter(band -> !band.rows().isEmpty()).toList();
        List<Heading> titles = filled.stream()
                .map(band -> new Heading(band.title(), band.rows().size()))
                .toList();
        List<Heading> stubs = filled.stream()
                .flatMap(band -> band.rows().stream())
                .map(row -> Heading.of(row.stub()))
                .toList();
        return LaidOutTable.of(name, List.of(titles, stubs), rows);
    }

    /** What stands in a column of the upright table. A question's p-value moves to its first row. */
    private List<Cell> column(int column) {
        return bands.stream()
                .flatMap(band -> IntStream.range(0, band.rows().size()).mapToObj(row -> {
                    Cell own = band.rows().get(row).cell(column);
                    return row == 0 && !band.cells().isEmpty() && own.equals(Cell.EMPTY)
                            ? band.cells().get(column)
                            : own;
                }))
                .toList();
    }
}
