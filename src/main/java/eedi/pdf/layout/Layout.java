package eedi.pdf.layout;

import eedi.pdf.text.PageText;
import eedi.pdf.text.PdfText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a document's words together into lines of cells, without its running headers and footers. */
public final class Layout {
    private static final double LINE_PITCH = 1.65;
    private static final double MARGIN = 0.1;
    private static final int MOST_CELLS = 100;
    private static final int MOST_WRAPS = 16;
    private static final Pattern RUNS_ON = Pattern.compile("\\p{Ll}{2}|\\(\\w{2}|\\d+ ?%");
    private static final Pattern LEFT_OPEN = Pattern.compile(".*( (at|of|in|for|the|and)|%|,)");
    private static final int LONGEST_FORMULA = 400;
    private static final Pattern ARITHMETIC =
            Pattern.compile("(?=[-+×/=(\\d])([^\\p{L}=]*=[^=]*|[\\d.,]+ g\\S*( \\S+)?)");
    private static final Pattern RESULT = Pattern.compile(".*= [\\d.,]+( \\p{L}{2}.*| g.*)?");
    private static final Pattern RULE = Pattern.compile("[-=_+| ]{8,}");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern PAGE_NUMBER = Pattern.compile("(?i)[- ]*(page )?\\d+( ?(of|/) ?\\d+)?[- ]*");

    private Layout() {}

    public static List<Line> of(PdfText text) {
        List<Line> all = new ArrayList<>();
        Map<String, Set<Integer>> marginal = new HashMap<>();
        for (PageText page : text.pages()) {
            for (Line line : PageColumns.of(Fragments.of(page)).stream()
                    .flatMap(column -> withLabelEnds(lines(wrapped(column))).stream())
                    .toList()) {
                all.add(line);
                if (inMargin(line, page)) {
                    forms(line)
                            .forEach(form -> marginal.computeIfAbsent(form, key -> new HashSet<>())
                                    .add(page.number()));
                }
            }
        }
        int often = Math.max(2, text.pages().size() / 3);
        return Captions.lifted(all.stream()
                .filter(line -> !RULE.matcher(line.text()).matches())
                .filter(line -> {
                    int page = line.first().page();
                    if (!inMargin(line, text.pages().get(page - 1))) {
                        return true;
                    }
                    boolean running = forms(line)
                            .anyMatch(form ->
                                    marginal.getOrDefault(form, Set.of()).size() >= often);
                    boolean topOfFirst = page == 1
                            && line.first().first().baseline()
                                    < text.pages().get(0).height() / 2;
                    return !(line.cells().size() == 1
                                    && PAGE_NUMBER.matcher(line.text()).matches())
                            && (!running || topOfFirst);
                })
                .toList());
    }

    /** Only a page's number may change in a running line: other figures make it a line of its own. */
    private static Stream<String> forms(Line line) {
        String text = line.text();
        return Stream.of(
                text,
                text.toLowerCase(Locale.ROOT).matches(".*(page|sheet|p\\.|\\d ?/ ?\\d).*")
                        ? DIGITS.matcher(text).replaceAll("#")
                        : text.replaceAll("\\b" + line.first().page() + "$", "#"));
    }

    private static boolean inMargin(Line line, PageText page) {
        double at = line.first().first().baseline() / page.height();
        return (at < MARGIN || at > 1 - MARGIN) && line.cells().size() <= 4 && line.figures() < 2;
    }

