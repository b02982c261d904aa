package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.pdf.layout.Columns;
import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads tables of speed and power, whichever way they run. */
final class CurveReader {
    private static final Lexicon.Item SPEED = new Lexicon.Item("speedKn", "kn", 3, 45);
    private static final Lexicon.Item POWER = new Lexicon.Item("powerKw", "kW", 101, 100_000);
    private static final Pattern CORRECTED = Pattern.compile("(?i)\\b(corrected|corr\\.|after correction)");
    private static final Pattern BRAKE = Pattern.compile("(?i)\\b(PB|brake|BHP)\\b");
    private static final int LINES_ABOVE = 5;

    private final List<Series> found;
    private final Figures figures;
    private final Statements statements;
    private final Outline outline;
    private int listedUntil;

    /** A column or a row of figures, by their place in it. */
    private record Run(String title, Map<Integer, Phrase> cells) {}

    CurveReader(List<Series> found, Figures figures, Statements statements, Outline outline) {
        this.found = found;
        this.figures = figures;
        this.statements = statements;
        this.outline = outline;
    }

    private static boolean isSpeed(String title) {
        return title.matches("(?s).*\\b(kn|[Kk]nots?|KNOTS?|kts?|KTS?|Kts?|Kn|KN)\\b.*")
                && !title.matches("(?i).*(wind|current|model|ground).*");
    }

    private static @Nullable Unit powerUnit(String title) {
        Matcher unit = Pattern.compile("\\b(kW|KW|MW)\\b").matcher(title);
        return unit.find() ? Unit.named(unit.group(1)) : null;
    }

    /** Reads a table with speeds down a column, and gives the place of the line after it. */
    int down(List<Line> lines, int headingAt, int bodyAt) {
        List<Line> heading = lines.subList(headingAt, bodyAt);
        Columns columns = new Columns(heading);
        List<String> titles = withUnits(columns, lines.get(bodyAt), unitAbove(lines, headingAt));
        if (titles.stream().noneMatch(CurveReader::isSpeed)
                || titles.stream().allMatch(title -> powerUnit(title) == null)) {
            return bodyAt;
        }
        List<Line> body = new ArrayList<>();
        int end = bodyAt;
        for (; end < lines.size(); end++) {
            Line line = lines.get(end);
            if (line.figures() >= 2 && line.figures() * 2 >= lines.get(bodyAt).figures()) {
                body.add(line);
            } else if (line.first().page() == body.get(body.size() - 1).first().page()
                    || heading.stream().noneMatch(title -> title.text().equals(line.text()))) {
                break;
            }
        }
        // One row is a calculation that has a speed and a power among its figures.
        if (body.size() == 1 && titles.stream().anyMatch(title -> Label.of(title).is("/referenceSpeedKn") && !Label.of(title).vague)) {
            return bodyAt;
        }
        columns.learn(body);
        List<Run> runs =
                titles.stream().map(title -> new Run(title, new TreeMap<>())).toList();
        for (int row = 0; row < body.size(); row++) {
            for (Map.Entry<Integer, Phrase> cell : columns.sort(body.get(row)).entrySet()) {
                runs.get(cell.getKey()).cells.put(row, cell.getValue());
            }
        }
        List<String> above = above(lines, headingAt);
        runs.stream()
                .filter(run ->
                        !run.cells.isEmpty() && run.cells.values().stream().allMatch(cell -> CurveKinds.namesLoading(cell.text())))
                .findFirst()
                .ifPresentOrElse(loadings -> byLoading(loadings, runs, above), () -> curves(unfolded(runs, body.size()), above));
        return end;
    }

    /** A long table may be folded, so that its columns begin again to the right with higher speeds. */
    private static List<Run> unfolded(List<Run> runs, int rows) {
        List<String> titles = runs.stream().map(Run::title).toList();
        int width = titles.subList(1, titles.size()).indexOf(titles.get(0)) + 1;
        if (width < 2 || !IntStream.range(0, titles.size()).allMatch(i -> titles.get(i).equals(titles.get(i % width)))) {
            return runs;
        }
        List<Run> whole = titles.stream().limit(width).map(title -> new Run(title, new TreeMap<>())).toList();
        for (int i = 0; i < runs.size(); i++) {
            for (Map.Entry<Integer, Phrase> cell : runs.get(i).cells.entrySet()) {
                whole.get(i % width).cells.put(i / width * rows + cell.getKey(), cell.getValue());
            }
        }
        boolean rising = whole.stream().filter(run -> isSpeed(run.title)).allMatch(run -> rises(List.copyOf(run.cells.values())));
        return rising ? whole : runs;
    }

    /** Speeds have few digits and the same decimals, so that the longer or the later in the alphabet is the higher. */
    private static boolean rises(List<Phrase> speeds) {
        Comparator<String> order = Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
        return IntStream.range(1, speeds.size()).allMatch(i -> order.compare(speeds.get(i - 1).text(), speeds.get(i).text()) < 0);
    }

