package org.halfsample.survival;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.model.fit.Figure;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.table.Label;

/** What one imputation shows. Each key starts with its group's labels. */
final class SurvivalFigures {
    /** The share that survives each time. */
    final List<Figure> points = new ArrayList<>();
    /** The rows at risk at each of those times. */
    final Map<List<Label>, Long> atRisk = new HashMap<>();
    /** The rows that have had the event by then. */
    final Map<List<Label>, Long> eventsSoFar = new HashMap<>();

    final List<Figure> quantiles = new ArrayList<>();
    final Map<List<Label>, Interval> limits = new HashMap<>();
    /** Each group's rows with the event. */
    final Map<List<Label>, Long> events = new HashMap<>();

    /** Each compared group's weight of events, less that expected under a common hazard. */
    final List<Figure> excesses = new ArrayList<>();
}
