package org.halfsample.histogram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.halfsample.analysis.Report;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.table.Breaks;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;

/** Pools the imputations into the two tables. */
record HistogramReport(String variable, AnalysisSchemas binSchemas, AnalysisSchemas boxSchemas, int groupColumns) {
    private static final ResultChecks.Causes CAUSES =
            ResultChecks.Causes.of("The group's weights do not sum to more than 0.");

    HistogramResults of(List<Map<List<Label>, Group>> imputations, Breaks breaks, Report report) {
        ResultBuilder bins = report.table(binSchemas, groupColumns, CAUSES);
        ResultBuilder boxes = report.table(boxSchemas, groupColumns, CAUSES);
        List<List<Label>> keys = imputations.stream()
                .flatMap(groups -> groups.keySet().stream())
                .distinct()
                .sorted(Label.LIST_ORDER)
                .toList();
        double outside = 0;
        long partial = 0;
        for (List<Label> key : keys) {
            report.execution().stopIfCancelled();
            List<Group> own = imputations.stream()
                    .map(groups -> groups.get(key))
                    .filter(Objects::nonNull)
                    .toList();
            if (own.size() < imputations.size()) {
                partial++;
                continue;
            }
            IntStream.range(0, breaks.size()).forEach(bin -> addBin(bins, key, own, breaks, bin, report));
            addBox(boxes, key, own, report);
            outside += mean(own, group -> group.counts().get(breaks.size()));
        }
        if (partial > 0) {
            report.warn(Phrases.count(partial, "group is", "groups are")
                    + " left out for having no value in some imputation.");
        }
        if (outside > 0) {
            report.warn(Phrases.count((long) Math.ceil(outside), "row lies", "rows lie")
                    + " outside the bins, whose shares therefore sum to less than 1."
                    + " A bin does not hold its upper limit.");
        }
        return new HistogramResults(bins.build(), boxes.build());
    }

    private void addBin(ResultBuilder bins, List<Label> group, List<Group> own, Breaks breaks, int bin, Report report) {
        Estimate share = report.variance()
                .estimate(own.stream().map(one -> one.shares().get(bin)).toList());
        // An empty bin is usual in a histogram's tails, so it gets no warning, but no interval either.
        boolean extreme = share.value() == 0 || share.value() == 1;
        bins.add(
                key(group, Label.of(breaks.at(bin)), Label.of(breaks.at(bin + 1))),
                share,
                extreme ? new Interval(Double.NaN, Double.NaN) : interval(share, report.confidence()),
                Math.round(mean(own, Group::rows)),
                Math.round(mean(own, one -> one.counts().get(bin))),
                mean(own, one -> one.size() * one.shares().get(bin).value(0)));
    }

    /** Negative weights can give a share that has no logit. */
    private static Interval interval(Estimate share, Confidence confidence) {
        double p = share.value();
        return p > 0 && p < 1
                ? confidence
                        .around(Math.log(p / (1 - p)), share.se() / (p * (1 - p)), share.df())
                        .map(logit -> 1 / (1 + Math.exp(-logit)))
                : confidence.around(share);
    }

    private void addBox(ResultBuilder boxes, List<Label> group, List<Group> own, Report report) {
        Estimate median =
                report.variance().estimate(own.stream().map(Group::median).toList());
        Interval woodruff = own.size() == 1 ? own.get(0).medianInterval() : null;
        List<Object> further = new ArrayList<>(List.of(Math.round(mean(own, Group::rows))));
        IntStream.range(0, Box.COLUMNS.size())
                .forEach(figure ->
                        further.add(mean(own, one -> one.box().figures().get(figure))));
        boxes.add(
                key(group, Label.of("median")),
                median,
                woodruff == null ? report.confidence().around(median) : woodruff,
                further.toArray());
    }

    private List<Label> key(List<Label> group, Label... own) {
        List<Label> key = new ArrayList<>(group);
        key.add(Label.of(variable));
        key.addAll(List.of(own));
        return key;
    }

    private static double mean(List<Group> own, ToDoubleFunction<Group> figure) {
        return own.stream().mapToDouble(figure).sum() / own.size();
    }
}
