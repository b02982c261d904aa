package eedi.pdf.reading;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from the words around a curve which draught it is for, and whether it was predicted or measured. */
final class CurveKinds {
    private static final Pattern RUN_AT = Pattern.compile(
            "(?i)\\b(?:trials?|speed runs) (?:(?:was|were|is|are|has been|have been) (?:carried out|performed|run|conducted|held|made|completed)|took place)"
                    + "(?:(?!convert|correct|analy|extrapol|transfer| and ).){0,80}?\\b(?:in|at|on) (?:the |a )?(?:((?:heavy |normal )?ballast)|(?:EEDI|summer|scantling|full load)(?: load)? (?:draught|draft|condition|loading))");

    private static final Pattern CARRIED_OVER = Pattern.compile(
            "(?i)conver[ts]|transfer|extrapol|carried over|ballast|(corrected|adjusted|scaled) (to|for) (the )?(EEDI|summer|scantling|full)");

    private CurveKinds() {}

    /** Whether a sentence says that the trial was run at the EEDI draught or in ballast; null if it says neither. */
    static @Nullable Value trialAtEediDraught(String sentence) {
        Matcher run = RUN_AT.matcher(sentence);
        return run.find() ? Value.of(run.group(1) == null) : null;
    }

    static boolean namesLoading(String text) {
        return Lexicon.meanings("curve", text).stream().anyMatch(Set.of("eedi", "trial", "other")::contains);
    }

    /** The dossier's list for a run of powers, or nothing. The texts above it come nearest first. */
    static String pointer(String title, String speedTitle, List<String> above, boolean atSea, boolean byRun) {
        List<String> own = Lexicon.meanings("curve", title);
        if (own.contains("other")) {
            return "";
        }
        String draught = "";
        String origin = "";
        for (String text :
                Stream.concat(Stream.of(title, speedTitle), above.stream()).toList()) {
            List<String> words = Lexicon.meanings(
                    "curve",
                    text.replaceAll(
                            "(?i)EEDI technical file|(attained|required) EEDI|(?<=(draught|draft),? (in |at |under )?)trial conditions",
                            ""));
            List<String> draughts = words.stream()
                    .filter(Set.of("eedi", "trial", "other")::contains)
                    .toList();
            if (draught.isEmpty() && !draughts.isEmpty()) {
                draught = trialAtEediDraught(text) != null
                        ? "as run"
                        : draughts.size() == 1 ? draughts.get(0) : "unclear";
            }
            if (origin.isEmpty()) {
                origin = words.contains("predicted") ? "predicted" : words.contains("measured") ? "measured" : "";
            }
        }
        if (origin.equals("measured") || (origin.isEmpty() && atSea)) {
            // Trial results that were carried over to the EEDI draught are no longer the trial's points.
            boolean asRun = byRun
                    && Stream.concat(Stream.of(title, speedTitle), above.stream())
                            .noneMatch(text -> CARRIED_OVER.matcher(text).find());
            return draught.equals("eedi") && !asRun ? "" : "/seaTrial/points";
        }
        return draught.equals("eedi") || draught.equals("trial") ? "/speedPower/" + draught : "";
    }
}
