package org.halfsample.design.known;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.halfsample.design.DesignProposal;
import org.halfsample.design.Preset;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;

/** Finds the designs that the names of a file's columns suggest. */
@Internal
public final class Recognition {
    private static final int FEWEST_REPLICATES = 8;
    private static final int MOST_WEIGHTS = 4;

    private final Schema data;
    private final Map<String, SortedMap<Integer, String>> runs;

    public Recognition(Schema data) {
        this.data = data;
        this.runs = UsualNames.runs(data, "");
    }

    /** Those of known surveys or, failing that, those of the usual names. */
    public List<DesignProposal> proposals() {
        List<DesignProposal> known = Stream.concat(
                        Stream.of(Preset.values()).flatMap(this::withPreset),
                        KnownSample.ALL.stream().flatMap(this::withStrata))
                .toList();
        return known.isEmpty() ? usual() : known;
    }

    private Stream<DesignProposal> withPreset(Preset preset) {
        String countries = PresetNames.countries(preset, data).orElse("");
        return named(Pattern.compile(PresetNames.weights(preset)))
                .filter(weight -> runs.entrySet().stream()
                        .anyMatch(run -> PresetNames.describes(
                                preset,
                                weight,
                                run.getKey(),
                                run.getValue().tailMap(1).size())))
                .map(weight -> new DesignProposal(
                        preset.title(), weight, preset, "", "", "", false, countries, advice(preset)));
    }

    private static String advice(Preset preset) {
        return switch (preset) {
            case PISA, PIAAC -> "The test scores are plausible values.";
            case SCF -> "The five implicates are stacked imputations.";
            default -> "";
        };
    }

    private Stream<DesignProposal> withStrata(KnownSample sample) {
        String strata = only(UsualNames.anyCase(sample.strata()));
        String psu = only(UsualNames.anyCase(sample.psu()));
        boolean zones = sample.equals(KnownSample.ZONED);
        String countries = zones ? PresetNames.countries(Preset.TIMSS, data).orElse("") : "";
        return named(UsualNames.anyCase(sample.weights()))
                .filter(weight -> !strata.isEmpty() && !psu.isEmpty())
                .map(weight -> new DesignProposal(
                        sample.survey(), weight, null, "", strata, psu, zones, countries, sample.advice()));
    }

    private List<DesignProposal> usual() {
        List<SortedMap<Integer, String>> replicates = runs.entrySet().stream()
                .filter(run -> run.getValue().size() >= FEWEST_REPLICATES && UsualNames.suitsReplicates(run.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        List<String> weights = named(UsualNames.WEIGHT)
                .filter(name -> replicates.stream().noneMatch(run -> run.containsValue(name)))
                .toList();
        List<DesignProposal> proposals = new ArrayList<>();
        replicates.forEach(run -> proposals.addAll(withReplicates(run, weights)));
        String strata = only(UsualNames.STRATA);
        String psu = only(UsualNames.PSU);
        if (!(strata + psu).isEmpty()) {
            String advice = gap("strata", UsualNames.STRATA) + " " + gap("PSUs", UsualNames.PSU);
            proposals.addAll(forEach(weights, "", strata, psu, advice));
        }
        return proposals;
    }

    private List<DesignProposal> withReplicates(SortedMap<Integer, String> run, List<String> weights) {
        String prefix = Objects.requireNonNull(run.get(run.lastKey())).replaceFirst("\\d+$", "");
        List<String> own = PresetNames.find(data, prefix)
                .or(() -> Optional.ofNullable(run.get(0)))
                .map(List::of)
                .orElse(weights);
        String advice = "Look up in the survey's documentation how the "
                + run.tailMap(1).size() + " replicates were made.";
        return forEach(own, prefix, "", "", advice);
    }

    /** A proposal for each of the first few columns that may be the weight. */
    private static List<DesignProposal> forEach(
            List<String> weights, String prefix, String strata, String psu, String advice) {
        String doubt = weights.size() > 1
                ? "Of the " + weights.size()
                        + " columns named like weights, make sure that this is the sampling weight. "
                : "";
        return weights.stream()
                .limit(MOST_WEIGHTS)
                .map(weight -> new DesignProposal(
                        "", weight, null, prefix, strata, psu, false, "", (doubt + advice.strip()).strip()))
                .toList();
    }

    /** Says so if the strata or the PSUs have no single candidate. */
    private String gap(String what, Pattern names) {
        List<String> found = named(names).map(name -> "'" + name + "'").toList();
        return switch (found.size()) {
            case 0 -> "No column is named like " + what + ".";
            case 1 -> "";
            default -> "Choose the " + what + " among " + Phrases.list(found) + ".";
        };
    }

    private Stream<String> named(Pattern names) {
        return data.names().stream().filter(names.asMatchPredicate());
    }

    private String only(Pattern names) {
        List<String> found = named(names).toList();
        return found.size() == 1 ? found.get(0) : "";
    }
}
