package eedi.engine;

import eedi.engine.facts.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a rule set changes from its parent. A set with no parent changes nothing.
 *
 * @param added its own rules; each names those it replaces
 * @param omitted the parent's rules that it drops with nothing in their place
 */
public record Changes(List<Clause> added, List<Clause> omitted, List<RowChange> rows) {

    /** A table row that is new ({@code before} is null), dropped ({@code after} is null) or replaced. */
    public record RowChange(
            String table,
            String key,
            @Nullable Map<String, String> before,
            @Nullable Map<String, String> after) {}

    static final Changes NONE = new Changes(List.of(), List.of(), List.of());

    static Changes between(RuleText parent, RuleText child) {
        List<Clause> added = child.rules().stream()
                .filter(rule -> parent.rule(rule.id()) == null)
                .toList();
        Set<String> replaced =
                added.stream().flatMap(rule -> rule.replaces().stream()).collect(Collectors.toSet());
        List<Clause> omitted = parent.rules().stream()
                .filter(rule -> child.rule(rule.id()) == null && !replaced.contains(rule.id()))
                .toList();
        Set<String> tables = new TreeSet<>(parent.tables().keySet());
        tables.addAll(child.tables().keySet());
        List<RowChange> rows = new ArrayList<>();
        for (String table : tables) {
            List<Map<String, String>> gone = only(parent, child, table);
            for (Map<String, String> row : only(child, parent, table)) {
                Map<String, String> before = gone.stream()
                        .filter(old -> Row.keyOf(old).equals(Row.keyOf(row)))
                        .findFirst()
                        .orElse(null);
                gone.remove(before);
                rows.add(new RowChange(table, Row.keyOf(row), before, row));
            }
            gone.forEach(row -> rows.add(new RowChange(table, Row.keyOf(row), row, null)));
        }
        return new Changes(added, omitted, rows);
    }

    private static List<Map<String, String>> only(RuleText in, RuleText notIn, String table) {
        List<Map<String, String>> rows = new ArrayList<>(in.tables().getOrDefault(table, List.of()));
        rows.removeAll(notIn.tables().getOrDefault(table, List.of()));
        return rows;
    }
}