    /** The unit may stand in the cells, or in one title that spans a column for each loading. */
    private static List<String> withUnits(Columns columns, Line first, String unitAbove) {
        Map<Integer, Phrase> cells = columns.sort(first);
        List<String> titles = columns.titles();
        List<Unit> powers = titles.stream()
                .map(CurveReader::powerUnit)
                .filter(Objects::nonNull)
                .toList();
        return IntStream.range(0, titles.size())
                .mapToObj(i -> {
                    String title = titles.get(i);
                    Phrase cell = cells.get(i);
                    if (cell == null || !cell.isFigure() || isSpeed(title) || powerUnit(title) != null) {
                        return title;
                    }
                    String unit = cell.text().replaceAll("[\\d., ]", "");
                    boolean spanned =
                            unit.isEmpty() && powers.size() == 1 && CurveKinds.namesLoading(title) && Unit.inLabel(title) == null;
                    if (unit.isEmpty() && powers.isEmpty() && CurveKinds.namesLoading(title) && Unit.inLabel(title) == null) {
 return title + unitAbove;
}
 return (title + " " + (spanned ? powers.get(0).printed() : unit)).strip();
                })
                .toList();
    }

    /** One table may hold several curves, with a column that says which each row belongs to. */
    private void byLoading(Run loadings, List<Run> runs, List<String> above) {
        Map<String, List<Run>> curves = new LinkedHashMap<>();
        String loading = "";
        for (int row : runs.stream()
                .flatMap(run -> run.cells.keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            Phrase named = loadings.cells.get(row);
            loading = named == null ? loading : named.text();
            List<Run> curve = curves.computeIfAbsent(
                    loading,
                    key -> runs.stream()
                            .map(run -> new Run(run.title, new TreeMap<>()))
                            .toList());
            for (int i = 0; i < runs.size(); i++) {
                Phrase cell = runs.get(i).cells.get(row);
                if (cell != null) {
                    curve.get(i).cells.put(row, cell);
                }
            }
        }
        if (!curves.containsKey("")) {
            curves.forEach((name, curve) ->
                    curves(curve, Stream.concat(Stream.of(name), above.stream()).toList()));
        }
    }

    /** Reads a table with speeds along a row, and gives the place of the line after it. */
    int across(List<Line> lines, int at) {
        Line first = lines.get(at);
        if (first.figures() < 3) {
            return at;
        }
        if (!isSpeed(title(first))) {
            return powersFirst(lines, at);
        }
        Columns columns = new Columns(List.of(first));
        List<Run> runs = new ArrayList<>();
        int end = at;
        for (;
                end < lines.size() && lines.get(end).figures() >= 3 && (end == at || !isSpeed(title(lines.get(end))));
                end++) {
            String title = title(lines.get(end));
            boolean spanned = end > at && CurveKinds.namesLoading(title) && Unit.inLabel(title) == null && powerUnit(title) == null;
            runs.add(new Run(spanned ? title + unitAbove(lines, at) : title, columns.sort(lines.get(end))));
        }
        if (runs.stream().allMatch(run -> powerUnit(run.title) == null)) {
            return at;
        }
        curves(runs, above(lines, at));
        return end;
    }

    /** One row of powers over one row of speeds, with no other powers under them. */
    private int powersFirst(List<Line> lines, int at) {
        List<Line> rows = lines.subList(at, Math.min(lines.size(), at + 3));
        if (rows.size() < 2
                || powerUnit(title(rows.get(0))) == null
                || !isSpeed(title(rows.get(1)))
                || rows.get(0).figures() != rows.get(1).figures()
                || (rows.size() > 2 && rows.get(2).figures() >= 3 && powerUnit(title(rows.get(2))) != null)) {
            return at;
        }
        Columns columns = new Columns(List.of(rows.get(0)));
        curves(rows.stream().limit(2).map(row -> new Run(title(row), columns.sort(row))).toList(), above(lines, at));
        return at + 2;
    }

    /** Reads points that are listed in words from this line on. The lines may say more, so none is used up. */
    void listed(List<Line> lines, int at) {
        ListedPoints points = at < listedUntil ? null : ListedPoints.at(lines, at);
        if (points != null) {
            listedUntil = points.end();
            List<String> above = above(lines, at);
            above.add(0, points.words());
            curves(List.of(new Run("Speed, kn", points.speeds()), new Run("Power, kW", points.powers())), above);
        }
    }

    /** A caption such as "Predicted power in kW" gives the unit of the rows that are named by their draught. */
    private static String unitAbove(List<Line> lines, int at) {
        Unit unit = at == 0 || lines.get(at - 1).text().matches(".*\\d ?[kM]W.*") ? null : powerUnit(lines.get(at - 1).text());
        return unit == null ? "" : " " + unit.printed();
    }

    private static String title(Line line) {
        return line.cells().stream()
                .takeWhile(cell -> !cell.isFigure())
                .map(Phrase::text)
                .collect(Collectors.joining(" "));
    }

    /** The text that may name the table's condition, the nearest first. */
    private List<String> above(List<Line> lines, int at) {
        List<String> texts = new ArrayList<>();
        List<String> headings = outline.headings();
        for (int i = at - 1;
                i >= Math.max(0, at - LINES_ABOVE)
                        && lines.get(i).figures() < 2
                        && !headings.contains(lines.get(i).text());
                i--) {
            texts.add(lines.get(i).text());
        }
        texts.addAll(headings);
        return texts;
    }

    private void curves(List<Run> runs, List<String> above) {
        Map<String, List<Series>> read = new LinkedHashMap<>();
        Map<Series, String> titles = new HashMap<>();
        Run speeds = runs.stream().filter(run -> isSpeed(run.title)).findFirst().orElseThrow();
        List<Run> powers = runs.stream()
                .filter(run -> !isSpeed(run.title) && powerUnit(run.title) != null)
                .toList();
        boolean byRun = runs.stream().anyMatch(CurveReader::namesRuns);
        for (Run next : runs) {
            speeds = isSpeed(next.title) ? next : speeds;
            // One column of powers serves every column of speeds.
            if (isSpeed(next.title) != (powers.size() == 1)) {
                continue;
            }
            Run run = powers.size() == 1 ? powers.get(0) : next;
            Unit unit = powerUnit(run.title);
            String pointer = unit == null ? "" : CurveKinds.pointer(inContrast(run.title, runs), speeds.title, above, outline.isAtSea() || (byRun && outline.context().part == Part.TRIAL), byRun && !wasInBallast());
            if (unit != null && !pointer.isEmpty() && outline.context().part != Part.FOREIGN) {
                Series series = series(pointer, speeds, run, unit);
                read.computeIfAbsent(pointer, key -> new ArrayList<>()).add(series);
                titles.put(series, powers.size() == 1 ? speeds.title : run.title);
            }
        }
        for (List<Series> rivals : read.values()) {
            preferred(preferred(rivals, titles, CORRECTED), titles, BRAKE).stream().filter(one -> one.rows().size() > 1).forEach(found::add);
        }
    }

    /** A report gives the power as measured and as corrected to calm water, or at the propeller and at the engine. */
    private static List<Series> preferred(List<Series> rivals, Map<Series, String> titles, Pattern wanted) {
        List<Series> preferred = rivals.stream().filter(one -> wanted.matcher(titles.getOrDefault(one, "")).find()).toList();
        return preferred.isEmpty() ? rivals : preferred;
    }

    private boolean wasInBallast() {
        return statements.all.stream().anyMatch(one -> one.field().equals("/seaTrial/atEediDraught") && one.value().equals(Value.of(false)));
    }

    private static boolean namesRuns(Run run) {
        return run.title.matches("(?i).*\\bruns?\\b.*")
                || (!run.cells.isEmpty() && run.cells.values().stream().allMatch(cell -> cell.text().contains("%")));
    }

    /** Beside a column for the EEDI draught, "Sea trial" is the other draught. */
    private static String inContrast(String title, List<Run> runs) {
        boolean beside = runs.stream()
                .anyMatch(run -> Lexicon.meanings("curve", run.title).contains("eedi"));
        return beside && !CurveKinds.namesLoading(title) ? title.replaceFirst("(?i)\\btrial\\b", "$0 condition") : title;
    }

    private Series series(String pointer, Run speeds, Run powers, Unit unit) {
        List<Row> rows = new ArrayList<>();
        boolean whole = true;
        Stage stage = pointer.startsWith("/seaTrial") ? Stage.FINAL : outline.context().stage;
        for (Map.Entry<Integer, Phrase> entry : speeds.cells.entrySet()) {
            Phrase speed = entry.getValue();
            Phrase power = powers.cells.get(entry.getKey());
            if (speed.isFigure() && power != null && power.isFigure()) {
                Value knots = figures.cell(speed, null, SPEED);
                Value kilowatts = figures.cell(power, unit, POWER);
                if (knots == null || kilowatts == null) {
                    whole = false;
                    continue;
                }
                String quote = speeds.title + ": " + speed.text() + "; " + powers.title + ": " + power.text();
                Row row = new Row(new LinkedHashMap<>());
                row.put("speedKn", knots, stage, speed.place(quote));
                row.put("powerKw", kilowatts, stage, power.place(quote));
                rows.add(row);
            }
        }
        rows.sort(Comparator.comparingDouble(row -> row.number("speedKn")));
        return new Series(
                pointer,
                stage,
                rows,
                whole
                        && IntStream.range(1, rows.size())
                                .allMatch(i -> rows.get(i).number("speedKn")
                                                > rows.get(i - 1).number("speedKn")
                                        && rows.get(i).number("powerKw")
                                                > rows.get(i - 1).number("powerKw")));
    }
}
