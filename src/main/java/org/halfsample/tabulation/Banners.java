package org.halfsample.tabulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.halfsample.analysis.Report;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.tabulation.Slices.Slice;

/** The columns of a table: each banner's groups with their titles, letters and sizes. */
final class Banners {
    private final Rules rules;
    private final Titles titles;
    private final Report report;
    private final List<Axis> axes = new ArrayList<>();
    private final List<Tabulated.Banner> banners = new ArrayList<>();
    private int lettered;

    Banners(Outline outline, Titles titles, List<Findings> findings, Report report) {
        this.rules = outline.table().rules();
        this.titles = titles;
        this.report = report;
        for (List<String> columns : outline.banners()) {
            add(
                    columns,
                    findings.stream()
                            .map(found -> found.sizes().get(axes.size()))
                            .toList());
        }
    }

    private void add(List<String> columns, List<List<Findings.Part>> sizes) {
        Set<Slice> slices = new HashSet<>();
        sizes.stream()
                .flatMap(List::stream)
                .filter(part -> part.sums().rows() > 0)
                .forEach(part -> slices.add(part.slice()));
        Axis axis = new Axis(columns, slices, rules.standard(), titles);
        Grid grid = new Grid(
                axis,
                sizes.stream().map(parts -> Findings.Crossed.of(parts)).toList(),
                List.of(NumberCounter.PRESENT),
                report.variance().replicates());
        List<Tabulated.Group> groups = new ArrayList<>();
        for (List<Label> values : axis.groups()) {
            groups.add(new Tabulated.Group(
                    values.stream().map(Label::text).toList(),
                    IntStream.range(0, columns.size())
                            .mapToObj(c -> titles.of(columns.get(c), values.get(c)))
                            .toList(),
                    rules.letters() && !columns.isEmpty() ? Letters.name(lettered++) : "",
                    grid.base(groups.size(), grid.all())));
        }
        long lacking = lacking(sizes);
        if (lacking > 0) {
            report.warn("The columns of '" + String.join(":", columns) + "' leave out "
                    + Phrases.count(lacking, "row", "rows") + " for a missing value.");
        }
        axes.add(axis);
        banners.add(new Tabulated.Banner(
                columns,
                columns.stream().map(titles::of).toList(),
                List.copyOf(groups),
                lacking,
                axis.isWithinClasses()));
    }

    /** The rows that are in no group, as the mean over the imputations. */
    private static long lacking(List<List<Findings.Part>> sizes) {
        long all = sizes.stream()
                .flatMap(List::stream)
                .filter(part -> part.slice().isLacking())
                .mapToLong(part -> part.sums().rows())
                .sum();
        return Math.round((double) all / sizes.size());
    }

    Axis axis(int banner) {
        return axes.get(banner);
    }

    List<Tabulated.Banner> all() {
        return List.copyOf(banners);
    }
}
