package eedi.pdf.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The columns of a table, from the lines of its heading. */
public final class Columns {
    private final List<Phrase> anchors = new ArrayList<>();
    private final List<String> titles = new ArrayList<>();
    private final List<Phrase[]> fullLines = new ArrayList<>();

    /** The fullest line fixes the columns. The others add their words to the columns that they stand over. */
    public Columns(List<Line> heading) {
        Line fullest = heading.stream()
                .max(Comparator.comparingInt(line -> line.cells().size()))
                .orElseThrow();
        List<Phrase> all = heading.stream()
                .filter(line -> line.cells().size() > 1)
                .flatMap(line -> line.cells().stream())
                .toList();
        fullest.cells().stream().filter(cell -> !spans(cell, all)).forEach(anchors::add);
        for (Line line : heading) {
            for (Phrase cell : line.cells()) {
                if (line.cells().size() > 1
                        && !spans(cell, all)
                        && anchors.stream().allMatch(anchor -> anchor.overlap(cell) <= 0)) {
                    anchors.add(cell);
                }
            }
        }
        anchors.sort(Comparator.comparingDouble(Phrase::left));
        for (Phrase anchor : anchors) {
            titles.add(heading.stream()
                    .flatMap(line -> line.cells().stream())
                    .filter(cell -> cell.overlap(anchor) > 0)
                    .map(Phrase::text)
                    .collect(Collectors.joining(" ")));
        }
    }

    /** Whether a title stands over two lower ones that are side by side. */
    private static boolean spans(Phrase title, List<Phrase> all) {
        List<Phrase> below = all.stream()
                .filter(cell -> cell.first().baseline() > title.last().baseline() + 1 && cell.overlap(title) > 0)
                .toList();
        return below.stream().anyMatch(one -> below.stream().anyMatch(other -> one.overlap(other) < 0));
    }

    public List<String> titles() {
        return titles;
    }

    /** Lines with a cell in every column show where the figures stand, which may not be under their headings. */
    public void learn(List<Line> body) {
        body.stream()
                .filter(this::isFull)
                .limit(5)
                .forEach(line -> fullLines.add(line.cells().toArray(Phrase[]::new)));
    }

    private boolean isFull(Line line) {
        return line.cells().size() == anchors.size();
    }

    /** The line's cells by column. Two figures in one column mean that the line does not fit: then there are none. */
    public Map<Integer, Phrase> sort(Line line) {
        Map<Integer, Phrase> cells = new TreeMap<>();
        for (int i = 0; i < line.cells().size(); i++) {
            Phrase cell = line.cells().get(i);
            int column = isFull(line) ? i : column(cell);
            Phrase other = cells.get(column);
            if (other != null && other.isFigure() && cell.isFigure()) {
                return Map.of();
            }
            cells.put(column, other == null ? cell : Phrase.join(List.of(other, cell)));
        }
        return cells;
    }

    private int column(Phrase cell) {
        return IntStream.range(0, anchors.size())
                .boxed()
                .max(Comparator.comparingDouble(column -> Math.max(
                        anchors.get(column).overlap(cell),
                        fullLines.stream()
                                .mapToDouble(line -> line[column].overlap(cell))
                                .max()
                                .orElse(-Double.MAX_VALUE))))
                .orElse(0);
    }
}
