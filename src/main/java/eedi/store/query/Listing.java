package eedi.store.query;

import eedi.dossier.Coded;
import eedi.store.Sql;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A query that pages by a time and an id, so that each page is one range of an index however deep it lies. */
public final class Listing {
    private static final Pattern KEY = Pattern.compile("(\\d{1,17})_(" + Ids.FORM + ")");

    private final String columns;
    private final String tables;
    private final List<String> conditions = new ArrayList<>(List.of("true"));
    private final List<Object> values = new ArrayList<>();
    private boolean keyed;

    public Listing(String columns, String tables) {
        this.columns = columns;
        this.tables = tables;
    }

    /** Lets a short list go by a number, such as a place in the log, where the paging methods take a time. */
    public static String byNumber(String expression) {
        return "to_timestamp(" + expression + ")";
    }

    /** Adds a condition, unless one of its values is null: a filter that was not asked for. */
    public Listing where(String condition, @Nullable Object... parameters) {
        if (Arrays.stream(parameters).allMatch(Objects::nonNull)) {
            conditions.add("(" + condition + ")");
            for (Object parameter : parameters) {
                values.add(parameter instanceof Coded coded ? coded.code() : Objects.requireNonNull(parameter));
            }
        }
        return this;
    }

    /** The same for a key, such as a dossier's id. One plan suits every value of it, so the query is planned once. */
    public Listing whereKey(String condition, Object... parameters) {
        keyed = true;
        return where(condition, parameters);
    }

    /**
     * The same for a computed condition that no index serves. PostgreSQL would guess that hardly a row meets it, and
     * sort them all instead of walking the index; of a CASE it guesses half.
     */
    public Listing sieve(String condition, @Nullable Object... parameters) {
        return where("CASE WHEN " + condition + " THEN true ELSE false END", parameters);
    }

    public <T> Page<T> oldestFirst(Sql sql, String time, String id, Paging paging, Sql.Row<T> reader) {
        return page(sql, time, id, false, paging, reader);
    }

    public <T> Page<T> newestFirst(Sql sql, String time, String id, Paging paging, Sql.Row<T> reader) {
        return page(sql, time, id, true, paging, reader);
    }

    private <T> Page<T> page(Sql sql, String time, String id, boolean descending, Paging paging, Sql.Row<T> reader) {
        String after = paging.after();
        if (after != null) {
            Matcher key = KEY.matcher(after);
            if (!key.matches()) {
                throw Paging.badKey();
            }
            where(
                    "(%s, %s) %s (?, ?)".formatted(time, id, descending ? "<" : ">"),
                    Instant.EPOCH.plus(Long.parseLong(key.group(1)), ChronoUnit.MICROS),
                    UUID.fromString(key.group(2)));
        }
        String query =
                "SELECT %1$s, %2$s AS key_time, %3$s AS key_id FROM %4$s WHERE %5$s ORDER BY %2$s %6$s, %3$s %6$s LIMIT %7$s"
                        .formatted(
                                columns,
                                time,
                                id,
                                tables,
                                String.join(" AND ", conditions),
                                descending ? "DESC" : "ASC",
                                paging.limit() + 1);
        Sql.Row<Map.Entry<String, T>> withKey =
                row -> Map.entry(key(Columns.time(row, "key_time"), row.getString("key_id")), reader.read(row));
        List<Map.Entry<String, T>> rows =
                keyed ? sql.list(query, withKey, values.toArray()) : sql.search(query, withKey, values.toArray());
        return new Page<>(
                rows.stream().limit(paging.limit()).map(Map.Entry::getValue).toList(),
                rows.size() > paging.limit() ? rows.get(paging.limit() - 1).getKey() : null);
    }

    private static String key(Instant time, String id) {
        return (time.getEpochSecond() * 1_000_000 + time.getNano() / 1000) + "_" + id;
    }
}
