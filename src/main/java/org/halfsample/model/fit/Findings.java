package org.halfsample.model.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.halfsample.model.terms.Basis;
import org.halfsample.model.terms.Frame;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;

/** What a regression finds in one imputation, under keys that start with a domain's labels. */
@Internal
public final class Findings {
    /** The tests of the coefficients. */
    public final Map<List<Label>, Test> tests = new LinkedHashMap<>();
    /** The tests of fit. */
    public final Map<List<Label>, Test> testsOfFit = new LinkedHashMap<>();
    /** The measures of fit that have no standard error. */
    public final Map<List<Label>, Double> criteria = new LinkedHashMap<>();
    /** The coefficients whose exponential is no ratio. */
    public final Set<List<Label>> baselines = new HashSet<>();
    /** What is wrong in single domains. */
    public final List<String> warnings = new ArrayList<>();

    private final Map<Part, List<Figure>> figures = new EnumMap<>(Part.class);

    /** The kinds of figures. */
    public enum Part {
        COEFFICIENTS,
        /**
         * The coefficients of numbers that are measured from a typical value, where an interaction makes them differ.
         */
        CENTRED,
        /** A linear model's multiple correlation and its squares. */
        EXPLAINED,
        /** The other measures of fit. */
        MEASURES,
        /** What is only there to be tested. */
        CONTRASTS,
        MARGINS,
        EFFECTS,
        CURVES
    }

    /**
     * That some figures are all 0.
     *
     * @param words what is tested
     * @param coefficients the keys of those figures
     * @param overall whether the centred coefficients give the same test
     * @param nearlyCollinear whether the model needed a {@link Basis} of its own
     */
    public record Test(String words, List<List<Label>> coefficients, boolean overall, boolean nearlyCollinear) {}

    public List<Figure> figures(Part part) {
        return figures.computeIfAbsent(part, key -> new ArrayList<>());
    }

    /** Adds a figure that has no design effect, and gives its key. */
    public List<Label> add(Part part, Frame frame, List<String> own, Series series) {
        Figure figure = Figure.of(frame, own, series, Double.NaN);
        figures(part).add(figure);
        return figure.key();
    }
}
