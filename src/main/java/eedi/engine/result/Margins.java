package eedi.engine.result;

import java.util.List;
import java.util.Map;

/** The margin in the yard's terms, in words. */
public final class Margins {
    private static final List<Map.Entry<String, String>> WORDING = List.of(
            Map.entry("V_ref.lowest", "The ship complies at a reference speed of {} kn or more, other inputs held."),
            Map.entry(
                    "SFC_ME.highest",
                    "The ship complies with a main-engine SFC of {} g/kWh or less, other inputs held."),
            Map.entry("SFC_AE.highest", "The ship complies with an engine SFC of {} g/kWh or less, other inputs held."),
            Map.entry(
                    "SFC.highestPct",
                    "The ship complies with every SFC of its propulsion engines at {}% of the stated figure or less, other inputs held."));

    private Margins() {}

    public static List<String> sentences(Result result) {
        return WORDING.stream()
                .filter(wording -> result.quantities().containsKey(wording.getKey()))
                .map(wording -> Figures.fill(wording.getValue(), result.value(wording.getKey())))
                .toList();
    }
}
