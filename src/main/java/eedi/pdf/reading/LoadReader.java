package eedi.pdf.reading;

import eedi.dossier.LoadGroup;
import eedi.dossier.Stage;
import eedi.pdf.layout.Columns;
import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the electric power table, across its pages. */
final class LoadReader {
    private static final int LEAST_ROWS = 3;

    private final List<Series> found;
    private final Figures figures;
    private final Statements statements;
    private final Outline outline;
    private List<Row> rows = new ArrayList<>();
    private @Nullable Statement group;
    private LoadBalance balance = new LoadBalance(null);
    private @Nullable Series series;
    private @Nullable Stage tableStage;
    private @Nullable Series unread;
    private int passedOver;
    private boolean whole = true;
    private boolean ended = true;

    LoadReader(List<Series> found, Figures figures, Statements statements, Outline outline) {
        this.found = found;
        this.figures = figures;
        this.statements = statements;
        this.outline = outline;
    }

    /** Reads the table under a heading, and gives the place of the line after it. */
    int read(List<Line> lines, int headingAt, int bodyAt) {
        int titled = LoadLines.titlesEnd(lines, headingAt, bodyAt);
        List<Line> heading = lines.subList(headingAt, titled);
        Columns columns = new Columns(heading);
        List<String> fields = LoadColumns.fields(columns.titles());
        boolean imoForm = (fields.contains("ratedKw") || fields.contains("mechanicalKw"))
                && Stream.of("kl", "ku", "loadKw").anyMatch(fields::contains);
        if (!imoForm
                && !(outline.context().part == Part.POWER_TABLE
                        && fields.contains("description")
                        && fields.size() > 3)) {
            return bodyAt;
        }
        // Several columns of one kind are several conditions.
        boolean plain = imoForm
                && fields.stream()
                        .filter(field -> !field.isEmpty() && !LoadColumns.TEXTS.contains(field))
                        .allMatch(field -> Collections.frequency(fields, field) == 1);
        int end = LoadLines.end(lines, heading, bodyAt, plain ? fields.size() : 0);
        if (end == bodyAt) {
            return bodyAt;
        }
        begin();
        whole &= plain;
        columns.learn(
                lines.subList(bodyAt, end).stream().filter(LoadLines::isLoad).toList());
        Line above = null;
        List<Line> body = lines.subList(titled, end).stream()
                .filter(line -> !LoadLines.repeats(line, heading))
                .toList();
        for (Line line : body) {
            if (LoadLines.isTotal(line)) {
                total(line, columns, fields);
            } else if (LoadLines.isLoad(line)) {
                load(line, columns, fields);
            } else {
                between(line, above, columns, fields);
            }
            above = line;
        }
        balance.add(heading, body);
        if (!ended
                && end < lines.size()
                && lines.get(end).figures() > 0
                && lines.get(end).cells().size() > 2) {
            balance.doubt();
        }
        series = new Series(Series.LOADS, tableStage, List.copyOf(rows), whole);
        return end;
    }

    /** Rows of figures in a power table's section that no known heading explains. The draft says that they are left out. */
    void passOver(Line line) {
        if (outline.context().part == Part.POWER_TABLE
                && line.figures() > 0
                && line.cells().size() > 2
                && ++passedOver == LEAST_ROWS) {
            Row row = new Row(new LinkedHashMap<>());
            row.put(
                    "description",
                    Value.of(line.text()),
                    outline.context().stage,
                    line.first().place(line.text()));
            unread = new Series(Series.LOADS, outline.context().stage, List.of(row), false);
        }
    }

    /** Ends the document's last table. */
    void close() {
        finish();
        if (unread != null && found.stream().noneMatch(one -> one.pointer().equals(Series.LOADS))) {
            found.add(unread);
        }
    }

    private void describe(String more) {
        if (!rows.isEmpty()) {
            rows.get(rows.size() - 1)
                    .fields()
                    .computeIfPresent(
                            "description",
                            (key, old) -> old.about(
                                    key,
                                    Value.of(
                                            Choices.unwrapped(old.value().json().asText() + " " + more))));
        }
    }

