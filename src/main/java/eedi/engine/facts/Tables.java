package eedi.engine.facts;

import eedi.dossier.Coded;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tables of one rule set. */
public final class Tables {
    private final Map<String, List<Row>> rows;
    private final Map<String, Map<String, List<Row>>> byKey = new HashMap<>();

    /** Takes each table's rows as cells by column. */
    public static Tables of(Map<String, List<Map<String, String>>> cells) {
        Map<String, List<Row>> rows = new HashMap<>();
        cells.forEach((table, all) ->
                rows.put(table, all.stream().map(row -> new Row(table, row)).toList()));
        return new Tables(rows);
    }

    private Tables(Map<String, List<Row>> rows) {
        this.rows = Map.copyOf(rows);
        rows.forEach((table, all) -> byKey.put(table, all.stream().collect(Collectors.groupingBy(Row::key))));
    }

    public List<Row> rows(String table) {
        return present(rows.get(table), table);
    }

    /** The rows whose first cell is this text, or the code of this enumerated value. */
    public List<Row> rows(String table, @Nullable Object key) {
        // Text is tested first: on Java 17 a failing test for an interface is slow, and rules ask this often.
        Object text = !(key instanceof String) && key instanceof Coded coded ? coded.code() : key;
        return present(byKey.get(table), table).getOrDefault(text, List.of());
    }

    public Row row(String table, String key) {
        List<Row> found = rows(table, key);
        if (found.isEmpty()) {
            throw new IllegalArgumentException("Table " + table + " has no row " + key);
        }
        return found.get(0);
    }

    public List<String> keys(String table) {
        return rows(table).stream().map(Row::key).distinct().toList();
    }

    private static <T> T present(@Nullable T found, String table) {
        if (found == null) {
            throw new IllegalArgumentException("The rule set has no table " + table);
        }
        return found;
    }
}
