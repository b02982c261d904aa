package eedi.intake.powertable;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.digest.Sha256;
import eedi.dossier.Fault;
import eedi.dossier.LoadGroup;
import eedi.dossier.PowerTable;
import eedi.intake.LoadTable;
import eedi.intake.Mapping;
import eedi.intake.Table;
import eedi.intake.TablePreview;
import eedi.intake.dossier.DossierBinder;
import eedi.intake.dossier.Faults;
import eedi.intake.dossier.FieldLocations;
import eedi.intake.table.Sheet;
import eedi.intake.table.Sheets;
import eedi.intake.text.Numerals;
import eedi.intake.text.Words;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One reading of a power table: find its parts, sort its rows, convert them if need be, and give an account. */
public final class TableReading {
    public static final String LOADS = "/powerTable/loads";
    private static final String TOTAL = "/powerTable/totalKw";
    private static final int MOST_LOADS = 20_000;
    private static final int PREVIEW_ROWS = 300;

    private final Sheets file;
    private final Mapping mapping;
    private final Faults faults = new Faults();
    private final RowChoices choices;
    private final TableParts parts;
    private final FieldLocations cells = new FieldLocations();
    private final List<String> notes = new ArrayList<>();
    private final List<LoadTable.Line> lines = new ArrayList<>();
    private final ObjectNode dossier = JsonNodeFactory.instance.objectNode();
    private final ObjectNode table = dossier.putObject("powerTable");
    private final ArrayNode loads = table.putArray("loads");
    private final Map<Layout, Map<String, Integer>> fieldColumns = new HashMap<>();

    public TableReading(Sheets file, Mapping mapping) {
        this.file = file;
        this.mapping = mapping;
        choices = new RowChoices(mapping.rows(), faults);
        parts = new TableParts(file, mapping, choices, faults);
    }

    /** Call it once. */
    public PowerTable read() {
        askIfInDoubt();
        LoadSorter sorted = new LoadSorter(parts.lines(), parts.summary(), choices, parts.skipped());
        if (sorted.loads().size() > MOST_LOADS) {
            faults.add(LOADS, "There are " + sorted.loads().size() + " loads; the limit is " + MOST_LOADS + ".");
        }
        for (int i = 0; i < sorted.loads().size(); i++) {
            LoadFields.check(sorted.loads().get(i).line(), LOADS + "/" + i, faults);
        }
        faults.refuseIfAny();
        parts.chosen()
                .ifPresent(condition -> notes.add("Condition read: " + Words.quote(condition.name())
                        + (mapping.condition() == null ? "" : ", as the mapping says")));
        if (needsConversion(sorted)) {
            convert(sorted);
        } else {
            copy(sorted);
        }
        if (loads.isEmpty() && !table.has("totalKw")) {
            faults.add(LOADS, "The table has headings, but no loads below them.");
        }
        PowerTable read = DossierBinder.bind(dossier, new Numerals(), faults).powerTable();
        faults.refuseIfAny(cells);
        return Objects.requireNonNull(read);
    }

    private void askIfInDoubt() {
        if (faults.isEmpty()) {
            return;
        }
        parts.main()
                .ifPresent(page -> faults.add(new Fault(
                        "",
                        "The headings seen are " + page.layout().block().seen()
                                + ". Mend the file, or send a mapping that says how to read it.")));
        faults.refuseIfAny();
    }

    private boolean needsConversion(LoadSorter sorted) {
        boolean scaled = !sorted.allowances().isEmpty() || !mapping.factors().isEmpty() || mapping.lossPct() != null;
        boolean ofKinds = sorted.loads().stream().anyMatch(taken -> taken.kind() == LoadKind.OCCASIONAL);
        return !sorted.loads().isEmpty()
                && (scaled
                        || ofKinds
                        || parts.chosen().isPresent()
                                && !parts.main().orElseThrow().layout().has(LoadColumn.GROUP)
                        || parts.loadPages().stream()
                                .anyMatch(page -> !page.layout().isImoForm()));
    }

    private void copy(LoadSorter sorted) {
        sorted.likeSubtotals()
                .forEach(line -> faults.add(new Fault(
                                "",
                                line.quoted()
                                        + " has no factors, and its load is the sum of the rows above. Say that the row is a load, or skip it.")
                        .at(line.place(LoadColumn.DESCRIPTION))));
        askIfInDoubt();
        sorted.loads().forEach(taken -> add(taken, taken.line().roughLoad(), "").copy());
        sorted.totals().grandTotal().ifPresent(line -> {
            LoadColumn column = sorted.totals().totalColumn(line).orElseThrow();
            Optional.ofNullable(line.misread().get(column)).ifPresent(reason -> faults.add(TOTAL, reason));
            line.figure(column).ifPresent(kw -> table.put("totalKw", kw));
            noteTotal(line, column);
        });
    }

    private void convert(LoadSorter sorted) {
        Conversion conversion = new Conversion(sorted, mapping);
        conversion.doubts().forEach(faults::add);
        askIfInDoubt();
        for (int i = 0; i < sorted.loads().size(); i++) {
            YardLoad load = conversion.loads().get(i);
            add(sorted.loads().get(i), load.kw(), load.working()).convert(load);
        }
        if (conversion.addedKw() > 0) {
            addLoss(LoadFields.rounded(conversion.addedKw()));
        }
        conversion.statedTotal().ifPresent(kw -> {
            table.put("totalKw", LoadFields.rounded(kw));
            LoadLine line = conversion.totalRow().orElseThrow();
            noteTotal(
                    line,
                    LoadColumn.DEMANDS.stream()
                            .filter(role -> line.figure(role).isPresent())
                            .findFirst()
                            .orElse(LoadColumn.DESCRIPTION));
        });
        notes.addAll(conversion.notes());
    }