    /** Ends the table being read. One that is not in IMO's form may still be a yard's own load balance. */
    private void finish() {
        if (series != null) {
            found.add(whole ? series : balance.read(statements.all).orElse(series));
            series = null;
        }
    }

    /** A table goes on under a repeated heading, until its total or until the stage changes. */
    private void begin() {
        Stage stage = outline.context().stage;
        if (ended || tableStage != stage) {
            finish();
            tableStage = stage;
            balance = new LoadBalance(stage);
            rows = new ArrayList<>();
            group = null;
            whole = true;
            ended = false;
        }
    }

    private void total(Line line, Columns columns, List<String> fields) {
        Phrase figure = line.figures() == 1
                ? line.cells().stream().filter(Phrase::isFigure).findFirst().orElse(null)
                : columns.sort(line).get(fields.indexOf("loadKw"));
        ended |= !whole && LoadLines.isGrandTotal(line);
        if (whole && figure != null && LoadLines.isGrandTotal(line)) {
            Label label = Label.of("Total electric load");
            label.text = line.first().text();
            statements.add(label, "/powerTable/totalKw", figures.cell(figure, null, LoadColumns.POWER), figure);
            ended = true;
        }
    }

    /** A line without figures names a group, or goes on with the description above it. */
    private void between(Line line, @Nullable Line above, Columns columns, List<String> fields) {
        Optional<LoadGroup> named =
                LoadLines.group(line.cells().size() == 2 ? line.first().text() : line.text(), line.text());
        Phrase rest = columns.sort(line).get(fields.indexOf("description"));
        if (named.isPresent()) {
            group = new Statement(
                    "group",
                    Value.of(named.get().code()),
                    Part.NONE,
                    Set.of(),
                    0,
                    outline.context().stage,
                    true,
                    line.first().place(line.text()));
        } else if (line.first().bold() && !Character.isLowerCase(line.text().charAt(0))) {
            group = null;
        } else if (rest != null
                && !line.first().bold()
                && above != null
                && !rows.isEmpty()
                && (above.isJustAbove(line, 1.35)
                        || (above.first().page() < line.first().page()
                                && Character.isLowerCase(line.text().charAt(0))))) {
            describe(rest.text());
        } else if (line.figures() > 0 && line.cells().size() > 1) {
            whole = false;
        } else if (line.cells().size() == 1
                && above != null
                && above.first().page() == line.first().page()) {
            // It may name a group in words that are not known.
            group = null;
        }
    }

    private void load(Line line, Columns columns, List<String> fields) {
        Row row = new Row(new LinkedHashMap<>());
        Stage stage = outline.context().stage;
        if (group != null) {
            row.fields().put("group", group);
        }
        for (Map.Entry<Integer, Phrase> entry : columns.sort(line).entrySet()) {
            String field = fields.get(entry.getKey());
            Phrase cell = entry.getValue();
            if (field.isEmpty()
                    || (field.equals("description") && cell.isFigure())
                    || (!field.equals("group")
                            && Choices.isNothing(cell.text())
                            && !(field.equals("notes") && cell.text().contains(" ")))) {
                continue;
            }
            Value value =
                    LoadColumns.value(figures, field, cell, columns.titles().get(entry.getKey()));
            if (field.equals("quantity")) {
                whole &= cell.text().equals("1");
            } else if (value != null) {
                row.put(field, value, stage, cell.place(line.text()));
            } else {
                whole &= field.equals("group");
            }
        }
        if (Stream.of("ratedKw", "mechanicalKw", "loadKw").anyMatch(row.fields()::containsKey)) {
            rows.add(row);
        } else {
            whole = false;
            // The note on a table that is left out names its page.
            row.put(
                    "description",
                    Value.of(line.first().text()),
                    stage,
                    line.first().place(line.text()));
            rows.add(row);
        }
    }
}
