package eedi.pdf.reading;

import eedi.pdf.layout.Columns;
import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads tables of speed and power, whichever way they run. */
final class CurveReader {
    private static final int LINES_ABOVE = 5;

    private final CurveMaker curves;
    private final Outline outline;
    private int listedUntil;

    CurveReader(CurveMaker curves, Outline outline) {
        this.curves = curves;
        this.outline = outline;
    }

    /** Reads a table with speeds down a column, and gives the place of the line after it. */
    int down(List<Line> lines, int headingAt, int bodyAt) {
        List<Line> heading = lines.subList(headingAt, bodyAt);
        Columns columns = new Columns(heading);
        List<String> titles = withUnits(columns, lines.get(bodyAt), unitAbove(lines, headingAt));
        if (titles.stream().noneMatch(Run::isSpeed)
                || titles.stream().allMatch(title -> Run.powerUnit(title) == null)) {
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
        if (body.size() == 1 && titles.stream().allMatch(title -> Unit.alone(title) != null)) {
            return bodyAt;
        }
        // So is a row for each stage, with the index or P_AE in it.
        if (titles.stream()
                .map(Label::of)
                .anyMatch(title -> !title.vague
                        && (body.size() == 1
                                ? title.is("/referenceSpeedKn")
                                : title.is("/declared/attainedEedi") || title.is("/declared/P_AE")))) {
            return bodyAt;
        }
        columns.learn(body);
        List<Run> runs =
                titles.stream().map(title -> new Run(title, new TreeMap<>())).toList();
        for (int row = 0; row < body.size(); row++) {
            for (Map.Entry<Integer, Phrase> cell : columns.sort(body.get(row)).entrySet()) {
                runs.get(cell.getKey()).cells().put(row, cell.getValue());
            }
        }
        List<String> above = above(lines, headingAt);
        runs.stream()
                .filter(run -> !run.cells().isEmpty()
                        && run.cells().values().stream().allMatch(cell -> CurveKinds.namesLoading(cell.text())))
                .findFirst()
                .ifPresentOrElse(
                        loadings -> byLoading(loadings, runs, above),
                        () -> curves.read(unfolded(runs, body.size()), above));
        return end;
    }

    /** A long table may be folded, so that its columns begin again to the right with higher speeds. */
    private static List<Run> unfolded(List<Run> runs, int rows) {
        List<String> titles = runs.stream().map(Run::title).toList();
        int width = titles.subList(1, titles.size()).indexOf(titles.get(0)) + 1;
        if (width < 2
                || !IntStream.range(0, titles.size())
                        .allMatch(i -> titles.get(i).equals(titles.get(i % width)))) {
            return runs;
        }
        List<Run> whole = titles.stream()
                .limit(width)
                .map(title -> new Run(title, new TreeMap<>()))
                .toList();
        for (int i = 0; i < runs.size(); i++) {
            for (Map.Entry<Integer, Phrase> cell : runs.get(i).cells().entrySet()) {
                whole.get(i % width).cells().put(i / width * rows + cell.getKey(), cell.getValue());
            }
        }
        boolean rising = whole.stream()
                .filter(run -> Run.isSpeed(run.title()))
                .allMatch(run -> rises(List.copyOf(run.cells().values())));
        return rising ? whole : runs;
    }

    /** Speeds have few digits and the same decimals, so that the longer or the later in the alphabet is the higher. */
    private static boolean rises(List<Phrase> speeds) {
        Comparator<String> order = Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
        return IntStream.range(1, speeds.size())
                .allMatch(i ->
                        order.compare(speeds.get(i - 1).text(), speeds.get(i).text()) < 0);
    }

    /** The unit may stand in the cells, or in one title that spans a column for each loading. */
    private static List<String> withUnits(Columns columns, Line first, String unitAbove) {
        Map<Integer, Phrase> cells = columns.sort(first);
        List<String> titles = columns.titles();
        List<Unit> powers =
                titles.stream().map(Run::powerUnit).filter(Objects::nonNull).toList();
        return IntStream.range(0, titles.size())
                .mapToObj(i -> {
                    String title = titles.get(i);
                    Phrase cell = cells.get(i);
                    if (cell == null || !cell.isFigure() || Run.isSpeed(title) || Run.powerUnit(title) != null) {
                        return title;
                    }
                    String unit = cell.text().replaceAll("[\\d., ]", "");
                    boolean spanned = unit.isEmpty()
                            && powers.size() == 1
                            && CurveKinds.namesLoading(title)
                            && Unit.inLabel(title) == null;
                    if (unit.isEmpty()
                            && powers.isEmpty()
                            && CurveKinds.namesLoading(title)
                            && Unit.inLabel(title) == null) {
                        return title + unitAbove;
                    }
                    return (title + " " + (spanned ? powers.get(0).printed() : unit)).strip();
                })
                .toList();
    }

    /** One table may hold several curves, with a column that says which each row belongs to. */
    private void byLoading(Run loadings, List<Run> runs, List<String> above) {
        Map<String, List<Run>> byName = new LinkedHashMap<>();
        String loading = "";
        for (int row : runs.stream()
                .flatMap(run -> run.cells().keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            Phrase named = loadings.cells().get(row);
            loading = named == null ? loading : named.text();
            List<Run> curve = byName.computeIfAbsent(
                    loading,
                    key -> runs.stream()
                            .map(run -> new Run(run.title(), new TreeMap<>()))
                            .toList());
            for (int i = 0; i < runs.size(); i++) {
                Phrase cell = runs.get(i).cells().get(row);
                if (cell != null) {
                    curve.get(i).cells().put(row, cell);
                }
            }
        }
        if (!byName.containsKey("")) {
            byName.forEach((name, curve) -> curves.read(
                    curve, Stream.concat(Stream.of(name), above.stream()).toList()));
        }
    }

    /** Reads a table with speeds along a row, and gives the place of the line after it. */
    int across(List<Line> lines, int at) {
        Line first = lines.get(at);
        if (first.figures() < 3) {
            return at;
        }
        if (!Run.isSpeed(title(first))) {
            return powersFirst(lines, at);
        }
        Columns columns = new Columns(List.of(first));
        List<Run> runs = new ArrayList<>();
        int end = at;
        for (;
                end < lines.size()
                        && lines.get(end).figures() >= 3
                        && (end == at || !Run.isSpeed(title(lines.get(end))));
                end++) {
            String title = title(lines.get(end));
            boolean spanned = end > at
                    && CurveKinds.namesLoading(title)
                    && Unit.inLabel(title) == null
                    && Run.powerUnit(title) == null;
            runs.add(new Run(spanned ? title + unitAbove(lines, at) : title, columns.sort(lines.get(end))));
        }
        if (runs.stream().allMatch(run -> Run.powerUnit(run.title()) == null)) {
            return at;
        }
        curves.read(runs, above(lines, at));
        return end;
    }

    /** One row of powers over one row of speeds, with no other powers under them. */
    private int powersFirst(List<Line> lines, int at) {
        List<Line> rows = lines.subList(at, Math.min(lines.size(), at + 3));
        if (rows.size() < 2
                || Run.powerUnit(title(rows.get(0))) == null
                || !Run.isSpeed(title(rows.get(1)))
                || rows.get(0).figures() != rows.get(1).figures()
                || (rows.size() > 2 && rows.get(2).figures() >= 3 && Run.powerUnit(title(rows.get(2))) != null)) {
            return at;
        }
        Columns columns = new Columns(List.of(rows.get(0)));
        curves.read(
                rows.stream()
                        .limit(2)
                        .map(row -> new Run(title(row), columns.sort(row)))
                        .toList(),
                above(lines, at));
        return at + 2;
    }

    /** Reads points that are listed in words from this line on. The lines may say more, so none is used up. */
    void listed(List<Line> lines, int at) {
        ListedPoints points = at < listedUntil ? null : ListedPoints.at(lines, at);
        if (points != null) {
            listedUntil = points.end();
            List<String> above = above(lines, at);
            above.add(0, points.words());
            curves.read(List.of(new Run("Speed, kn", points.speeds()), new Run("Power, kW", points.powers())), above);
        }
    }

    /** A caption such as "Predicted power in kW" gives the unit of the rows that are named by their draught. */
    private static String unitAbove(List<Line> lines, int at) {
        Unit unit = at == 0 || lines.get(at - 1).text().matches(".*\\d ?[kM]W.*")
                ? null
                : Run.powerUnit(lines.get(at - 1).text());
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
}
