package eedi.pdf.reading;

import java.util.List;
import java.util.stream.Stream;

/** What the vocabulary says of how an index is usually worked out. It serves to check a reading, never a ship. */
public final class Conventions {
    private static final double PER_CENT = 100;

    private Conventions() {}

    /** The shares of the main engines' rating that P_ME may be. */
    public static List<Double> powerShares() {
        return shares("reference-load");
    }

    static List<Double> capacityShares() {
        return Stream.concat(Stream.of(1.0), shares("capacity-share").stream()).toList();
    }

    private static List<Double> shares(String role) {
        return Lexicon.phrases(role).stream()
                .map(share -> Double.parseDouble(share) / PER_CENT)
                .toList();
    }

    /** The kind of engine whose SFC is usually stated at the load that a text or a field names, if any. */
    public static Part engineAt(String load) {
        return engine("usual-load", load.replaceAll("\\D", ""));
    }

    /** The kind of engine that a test cycle implies, if any. */
    public static Part engineOf(Value testCycle) {
        return engine("cycle", testCycle.json().asText());
    }

    private static Part engine(String role, String words) {
        return Lexicon.meaning(role, words).map(Part::named).orElse(Part.NONE);
    }
}
