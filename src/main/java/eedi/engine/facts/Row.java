package eedi.engine.facts;

import eedi.engine.result.Evidence;
import eedi.engine.result.Figures;
import eedi.intake.text.Words;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row of a table under {@code rules/}. Its first cell is its key. */
public final class Row implements Reason {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern RANGE = Pattern.compile("(\\d+(?:\\.\\d+)?)-(\\d+(?:\\.\\d+)?)");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private final String table;
    private final Map<String, String> cells;
    private final Map<String, Range> ranges = new HashMap<>();
    private final Map<String, LocalDate> dates = new HashMap<>();
    private final String key;
    private final String reason;

    /** A cell such as "0-10"; a single number is a range of no width. */
    public record Range(double low, double high) {}

    public Row(String table, Map<String, String> cells) {
        this.table = table;
        this.cells = new LinkedHashMap<>(cells);
        key = keyOf(cells);
        reason = "table " + table + " has the row "
                + String.join(
                        ", ",
                        cells.values().stream().filter(cell -> !cell.isEmpty()).toList());
        cells.forEach(this::read);
    }

    private void read(String column, String cell) {
        Matcher range = RANGE.matcher(cell);
        if (cell.equals("inf")) {
            ranges.put(column, new Range(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
        } else if (NUMBER.matcher(cell).matches()) {
            ranges.put(column, new Range(Double.parseDouble(cell), Double.parseDouble(cell)));
        } else if (range.matches()) {
            ranges.put(column, new Range(Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2))));
        } else if (DATE.matcher(cell).matches()) {
            dates.put(column, LocalDate.parse(cell));
        }
    }

    public static String keyOf(Map<String, String> cells) {
        return cells.values().iterator().next();
    }

    public String key() {
        return key;
    }

    public Map<String, String> cells() {
        return Collections.unmodifiableMap(cells);
    }

    public String text(String column) {
        String cell = cells.get(column);
        if (cell == null) {
            throw new IllegalArgumentException("Table " + table + " has no column " + column);
        }
        return cell;
    }

    /** Whether a cell lists this word among others. */
    public boolean lists(String column, String word) {
        String cell = text(column);
        return cell.contains(word) && (" " + cell + " ").contains(" " + word + " ");
    }

    /** Whether a name, in small letters and digits alone, matches the regular expression in a cell. */
    public boolean fits(String column, String name) {
        return Words.key(name).matches(text(column));
    }

    /** Whether a value lies outside the figures in two columns. A blank cell leaves that end open. */
    public boolean excludes(String from, String to, double value) {
        double low = number(from);
        double high = number(to);
        return (value < low && Figures.apart(value, low) > 0) || (value > high && Figures.apart(value, high) > 0);
    }

    public boolean isFigure(String column) {
        return ranges.containsKey(column) || dates.containsKey(column);
    }

    /** NaN for a blank cell. */
    public double number(String column) {
        Range range = range(column);
        if (range != null && range.low() != range.high()) {
            throw notA("number", column);
        }
        return range == null ? Double.NaN : range.low();
    }

    /** Null for a blank cell or "n/a". */
    public @Nullable Range range(String column) {
        Range range = ranges.get(column);
        if (range == null && !text(column).isEmpty() && !text(column).equals("n/a")) {
            throw notA("number", column);
        }
        return range;
    }

    /** The cell of a numbered column, such as phase2. */
    public @Nullable Range range(String column, double number) {
        return range(column + (int) number);
    }

    /** Whether a day is on or after the date in a column. */
    public boolean reachedBy(String column, LocalDate day) {
        LocalDate date = dates.get(column);
        if (date == null) {
            throw notA("date", column);
        }
        return !day.isBefore(date);
    }

    public @Nullable Evidence evidence() {
        String mark = cells.get("evidence");
        return mark == null ? null : Evidence.valueOf(mark.toUpperCase(Locale.ROOT));
    }

    @Override
    public String reason() {
        return reason;
    }

    private IllegalArgumentException notA(String kind, String column) {
        return new IllegalArgumentException("Table " + table + ", row " + key + ": \"" + text(column) + "\" in column "
                + column + " is no " + kind);
    }
}