    /** A table is drawn cell by cell, so the lines of a wrapped cell follow each other, with a neighbour beside them. */
    private static List<Phrase> wrapped(List<Phrase> fragments) {
        List<Phrase> cells = new ArrayList<>();
        Map<Integer, Float> lastFigures = fragments.stream()
                .filter(Phrase::isFigure)
                .collect(Collectors.toMap(figure -> Math.round(figure.first().baseline()), Phrase::left, Math::max));
        int start = 0;
        while (start < fragments.size()) {
            Phrase before = cells.isEmpty() ? null : cells.get(cells.size() - 1);
            Phrase head = fragments.get(start);
            boolean hasLeft = before != null && before.right() <= head.left() + 1 && beside(before, head);
            int end = start + 1;
            while (end < fragments.size()
                    && end - start < MOST_WRAPS
                    && continues(fragments.get(end - 1), fragments.get(end))
                    && (hasLeft || (fragments.get(end).bold() == head.bold() && !isOverRow(head, fragments.get(end))))
                    && !(hasLeft && before != null && fragments.get(end).left() < before.right())) {
                end++;
            }
            List<Phrase> chain = fragments.subList(start, end);
            if (chain.size() > 1 && isOneCell(chain, hasLeft, fragments, end, lastFigures)) {
                cells.add(Phrase.join(chain));
                start = end;
            } else {
                cells.add(head);
                start++;
            }
        }
        return cells;
    }

    /** A line in capitals is a heading among a table's rows, and no part of the label under it. */
    private static boolean isOverRow(Phrase above, Phrase below) {
        return above.text().matches("\\p{Lu}{4}[\\p{Lu} &/-]*") && below.text().matches("\\p{Lu}\\p{Ll}.*");
    }

    private static boolean isOneCell(
            List<Phrase> chain, boolean hasLeft, List<Phrase> fragments, int end, Map<Integer, Float> lastFigures) {
        Phrase whole = Phrase.join(chain);
        if (!hasLeft) {
            Phrase next = end < fragments.size() ? fragments.get(end) : null;
            // A neighbour level with the last line alone is the first row under a heading, unless the words run on.
            if (next == null || next.left() < whole.right() - 1 || !beside(whole, next)) {
                return false;
            }
            boolean low = next.first().baseline() > whole.last().baseline() - 0.2 * whole.size()
                    || next.first().baseline() - whole.first().baseline()
                            > whole.last().baseline() - next.last().baseline() + 0.6 * whole.size();
            if (low && !IntStream.range(1, chain.size()).allMatch(i -> wraps(chain.get(i - 1), chain.get(i), next))) {
                return false;
            }
        }
        long withFigures = chain.stream()
                .filter(part -> lastFigures.getOrDefault(Math.round(part.first().baseline()), 0f) > part.right())
                .count();
        return withFigures < 2
                && chain.stream().filter(part -> part.text().contains(":")).count() < 2;
    }

    /** Whether the lower line goes on with the upper one, whose column ends at the neighbour. */
    private static boolean wraps(Phrase above, Phrase below, Phrase neighbour) {
        boolean runsOn = RUNS_ON.matcher(below.text()).lookingAt()
                || LEFT_OPEN.matcher(above.text()).matches();
        return runsOn
                && above.right() + below.first().right() - below.first().left() > neighbour.left() - 2.5 * above.size();
    }

    /** Some programs draw a table line by line, so that the end of a label comes after its value. */
    private static List<Line> withLabelEnds(List<Line> lines) {
        List<Line> whole = new ArrayList<>();
        for (Line line : lines) {
            Line above = whole.isEmpty() ? null : whole.get(whole.size() - 1);
            if (above != null
                    && line.cells().size() == 1
                    && above.cells().size() > 1
                    && above.isJustAbove(line, LINE_PITCH)
                    && Math.abs(above.first().left() - line.first().left())
                            < line.first().size()
                    && line.first().right() < above.cells().get(1).left()
                    && (RUNS_ON.matcher(line.text()).lookingAt()
                            || LEFT_OPEN.matcher(above.first().text()).matches())) {
                List<Phrase> cells = new ArrayList<>(above.cells());
                cells.set(0, Phrase.join(List.of(above.first(), line.first())));
                whole.set(whole.size() - 1, new Line(List.copyOf(cells)));
            } else if (above != null && goesOnWithFormula(above, line)) {
                whole.set(whole.size() - 1, new Line(List.of(Phrase.join(List.of(above.first(), line.first())))));
            } else {
                whole.add(line);
            }
        }
        return whole;
    }

