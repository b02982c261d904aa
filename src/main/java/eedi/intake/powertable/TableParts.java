package eedi.intake.powertable;

import eedi.dossier.Refusal;
import eedi.intake.Mapping;
import eedi.intake.dossier.Faults;
import eedi.intake.table.CellNumbers;
import eedi.intake.table.MappingJson;
import eedi.intake.table.Row;
import eedi.intake.table.Sheet;
import eedi.intake.table.Sheets;
import eedi.intake.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the pages of a file that list its loads at sea, and those that only sum them up. */
final class TableParts {
    static final int MOST_ROWS = 30_000;

    private final Sheets file;
    private final Mapping mapping;
    private final CellNumbers numbers;
    private final Faults faults;
    private final PageChecks checks;
    private final SkippedRows skipped = new SkippedRows();
    private final List<String> notes = new ArrayList<>();
    private final List<Page> pages;
    private final List<Page> loadPages = new ArrayList<>();
    private final List<LoadLine> summary = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();
    private final Optional<Page> main;
    private List<LoadLine> lines = List.of();
    private Optional<Condition> chosen = Optional.empty();

    TableParts(Sheets file, Mapping mapping, RowChoices choices, Faults faults) {
        this.file = file;
        this.mapping = mapping;
        this.faults = faults;
        checks = new PageChecks(mapping, faults);
        numbers = file.numbers();
        List<Sheet> sheets = chosenSheets();
        int rows = sheets.stream().mapToInt(sheet -> sheet.rows().size()).sum();
        if (rows > MOST_ROWS) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "/powerTable/loads",
                    "The table has " + rows + " rows; the limit is 20000 loads, in " + MOST_ROWS
                            + " rows with their headings and totals.");
        }
        pages = sheets.stream()
                .flatMap(sheet -> Page.of(sheet, mapping).stream())
                .toList();
        main = pages.stream()
                .filter(page -> !page.layout().block().headings().isEmpty())
                .max(Comparator.comparing((Page page) -> page.layout().headsLoads() && !page.isNamedSummary())
                        .thenComparing(page -> !page.rows().isEmpty())
                        .thenComparingInt(page -> page.layout().figures().size()));
        checks.checkMapping(pages);
        if (main.filter(page -> page.layout().headsLoads()).isEmpty()) {
            faults.add(
                    "",
                    "No row of headings was found. The table needs a column of power (Pr, Pm or Pload) and at least one more, such as kl, kd, kt or ku.");
            return;
        }
        pages.forEach(this::observeNumbers);
        Map<Sheet.Name, List<LoadLine>> bySheet = new LinkedHashMap<>();
        pages.forEach(page -> sort(page, main.get(), choices, bySheet));
        keepSeaGoing(bySheet);
        if (!mapping.acceptDifferences()) {
            RepeatedLoads.in(lines, choices).ifPresent(faults::add);
        }
    }

    private List<Sheet> chosenSheets() {
        List<String> names =
                file.all().stream().map(sheet -> sheet.name().text()).toList();
        mapping.sheets().stream()
                .filter(name -> !names.contains(name))
                .forEach(name -> faults.add(
                        MappingJson.POINTER + "/sheets", "The file has no sheet " + Words.quote(name) + "."));
        List<Sheet> sheets = mapping.sheets().isEmpty()
                ? file.shown()
                : file.all().stream()
                        .filter(sheet -> mapping.sheets().contains(sheet.name().text())
                                && !sheet.rows().isEmpty())
                        .toList();
        file.all().stream()
                .filter(sheet -> !sheet.rows().isEmpty() && sheets.stream().noneMatch(each -> each == sheet))
                .forEach(sheet -> passOver(sheet, mapping.sheets().isEmpty() ? "it is hidden" : "as the mapping says"));
        return sheets;
    }

    private void passOver(Sheet sheet, String reason) {
        notes.add("Sheet " + Words.quote(sheet.name().text()) + " is not read: " + reason);
    }

    private void observeNumbers(Page page) {
        for (LoadColumn role : page.layout().figures()) {
            Column column = page.layout().column(role);
            String unit = LoadColumn.POWERS.contains(role) ? "kW" : "";
            page.rows().forEach(row -> numbers.observe(row.cell(column.index()), unit));
        }
    }

    private List<LoadLine> lines(Layout layout, List<Row> rows) {
        Map<LoadColumn, CellNumbers.Scale> scales = new EnumMap<>(LoadColumn.class);
        boolean ofYard = !layout.isImoForm();
        for (LoadColumn role : layout.figures()) {
            Column column = layout.column(role);
            boolean perCent =
                    column.isIn(Term.PERCENT) ? !column.looksLikeFractions() : ofYard && column.looksLikePerCent();
            scales.put(role, column.scale(perCent));
        }
        return rows.stream()
                .map(row -> new LoadLine(layout, row, numbers, scales))
                .toList();
    }

    private void sort(Page page, Page first, RowChoices choices, Map<Sheet.Name, List<LoadLine>> bySheet) {
        Layout layout = page.layout();
        List<LoadLine> own = lines(layout, page.rows());
        boolean alike = layout.headsLoads() && !page.isNamedSummary() && isAlike(layout, first.layout());
        if (page == first || alike) {
            page.sheet().requireWhole();
            checks.checkUnitInTitle(page);
            loadPages.add(page);
            page.repeated().forEach(row -> skipped.add(page.sheet().name(), row, "column headings"));
            bySheet.computeIfAbsent(page.sheet().name(), name -> new ArrayList<>())
                    .addAll(own);
            return;
        }
        checks.checkSummary(page, own, first, choices);
        summary.addAll(lines(layout, page.titles()));
        summary.addAll(layout.chosen().isEmpty() && !layout.conditions().isEmpty() ? List.of() : own);
    }

    /** Pages of one table have the same kinds of figure, though a column may be empty on some and so seem another. */
    private static boolean isAlike(Layout one, Layout other) {
        return one.figures().equals(other.figures())
                || one.fingerprint().equals(other.fingerprint())
                || (!one.conditions().isEmpty() && one.chosen().isEmpty());
    }

    private void keepSeaGoing(Map<Sheet.Name, List<LoadLine>> bySheet) {
        // A page whose columns are all of another condition is that condition's, if another page has the sea's.
        boolean seaElsewhere =
                loadPages.stream().anyMatch(page -> page.layout().chosen().isPresent());
        for (Page page : List.copyOf(loadPages)) {
            Layout layout = page.layout();
            conditions.addAll(layout.conditions());
            if (seaElsewhere
                    && !layout.conditions().isEmpty()
                    && layout.conditions().stream().allMatch(Condition::isOther)) {
                loadPages.remove(page);
                bySheet.values().forEach(each -> each.removeIf(line -> line.layout == layout));
                notes.add("The table at " + layout.block().cell(0) + " is not read: it is of another condition");
            }
        }
        bySheet.values().removeIf(List::isEmpty);
        List<Page> firstPages = bySheet.keySet().stream()
                .map(name -> loadPages.stream()
                        .filter(page -> page.sheet().name().equals(name))
                        .findFirst()
                        .orElseThrow())
                .toList();
        SeaGoingRows rows = new SeaGoingRows(firstPages, List.copyOf(bySheet.values()), mapping.condition());
        conditions.addAll(rows.conditions());
        lines = rows.kept();
        Set<Layout> used = lines.stream().map(line -> line.layout).collect(Collectors.toSet());
        Set<Sheet.Name> read = lines.stream().map(LoadLine::sheet).collect(Collectors.toSet());
        rows.others().stream()
                .filter(line -> read.contains(line.sheet()))
                .forEach(line -> skipped.add(line, "another condition"));
        firstPages.stream()
                .filter(page -> !read.contains(page.sheet().name()))
                .forEach(page -> passOver(page.sheet(), "it is of another condition"));
        loadPages.removeIf(page -> !used.isEmpty() && !used.contains(page.layout()));
        loadPages.forEach(page -> summary.addAll(0, lines(page.layout(), page.titles())));
        Stream.concat(loadPages.stream().flatMap(page -> page.layout().doubts().stream()), rows.doubts().stream())
                .distinct()
                .forEach(faults::add);
        chosen = loadPages.stream()
                .flatMap(page -> page.layout().chosen().stream())
                .findFirst()
                .or(rows::chosen);
        if (mapping.condition() != null && conditions.isEmpty()) {
            notes.add("The table names no conditions, so the mapping's choice of one is not used");
        }
    }

    /** The page whose headings stand for the table's, if any has headings. */
    Optional<Page> main() {
        return loadPages.stream().findFirst().or(() -> main);
    }

    List<Page> loadPages() {
        return loadPages;
    }

    List<LoadLine> lines() {
        return lines;
    }

    List<LoadLine> summary() {
        return summary;
    }

    List<Condition> conditions() {
        return Condition.distinct(conditions);
    }

    Optional<Condition> chosen() {
        return chosen;
    }

    SkippedRows skipped() {
        return skipped;
    }

    List<String> notes() {
        return notes;
    }

    String source() {
        return file.source(
                loadPages.stream().map(page -> page.sheet().name()).distinct().toList());
    }
}
