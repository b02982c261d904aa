package eedi.pdf.reading;

import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a row of a table whose columns are items, such as one engine or one tank. */
final class RecordReader {
    private RecordReader() {}

    /** Whether the line was such a row. */
    static boolean read(Line line, TableHeading heading, Statements statements) {
        List<Label> columns = heading.columns();
        if (heading.isBeforeColumns(line.first())
                && heading.label(line.first()).namesNumber()
                && heading.label(line.first()).load == 0) {
            return false;
        }
        // The column of names may have no title.
        boolean untitled = heading.isLeftOfTitles(line.first())
                && line.cells().size() > 2
                && !line.first().isFigure();
        Map<Integer, Phrase> cells = heading.sort(
                untitled ? new Line(line.cells().subList(1, line.cells().size())) : line);
        if (line.figures() == 0 || cells.size() < Math.max(2, (columns.size() + 1) / 2)) {
            return false;
        }
        Label row = untitled ? heading.label(line.first()).asTitle() : Label.EMPTY;
        if (row.item != null && row.load == 0 && row.fuel.isEmpty()) {
            return false;
        }
        row = row.within(heading.nameAbove(cells.get(0)));
        Set<Integer> naming = new HashSet<>();
        for (Map.Entry<Integer, Phrase> cell : cells.entrySet()) {
            Label column = columns.get(cell.getKey());
            String text = cell.getValue().text();
            if (cell.getValue().isFigure()
                    && (text.endsWith("%") || column.text.contains("%") || column.item == null)
                    && TableHeading.isLoadTitle(column.text)) {
                row = row.within(Label.of(text.replace("%", "").strip() + "%"));
                naming.add(cell.getKey());
            } else if (Unit.alone(text) != null && column.text.matches("(?i)units?")) {
                row = row.copy();
                row.unit = Unit.alone(text);
                naming.add(cell.getKey());
            } else if (!cell.getValue().isFigure()
                    && (column.item == null || column.is("fuel") || cell.getKey() == 0)
                    && (cell.getKey() == 0 || !TableHeading.isRemarks(column))) {
                Label name = heading.label(cell.getValue()).asTitle();
                if (name.item != null
                        && name.isKnown()
                        && cell.getKey() == 0
                        && name.load == 0
                        && name.fuel.isEmpty()
                        && !(name.is("fuel") && columns.get(0).is("sfc"))) {
                    return false;
                }
                row = row.within(name);
            }
        }
        row = row.copy();
        row.item = null;
        row.part = row.part == Part.NONE ? columns.get(0).part : row.part;
        technology(cells.get(0), columns, statements);
        for (Map.Entry<Integer, Phrase> cell : cells.entrySet()) {
            Label column = columns.get(cell.getKey());
            Label both = column.within(row);
            both.mode = column.mode.isEmpty() ? row.mode : column.mode;
            // In a row for a machine, the load is that of its SFC.
            both.load = column.is("power") && !column.vague && column.load == 0 && row.part.isEngine() ? 0 : both.load;
            if (cell.getKey() > 0 && row.part.isMachine() && column.text.matches("(?i)no\\.?")) {
                both.item = Lexicon.item("count");
                both.unknownWords = 0;
            }
            both.load = both.is("count") ? 0 : heading.load(both);
            boolean tank = columns.stream().anyMatch(other -> other.is("volumeM3"));
            if (!naming.contains(cell.getKey())
                    && column.unknownWords <= 1
                    && !(tank && column.is("fuel"))
                    && !TableHeading.isRemarks(column)) {
                both.vague |= column.is("power") && both.load > 0;
                statements.take(both, cell.getValue());
            }
        }
        return true;
    }

    /** In a table of innovative technologies, the first cell is the name of each. */
    private static void technology(@Nullable Phrase first, List<Label> columns, Statements statements) {
        if (first != null
                && columns.get(0).item == null
                && first.text().matches("\\p{L}{3}.*")
                && columns.stream().anyMatch(column -> column.is("category"))
                && columns.stream().anyMatch(column -> column.is("powerKw"))) {
            Label name = columns.get(0).copy();
            name.part = Part.TECHNOLOGY;
            statements.add(name, "description", Names.plain(first.text()), first);
        }
    }
}