    /** A long calculation ends on the next line, where its result has no label. */
    private static boolean goesOnWithFormula(Line above, Line line) {
        return above.cells().size() == 1
                && line.cells().size() == 1
                && above.text().length() < LONGEST_FORMULA
                && above.text().contains(" = ")
                && above.isJustAbove(line, LINE_PITCH)
                && ARITHMETIC.matcher(line.text()).matches()
                && (line.text().startsWith("=") || !RESULT.matcher(above.text()).matches());
    }

    private static boolean continues(Phrase above, Phrase below) {
        double pitch = below.first().baseline() - above.first().baseline();
        return pitch > 0.6 * above.size()
                && pitch < LINE_PITCH * above.size()
                && above.overlap(below) > 0
                && !(above.isFigure() && below.isFigure());
    }

    private static boolean beside(Phrase one, Phrase other) {
        return other.first().baseline() < one.last().baseline() + 1.3 * one.size()
                && other.first().baseline() > one.first().baseline() - 4 * one.size();
    }

    private static List<Line> lines(List<Phrase> cells) {
        List<Line> lines = new ArrayList<>();
        List<Phrase> level = new ArrayList<>();
        double bottom = 0;
        Map<Phrase, Float> lifts = lifts(cells);
        for (Phrase cell : cells.stream()
                .sorted(Comparator.comparingDouble(cell -> cell.first().baseline() - lifts.getOrDefault(cell, 0f)))
                .toList()) {
            float lift = lifts.getOrDefault(cell, 0f);
            if (!level.isEmpty()
                    && (level.size() == MOST_CELLS
                            || cell.first().baseline() - lift > bottom + 0.45 * cell.size()
                            || level.stream()
                                    .anyMatch(other -> other.overlap(cell) > cell.size()
                                            && cell.first().baseline()
                                                    > other.last().baseline() + 0.45 * cell.size()))) {
                lines.add(line(level));
                level.clear();
            }
            bottom = Math.max(level.isEmpty() ? 0 : bottom, cell.last().baseline() - lift);
            level.add(cell);
        }
        if (!level.isEmpty()) {
            lines.add(line(level));
        }
        return lines;
    }

    /** A cell that spans several rows is printed in their middle, and drawn before them. It goes with the first. */
    private static Map<Phrase, Float> lifts(List<Phrase> cells) {
        Map<Phrase, Float> lifts = new HashMap<>();
        for (int i = 1; i + 1 < cells.size(); i++) {
            Phrase before = cells.get(i - 1);
            Phrase cell = cells.get(i);
            Phrase next = cells.get(i + 1);
            float lift = cell.first().baseline() - next.first().baseline();
            boolean opensRow = before.last().baseline() < next.first().baseline() - 0.5 * cell.size();
            if (opensRow && next.left() > cell.right() && lift > 0.45 * cell.size() && lift < 15 * cell.size()) {
                lifts.put(cell, lift);
            }
        }
        return lifts;
    }

    private static Line line(List<Phrase> cells) {
        List<Phrase> joined = new ArrayList<>();
        for (Phrase cell :
                cells.stream().sorted(Comparator.comparingDouble(Phrase::left)).toList()) {
            Phrase last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            // Words in another type may be drawn apart from the rest of their cell.
            if (last != null
                    && !cell.first().ruled()
                    && !(last.isFigure() && cell.isFigure())
                    && Math.abs(cell.first().left() - last.last().right()) < 0.35 * cell.size()
                    && Math.abs(cell.first().baseline() - last.last().baseline()) < 1) {
                joined.set(joined.size() - 1, Phrase.join(List.of(last, cell)));
            } else {
                joined.add(cell);
            }
        }
        boolean bullet = joined.size() > 2
                && joined.size() < 5
                && joined.get(0).text().matches("[-–•·▪]")
                && !joined.get(1).isFigure()
                && joined.stream().filter(Phrase::isFigure).count() < 2;
        return new Line(List.copyOf(joined.subList(bullet ? 1 : 0, joined.size())));
    }
}
