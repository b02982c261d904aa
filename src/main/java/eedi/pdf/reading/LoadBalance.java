package eedi.pdf.reading;

import com.fasterxml.jackson.databind.JsonNode;
import eedi.dossier.Refusal;
import eedi.dossier.Stage;
import eedi.intake.LoadTable;
import eedi.intake.Mapping;
import eedi.intake.PowerTableReader;
import eedi.intake.dossier.DossierJson;
import eedi.pdf.layout.Columns;
import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import eedi.pdf.layout.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A load table in a yard's own form, with several conditions or several units to a row. Its cells go to the reader of
 * yards' workbooks, which picks the sea-going condition and converts the rows to IMO's form.
 */
final class LoadBalance {
    private static final double ROUNDING_KW = 0.05;

    private final List<List<String>> grid = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final @Nullable Stage stage;
    private boolean whole = true;

    LoadBalance(@Nullable Stage stage) {
        this.stage = stage;
    }

    /** Adds the part of the table that stands under one heading. */
    void add(List<Line> heading, List<Line> body) {
        Line fullest = body.stream()
                .max(Comparator.comparingInt(line -> line.cells().size()))
                .orElseThrow();
        Columns titled = new Columns(heading);
        int surplus = titled.titles().size() - fullest.cells().size();
        Columns columns = surplus == 0 || (surplus > 0 && heading.size() == 1) ? titled : new Columns(List.of(fullest));
        columns.learn(body);
        List<String> lowest = cells(heading.get(heading.size() - 1), columns);
        int top = grid.size();
        for (Line line : heading) {
            List<String> titles = cells(line, columns);
            if (grid.size() > top && isCentred(titles, grid.get(top), lowest)) {
                IntStream.range(0, titles.size())
                        .filter(at -> !titles.get(at).isEmpty())
                        .forEach(at -> grid.get(top).set(at, titles.get(at)));
            } else {
                grid.add(titles.equals(lowest) ? titles : overTheirColumns(titles, lowest));
                lines.add(line);
            }
        }
        for (Line line : body) {
            grid.add(cells(line, columns));
            lines.add(line);
        }
    }

    /** For a table that may go on in a row that could not be placed. */
    void doubt() {
        whole = false;
    }

    private List<String> cells(Line line, Columns columns) {
        List<String> cells =
                new ArrayList<>(Collections.nCopies(columns.titles().size(), ""));
        Map<Integer, Phrase> sorted = columns.sort(line);
        sorted.forEach((column, cell) -> cells.set(column, cell.text()));
        whole &= sorted.size() == line.cells().size()
                || (line.figures() == 0 && line.cells().size() < 3);
        return cells;
    }

    /** Whether the titles are as tall as the heading, and are printed between its lines. */
    private static boolean isCentred(List<String> titles, List<String> above, List<String> below) {
        return IntStream.range(0, titles.size())
                .allMatch(at -> titles.get(at).isEmpty()
                        || (above.get(at).isEmpty() && below.get(at).isEmpty()));
    }

    /** A condition's name may be centred over its columns. A workbook has it over the first of them. */
    private static List<String> overTheirColumns(List<String> titles, List<String> below) {
        Optional<String> first = below.stream()
                .filter(title -> !title.isEmpty() && Collections.frequency(below, title) > 1)
                .findFirst();
        List<String> moved = new ArrayList<>(titles);
        for (int at = 0; at < titles.size() && first.isPresent(); at++) {
            int start = below.subList(0, at + 1).lastIndexOf(first.get());
            if (start >= 0 && !below.get(at).isEmpty() && moved.get(start).isEmpty()) {
                Collections.swap(moved, start, at);
            }
        }
        return moved;
    }

    /** The loads, with the stated total added to the statements; empty if a person must say how the table is read. */
    Optional<Series> read(List<Statement> statements) {
        if (!whole) {
            return Optional.empty();
        }
        LoadTable table;
        try {
            table = PowerTableReader.read(grid, "the technical file", Mapping.NONE);
        } catch (Refusal unclear) {
            return Optional.empty();
        }
        // A row with figures that was taken for a note may be a load, and the rest would mislead without it.
        if (table.reading().skipped().stream()
                .anyMatch(row ->
                        lines.get(row.row() - 1).figures() > 1 && row.reason().matches("title.*|no figures"))) {
            return Optional.empty();
        }
        JsonNode read = DossierJson.tree(table.powerTable());
        List<Row> rows = new ArrayList<>();
        for (LoadTable.Line load : table.rows()) {
            Line line = lines.get(load.row().matches("\\d+") ? Integer.parseInt(load.row()) - 1 : lines.size() - 1);
            Row row = new Row(new LinkedHashMap<>());
            read.path("loads")
                    .path(rows.size())
                    .properties()
                    .forEach(field ->
                            row.fields().put(field.getKey(), statement(field.getKey(), field.getValue(), line)));
            rows.add(row);
        }
        // Rows that are only counted have no tags.
        if (IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).text("tag").equals(String.valueOf(i + 1)))) {
            rows.forEach(row -> row.fields().remove("tag"));
        }
        if (read.has("totalKw")) {
            statements.add(statement("/powerTable/totalKw", read.get("totalKw"), lines.get(lines.size() - 1)));
        }
        return Optional.of(new Series(Series.LOADS, stage, rows, true));
    }

    /** Only the power at sea is firm: a dossier may have split it into other factors. */
    private Statement statement(String field, JsonNode value, Line line) {
        boolean firm = field.equals("loadKw") || field.endsWith("totalKw");
        Place place = Phrase.join(line.cells()).place(line.text());
        Value read = value.isNumber() ? Value.of(value.asDouble(), firm ? ROUNDING_KW : 0) : Value.of(value.asText());
        return new Statement(field, read, Part.NONE, Set.of(), 0, stage, firm, place);
    }
}
