package eedi.pdf.reading;

import eedi.intake.text.Words;
import eedi.pdf.layout.Columns;
import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The titles of the columns of the table being read. */
final class TableHeading {
    private static final Pattern MODEL = Pattern.compile("(?=.*\\d)(?=.*\\p{Lu}).{3,30}");
    private final Map<String, Label> labels = new HashMap<>();
    private final List<Line> heading = new ArrayList<>();
    private List<Label> columns = List.of();
    private @Nullable Line previous;
    private @Nullable Label spanning;
    private double pitch;

    void end() {
        heading.clear();
        pitch = 0;
        spanning = null;
        columns = List.of();
    }

    /** A table goes on past a heading among its rows, and ends at a gap wider than those between them. */
    void reach(Line line) {
        Line above = previous;
        previous = line;
        if (above == null
                || heading.isEmpty()
                || above.first().page() != line.first().page()) {
            return;
        }
        double gap = above.distanceTo(line);
        if (pitch > 0
                && gap > 1.3 * pitch
                && (line.cells().size() == 1
                        || Math.abs(above.cells().get(above.cells().size() - 1).left()
                                        - line.cells()
                                                .get(line.cells().size() - 1)
                                                .left())
                                > 2
                        || gap > 2 * pitch)) {
            end();
        } else {
            pitch = Math.max(pitch, gap);
        }
    }

    Label label(Phrase cell) {
        return labels.computeIfAbsent(cell.text(), Label::of);
    }

    /** Takes the line as the heading of a table, if it is one. */
    boolean take(Line line) {
        List<Phrase> cells = line.cells();
        // Among figures, only a row of loads is a heading.
        if (cells.size() < 2
                || (line.figures() > 0
                        && !line.text().contains("%")
                        && !isLoadTitle(cells.get(0).text()))
                || cells.stream()
                        .anyMatch(cell -> (cell.text().contains(":")
                                        && !(cells.size() > 2
                                                && cells.stream().allMatch(Phrase::bold)
                                                && line.figures() == 0
                                                && cell.text().matches(".*\\p{L}: \\p{L}\\D*")))
                                || cell.text().startsWith("="))
                || !Alternatives.of(cells).isEmpty()) {
            return false;
        }
        List<Label> titles = cells.stream().map(this::label).map(Label::asTitle).toList();
        boolean loads = isLoadTitle(cells.get(0).text())
                && cells.size() > 2
                && cells.stream()
                        .skip(1)
                        .allMatch(cell -> cell.text().matches("%|\\d{2,3} ?%?")
                                && !cell.text().matches("[2-9]\\d\\d"))
                && (line.text().contains("%") || !label(cells.get(0)).is("power"));
        // Under columns of engines, such a row gives each engine's load.
        if (label(cells.get(0)).is(SeparateLoads.LOAD)
                && (columns.size() == cells.size() || columns.size() == cells.size() - 1)
                && columns.stream()
                                .map(column -> column.part)
                                .filter(Part::isEngine)
                                .distinct()
                                .count()
                        > 1) {
            return false;
        }
        if (!heading.isEmpty()
                && line.figures() == 0
                && heading.get(heading.size() - 1).isJustAbove(line, 3)
                && cells.stream()
                        .allMatch(cell ->
                                Unit.alone(cell.text()) != null || cell.text().matches("[(\\[]?-[)\\]]?"))) {
            heading.add(line);
            columns = Titles.withConsumption(new Columns(heading)
                    .titles().stream().map(Label::of).map(Label::asTitle).toList());
            return true;
        }
        if (!loads && !Titles.areHeading(line, titles, label(cells.get(0)))) {
            return false;
        }
        end();
        heading.add(line);
        columns = loads
                ? cells.stream()
                        .map(cell -> Label.of(cell.isFigure() ? cell.text().replace("%", "") + "%" : ""))
                        .toList()
                : Titles.together(titles);
        return true;
    }

    /** The machine that the whole table is about, if this line is its heading and only the first title names one. */
    Part machineOf(Line line) {
        if (heading.size() != 1 || !heading.get(0).equals(line)) {
            return Part.NONE;
        }
        Label first = label(line.first());
        boolean alone = line.cells().stream().skip(1).allMatch(cell -> label(cell).part == Part.NONE);
        return alone && first.part.isMachine() && first.item == null && !first.vague ? first.part : Part.NONE;
    }

    static boolean isLoadTitle(String title) {
        return (Lexicon.terms(title, Set.of("column", "filler")).stream()
                                .allMatch(term -> !term.senses().isEmpty())
                        && Lexicon.meanings("column", title).contains("load"))
                || Words.key(title).matches("(engine)?power(ofmcr)?");
    }

    static boolean isRemarks(Label column) {
        return Lexicon.meaning("column", column.text).filter("remarks"::equals).isPresent();
    }

    /** The title over the labels may give the load of every SFC under it. */
    int load(Label figure) {
        boolean sfc = figure.unit != null && figure.unit.base().endsWith("/kWh");
        return figure.load == 0 && sfc && !columns.isEmpty() && columns.get(0).is("sfc")
                ? columns.get(0).load
                : figure.load;
    }

    /** Whether the last column says in words what each row is. */
    boolean endsInMeanings() {
        return columns.stream().anyMatch(column -> column.text.matches("(?i)values?"))
                && Lexicon.meaning("meaning-column", columns.get(columns.size() - 1).text)
                        .isPresent();
    }

