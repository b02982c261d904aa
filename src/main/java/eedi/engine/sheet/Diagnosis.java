package eedi.engine.sheet;

import eedi.engine.facts.Outlier;
import eedi.engine.facts.Row;
import eedi.engine.facts.Subject;
import eedi.engine.facts.Supposition;
import eedi.engine.facts.Tables;
import eedi.engine.formula.Place;
import eedi.engine.result.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Looks for the input behind a relation that is out of band: one whose correction upsets no other relation. */
final class Diagnosis {
    /** A usual slip in one suspect that would explain the relation, and how many relations it would put right. */
    private record Explanation(Suspect suspect, Row slip, long cured, double distance) {}

    private final Measurement odd;
    private final List<Measurement> all;
    private final Tables tables;
    private final List<Suspect> suspects;

    Diagnosis(Measurement odd, List<Measurement> all, Place dossier, Tables tables) {
        this.odd = odd;
        this.all = all;
        this.tables = tables;
        suspects = odd.relation.suspects.stream()
                .distinct()
                .flatMap(names -> Suspect.of(names, odd, dossier, tables).stream())
                .toList();
    }

    Outlier outlier() {
        List<Suspect> likely = likelySuspects();
        List<Supposition> ordinary = new ArrayList<>();
        for (Suspect suspect : likely) {
            double scale = odd.scaleFor(suspect.stated().keySet(), odd.band.number("usual"));
            if (!Double.isNaN(scale)) {
                ordinary.add(suspect.scaled(scale));
            }
        }
        List<Explanation> slips = explanations();
        slips.forEach(each -> ordinary.add(each.suspect().scaled(1 / each.slip().number("factor"))));
        if (!slips.isEmpty()) {
            Explanation slip = slips.get(0);
            return outlier(
                    slip.suspect().pointer(),
                    slip.suspect().slipped(slip.slip()) + " Check it against the documents.",
                    ordinary);
        }
        if (likely.isEmpty()) {
            return outlier(odd.relation.pointer, "Check it against the documents.", ordinary);
        }
        List<String> labels = likely.stream()
                .filter(suspect -> likely.stream().noneMatch(suspect::isPartOf))
                .map(Suspect::label)
                .distinct()
                .toList();
        return outlier(
                likely.get(0).pointer(), "Check " + Suspect.listed(labels) + " against the documents.", ordinary);
    }

    private Outlier outlier(String pointer, String advice, List<Supposition> ordinary) {
        Subject subject = odd.relation.entry.subject;
        String owner =
                subject == null || subject.title().isEmpty() ? "" : "on " + Suspect.inSentence(subject.title()) + " ";
        String low = odd.band.text("low");
        String high = odd.band.text("high");
        String band = low.isEmpty() ? "up to " + high : high.isEmpty() ? low + " or more" : low + " to " + high;
        String reason =
                owner + Figures.fill(odd.relation.wording, Figures.rough(odd.value)) + ", where " + band + " is usual";
        return new Outlier(odd.band, odd.value, pointer, reason, advice, ordinary);
    }

    /** Those that the other relations leave room for, or all of them if they leave room for none. */
    private List<Suspect> likelySuspects() {
        List<Suspect> likely = suspects.stream()
                .filter(suspect -> {
                    double scale = odd.scaleFor(suspect.stated().keySet(), odd.edge());
                    return !Double.isNaN(scale) && upsetsNone(suspect.stated().keySet(), scale);
                })
                .toList();
        return likely.isEmpty() ? suspects : likely;
    }

    private boolean upsetsNone(Set<String> moved, double scale) {
        return all.stream()
                .noneMatch(other -> other.isOrdinary(other.value) && !other.isOrdinary(other.valueWith(moved, scale)));
    }

    /** The likeliest slip in each suspect that has one, and the likeliest of them first. */
    private List<Explanation> explanations() {
        List<Explanation> found = new ArrayList<>();
        for (Suspect suspect : odd.relation.slips ? suspects : List.<Suspect>of()) {
            Set<String> moved = suspect.stated().keySet();
            for (Row slip : tables.rows("slips")) {
                if (!suspect.mayHave(slip)) {
                    continue;
                }
                double scale = 1 / slip.number("factor");
                double value = odd.valueWith(moved, scale);
                if (odd.isOrdinary(value) && distance(value) < distance(odd.value) / 2 && upsetsNone(moved, scale)) {
                    long cured = all.stream()
                            .filter(other ->
                                    !other.isOrdinary(other.value) && other.isOrdinary(other.valueWith(moved, scale)))
                            .count();
                    found.add(new Explanation(suspect, slip, cured, distance(value)));
                }
            }
        }
        found.sort(Comparator.comparingLong((Explanation each) -> -each.cured())
                .thenComparingDouble(Explanation::distance));
        Set<Suspect> explained = new HashSet<>();
        found.removeIf(each -> !explained.add(each.suspect()));
        return found;
    }

    /** How far a value is from the usual one, as a ratio. */
    private double distance(double value) {
        return Math.abs(StrictMath.log(value / odd.band.number("usual")));
    }
}