    private void noteTotal(LoadLine line, LoadColumn column) {
        cells.put(TOTAL, line.place(column));
        parts.skipped().add(line, "grand total, taken as the stated total");
    }

    private LoadFields add(LoadSorter.Taken row, double kw, String working) {
        LoadLine line = row.line();
        String description = line.cell(LoadColumn.DESCRIPTION).text();
        LoadGroup suggested =
                row.group() == null ? GroupSuggestions.of(description).orElse(null) : null;
        boolean confirmed = mapping.suggestedGroups() && suggested != null && suggested != LoadGroup.N;
        LoadSorter.Taken taken = confirmed ? new LoadSorter.Taken(line, suggested, row.kind()) : row;
        String pointer = LOADS + "/" + loads.size();
        cells.putRow(
                pointer,
                line.sheet(),
                line.row.index(),
                fieldColumns.computeIfAbsent(line.layout, TableReading::fieldColumns));
        if (loads.isEmpty()) {
            cells.put(LOADS, line.place(LoadColumn.GROUP));
        }
        lines.add(new LoadTable.Line(
                line.reference(),
                Words.printable(description, 120),
                taken.group(),
                confirmed ? null : suggested,
                Double.isFinite(kw) ? LoadFields.rounded(kw) : 0,
                working));
        return new LoadFields(loads.addObject(), taken, pointer, faults);
    }

    private static Map<String, Integer> fieldColumns(Layout layout) {
        Map<String, Integer> columns = new HashMap<>();
        LoadColumn.DEMANDS.stream()
                .filter(layout::has)
                .findFirst()
                .ifPresent(role -> columns.put("/loadKw", layout.index(role)));
        LoadColumn.FIELDS.stream()
                .filter(layout::has)
                .forEach(role -> columns.put("/" + role.code(), layout.index(role)));
        return columns;
    }

    /** IMO's factors cannot exceed 1, so what a yard adds to the sum becomes a load of its own. */
    private void addLoss(double kw) {
        String description = "Network loss and margin";
        @Nullable LoadGroup group = lines.stream().anyMatch(line -> line.group() != null) ? LoadGroup.M : null;
        ObjectNode load = loads.addObject()
                .put("description", description)
                .put("ratedKw", kw)
                .put("kl", 1)
                .put("kd", 1)
                .put("kt", 1);
        if (group != null) {
            load.put("group", group.code());
        }
        lines.add(new LoadTable.Line("", description, group, null, kw, "Added to the sum of the loads"));
    }

    public LoadTable.Reading account() {
        List<String> all = new ArrayList<>(parts.notes());
        all.addAll(notes);
        if (!mapping.isEmpty()) {
            all.add("A mapping was applied, which says how to read this table");
        }
        return new LoadTable.Reading(
                parts.source(),
                loads.size(),
                columns().stream()
                        .filter(column -> !column.heading().isEmpty() || column.takenAs() != null)
                        .toList(),
                parts.skipped().list(),
                all);
    }

    private List<Table.Column> columns() {
        return parts.main().map(Page::layout).stream()
                .flatMap(layout -> layout.columns().stream()
                        .map(column -> new Table.Column(
                                column.heading.letters(),
                                Words.printable(column.heading.text(), 120),
                                layout.roleOf(column).map(LoadColumn::code).orElse(null))))
                .toList();
    }

    public List<LoadTable.Line> lines() {
        return lines;
    }

    public FieldLocations cells() {
        return cells;
    }

    /** The same for files with the same headings. Ask it of a reading with no mapping, which could change the page. */
    public String headingsDigest() {
        String headings = parts.main().map(page -> page.layout().fingerprint()).orElse("");
        return Sha256.digest(headings.getBytes(StandardCharsets.UTF_8));
    }

    public TablePreview preview() {
        int width = columns().size();
        List<TablePreview.Row> rows = parts.loadPages().stream()
                .findAny()
                .map(page -> parts.loadPages())
                .orElseGet(() -> parts.main().stream().toList())
                .stream()
                .flatMap(page -> page.rows().stream()
                        .map(row -> new TablePreview.Row(
                                page.sheet().name().row(row.index()),
                                IntStream.range(0, width)
                                        .mapToObj(
                                                i -> Words.printable(row.cell(i).text(), 60))
                                        .toList())))
                .limit(PREVIEW_ROWS + 1)
                .collect(Collectors.toList());
        return new TablePreview(
                file.all().stream()
                        .filter(sheet -> !sheet.rows().isEmpty())
                        .map(Sheet::name)
                        .map(Sheet.Name::text)
                        .filter(name -> !name.isEmpty())
                        .toList(),
                parts.conditions().stream().map(Condition::name).toList(),
                parts.chosen().map(Condition::name).orElse(null),
                columns(),
                parts.main().map(page -> page.layout().unclear()).orElse(List.of()),
                rows.subList(0, Math.min(rows.size(), PREVIEW_ROWS)),
                rows.size() > PREVIEW_ROWS);
    }
}