    /** Whether the cell only says where the value after it comes from, and names no other case. */
    boolean citesSource(List<Phrase> cells, int at) {
        if (cells.size() != columns.size()
                || at == 0
                || at == cells.size() - 1
                || Lexicon.meaning("source-column", columns.get(at).text).isEmpty()) {
            return false;
        }
        Label words = label(cells.get(at));
        return !words.vetoed
                && words.stage == null
                && words.load == 0
                && words.part != Part.FOREIGN
                && words.part != Part.TRIAL;
    }

    /** Whether the cell is a dash or a stroke in the column of units. */
    boolean isNoUnit(List<Phrase> cells, int at) {
        return cells.get(at).text().matches("[(\\[]?([-–—]{1,3}|/)[)\\]]?")
                && (cells.size() - at > Math.max(1, qualifiedColumns())
                        || (at < cells.size() - 1
                                && at < columns.size()
                                && columns.get(at).text.matches("(?i)units?")));
    }

    /** Beside "This ship", a column with a number in its title is another's. */
    boolean isOfAnotherShip(Label column) {
        return column.text.matches(".*\\d{3}.*")
                && columns.stream()
                        .anyMatch(other -> Lexicon.meaning("column", other.text)
                                .filter("own"::equals)
                                .isPresent());
    }

    long qualifiedColumns() {
        return columns.stream().filter(TableHeading::tellsApart).count();
    }

    static boolean tellsApart(Label column) {
        return column.qualifies()
                || (column.item == null
                        && !column.isKnown()
                        && MODEL.matcher(column.text).matches());
    }

    /** The title over a value. */
    Label column(List<Phrase> cells, int labelAt, List<Phrase> values, Phrase value) {
        if (heading.isEmpty() || heading.get(0).cells().size() != columns.size()) {
            return Label.EMPTY;
        }
        List<Phrase> titles = heading.get(0).cells();
        Phrase label = cells.get(labelAt);
        // Two lists side by side, each under its own heading.
        if ((titles.get(0).left() < cells.get(0).right() && columns.get(0).part.isMachine() && columns.size() == 2)
                || cells.size() > titles.size() + 1) {
            Phrase pair = Phrase.join(List.of(label, value));
            boolean oneLabel = values.size() > 1;
            return nearest(titles, oneLabel ? value : pair);
        }
        // Cells that were taken apart, as "Yard / hull" is, no longer stand one under each title.
        if (titles.size() == cells.size()
                && !(isBeforeColumns(cells.get(0)) && cells.get(1).overlap(titles.get(0)) > 0)
                && IntStream.range(1, cells.size())
                        .allMatch(i -> cells.get(i - 1).left() <= cells.get(i).left())) {
            return columns.get(cells.indexOf(value));
        }
        List<Label> telling = columns.stream().filter(TableHeading::tellsApart).toList();
        return telling.size() == values.size() ? telling.get(values.indexOf(value)) : nearest(titles, value);
    }

    /** Whether a row's only value is for both stages: it is the ship's identity, or stands between their columns. */
    boolean spansStages(Label row, Phrase value) {
        List<Phrase> stages = IntStream.range(0, columns.size())
                .filter(i ->
                        columns.get(i).stage != null && heading.get(0).cells().size() == columns.size())
                .mapToObj(i -> heading.get(0).cells().get(i))
                .toList();
        if (stages.size() != 2 || row.item == null) {
            return false;
        }
        return row.item.isNumber()
                ? value.left() > stages.get(0).right()
                        && value.right() < stages.get(1).left()
                        && Math.abs(value.overlap(stages.get(0)) - value.overlap(stages.get(1))) < value.size()
                : row.item.field().matches("/ship.*|maker|model")
                        && stages.stream().noneMatch(title -> title.text().contains("onver"));
    }

    private Label nearest(List<Phrase> titles, Phrase cell) {
        return columns.get(titles.indexOf(
                titles.stream().max(Comparator.comparingDouble(cell::overlap)).orElseThrow()));
    }

    List<Label> columns() {
        return columns;
    }

    /** Whether each column is an item, and each row a machine, a tank or a load point. */
    boolean hasItems() {
        List<Label> items = columns.stream()
                .skip(1)
                .filter(column -> column.item != null && (column.load == 0 || column.is("sfc")))
                .toList();
        // "Designation" alone is the title of a column of labels.
        return !endsInMeanings() && (items.size() > 1 || items.stream().anyMatch(column -> !column.is("model")));
    }

    /** A machine's name in the first column holds for the nameless rows under it, if the first row has a name. */
    Label nameAbove(@Nullable Phrase name) {
        if (name == null) {
            spanning = spanning == null ? Label.EMPTY : spanning;
            return spanning;
        }
        if (!Label.EMPTY.equals(spanning)) {
            Label own = label(name).asTitle();
            spanning = own.part.isMachine() && own.item == null ? own : Label.EMPTY.copy();
        }
        return Label.EMPTY;
    }

    boolean isBeforeColumns(Phrase cell) {
        return cell.right() < heading.get(0).first().left();
    }

    boolean isLeftOfTitles(Phrase cell) {
        return isBeforeColumns(cell)
                && columns.get(0).item != null
                && (columns.get(0).namesNumber() || label(cell).part.isMachine());
    }

    Map<Integer, Phrase> sort(Line line) {
        return new Columns(heading).sort(line);
    }
}
