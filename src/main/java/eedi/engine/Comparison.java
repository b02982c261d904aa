package eedi.engine;

import eedi.dossier.Dossier;
import eedi.engine.result.Figures;
import eedi.engine.result.Finding;
import eedi.engine.result.Quantity;
import eedi.engine.result.Result;
import eedi.engine.result.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One dossier under several rule sets.
 *
 * @param quantities each quantity that any set reports, with one reading per set, in the order of {@code ruleSets}
 */
public record Comparison(List<Column> ruleSets, List<Line> quantities) {

    /** What one rule set concludes. */
    public record Column(
            String id, String title, String digest, boolean statutory, Verdict verdict, List<Finding> findings) {}

    /** One quantity across the sets. A reading is null where a set does not report it. */
    public record Line(String name, String unit, boolean differs, List<@Nullable Quantity> readings) {}

    /** With no ids, compares every rule set. */
    public static Comparison of(RuleBook book, Dossier dossier, List<String> ruleSetIds) {
        List<RuleSet> sets = ruleSetIds.isEmpty()
                ? book.ruleSets()
                : ruleSetIds.stream().distinct().map(book::ruleSet).toList();
        List<Column> columns = new ArrayList<>();
        List<Result> results = new ArrayList<>();
        for (RuleSet set : sets) {
            Result result = set.evaluate(dossier);
            results.add(result);
            columns.add(new Column(
                    set.id(), set.title(), set.digest(), set.statutory(), result.verdict(), result.findings()));
        }
        Map<String, String> units = new LinkedHashMap<>();
        results.forEach(
                result -> result.quantities().forEach((name, quantity) -> units.putIfAbsent(name, quantity.unit())));
        List<Line> lines = new ArrayList<>();
        units.forEach((name, unit) -> {
            List<@Nullable Quantity> readings = new ArrayList<>();
            results.forEach(result -> readings.add(result.quantities().get(name)));
            boolean differs = results.stream()
                    .anyMatch(
                            result -> differ(result.value(name), results.get(0).value(name)));
            lines.add(new Line(name, unit, differs, Collections.unmodifiableList(readings)));
        });
        return new Comparison(columns, lines);
    }

    private static boolean differ(@Nullable Double a, @Nullable Double b) {
        return a == null || b == null ? !Objects.equals(a, b) : Figures.apartPct(a, b) > 0;
    }
}
