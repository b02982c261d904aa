package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Pairs that follow each other like sentences: "Builder: Acme Ltd. Hull No.: 1234. Flag: Malta." */
final class RunOnPairs {
    private static final Pattern STOP = Pattern.compile("\\. (?=\\p{Lu})");
    private static final int LONGEST_LABEL = 45;

    private RunOnPairs() {}

    static List<Phrase> of(Phrase cell) {
        String text = cell.text();
        List<Phrase> pairs = new ArrayList<>();
        int start = 0;
        int colon = text.indexOf(':');
        for (int next = text.indexOf(": ", colon + 1); colon >= 0 && next > 0; next = text.indexOf(": ", next + 1)) {
            int end = next;
            List<Integer> stops = STOP.matcher(text)
                    .region(Math.max(colon, end - LONGEST_LABEL), end)
                    .results()
                    .map(MatchResult::end)
                    .toList();
            if (!stops.isEmpty()) {
                // A label may have a full stop in it, as "Aux. engine" has.
                int label = stops.stream()
                        .filter(stop -> Label.of(text.substring(stop, end)).isKnown())
                        .findFirst()
                        .orElse(stops.get(stops.size() - 1));
                pairs.add(cell.slice(start, label));
                start = label;
            }
            colon = next;
        }
        pairs.add(start == 0 ? cell : cell.slice(start, text.length()));
        return pairs;
    }
}
