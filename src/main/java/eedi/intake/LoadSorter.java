package eedi.intake;

import eedi.dossier.LoadGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows of a power table into loads, headings and totals. In doubt a row is a load: the rules then report
 * what it lacks, whereas a load skipped by mistake would flatter the ship.
 */
final class LoadSorter {
    /** A load, with the group that it stands under. */
    record Taken(LoadLine line, @Nullable LoadGroup group) {}

    /** A total that may be of the whole table, with how many loads stood above it. */
    private record Total(LoadLine line, int loadsAbove, boolean ofSection) {}

    private final List<Taken> loads = new ArrayList<>();
    private final Map<Integer, LoadTable.Skipped> skipped = new TreeMap<>();
    private final List<Total> totals = new ArrayList<>();
    private @Nullable LoadGroup group;
    private boolean headed;
    private int sectionLoads;
    private double sectionKw;
    private double sectionRatedKw;
    private double allKw;
    private double allRatedKw;

    LoadSorter(Table<LoadColumn> table) {
        table.titles().forEach(row -> skip(row, "title"));
        List<LoadLine> lines =
                table.rows().stream().map(row -> LoadLine.of(table, row)).toList();
        int lastLoad = lines.stream()
                .filter(line -> line.isRated() && !line.isPlainTotal())
                .mapToInt(line -> line.row().index())
                .max()
                .orElse(Integer.MAX_VALUE);
        for (int i = 0; i < lines.size(); i++) {
            LoadLine line = lines.get(i);
            Row row = line.row();
            if (table.repeatsHeadings(row) || line.numbersTheColumns()) {
                skip(row, "column headings");
            } else if (isTotal(line)) {
                total(line);
            } else if (row.index() > lastLoad && isFootnote(line)) {
                skip(row, "below the total, and no load");
            } else if (line.isRated()) {
                take(line);
            } else {
                sortBare(line, sumsUp(line, lines.subList(i + 1, lines.size())));
            }
        }
    }

    private boolean isTotal(LoadLine line) {
        boolean factors = line.hasFigure(LoadColumn.FACTORS);
        if (line.mentionsTotal()) {
            // A subtotal may show the mean factor of its loads.
            boolean mean = sectionLoads > 1 && addsUp(line) && LoadLine.near(line.roughRating(), sectionRatedKw);
            return line.isPlainTotal() || mean || (!factors && (!line.hasFigure(LoadColumn.RATINGS) || addsUp(line)));
        }
        return !factors && line.label().length() <= 1 && addsUp(line);
    }

    /** Sums such as P_AE follow the table's total. They have no group, no rating and no factor. */
    private boolean isFootnote(LoadLine line) {
        Total last = totals.isEmpty() ? null : totals.get(totals.size() - 1);
        return last != null
                && !last.ofSection()
                && !loads.isEmpty()
                && last.loadsAbove() == loads.size()
                && line.headedGroup().isEmpty();
    }

    private boolean addsUp(LoadLine line) {
        OptionalDouble load = line.figure(LoadColumn.LOAD);
        double stated = load.orElseGet(line::roughRating);
        return !loads.isEmpty()
                && stated > 0
                && (LoadLine.near(stated, sectionKw)
                        || LoadLine.near(stated, allKw)
                        || (load.isEmpty()
                                && (LoadLine.near(stated, sectionRatedKw) || LoadLine.near(stated, allRatedKw))));
    }

    private void total(LoadLine line) {
        skip(line.row(), "subtotal");
        double stated = line.roughLoad();
        boolean ofSection = sectionKw > 0 && LoadLine.near(stated, sectionKw) && !LoadLine.near(stated, allKw);
        if (!line.isPartial()) {
            totals.add(new Total(line, loads.size(), ofSection && !line.isGrand()));
        }
        startSection();
    }

    /** Whether a heading carries the sum of the loads below it. */
    private static boolean sumsUp(LoadLine heading, List<LoadLine> below) {
        double[] loads = below.stream()
                .takeWhile(line -> line.isRated() && !line.isPlainTotal())
                .mapToDouble(LoadLine::roughLoad)
                .toArray();
        return loads.length > 1
                && heading.figure(LoadColumn.LOAD).stream()
                        .anyMatch(stated ->
                                LoadLine.near(stated, Arrays.stream(loads).sum()));
    }

    /** A row with neither a rating nor a factor. */
    private void sortBare(LoadLine line, boolean sumsUp) {
        Optional<LoadGroup> named = line.headedGroup();
        boolean stated = line.hasFigure(LoadColumn.FIGURES) && !sumsUp;
        boolean alone = line.row().cells().stream()
                        .filter(c -> !c.isEmpty() && !c.merged())
                        .count()
                == 1;
        boolean unreadable =
                LoadColumn.FIGURES.stream().anyMatch(column -> line.cell(column).isWords());
        boolean tagged = !line.cell(LoadColumn.TAG).isNothing()
                && LoadLine.group(line.cell(LoadColumn.TAG).text()).isEmpty();
        boolean opens = named.isPresent() && (named.get() != group || loads.isEmpty()) && !tagged && !unreadable;
        if (named.isPresent() && (alone || (opens && !stated) || line.label().matches("(?is)group\\b.*"))) {
            skip(line.row(), "group heading");
            group = named.get();
            headed = true;
            startSection();

        } else if (stated || (!alone && (unreadable || (named.isPresent() && !notApplicable(line))))) {
            take(line);
        } else {
            skip(line.row(), alone ? "title or note" : "no figures");
            // Cargo loads count as zero, so that group must not run on past another heading.
            group = group == LoadGroup.N ? null : group;
        }
    }

    private static boolean notApplicable(LoadLine line) {
        return LoadColumn.POWERS.stream().anyMatch(column -> !line.cell(column).isEmpty());
    }

    private void take(LoadLine line) {
        Cell own = line.cell(LoadColumn.GROUP);
        if (!own.isNothing()) {
            LoadGroup named = LoadLine.group(own.text()).orElse(null);
            if (named != group) {
                startSection();
            }
            group = named;
            headed = own.merged();
        }
        // An empty cell under an N is no reason to count a load as zero; a heading or a merged cell is.
        boolean unsafe = own.isNothing() && group == LoadGroup.N && !headed;
        loads.add(new Taken(line, unsafe ? null : group));
        double load = line.roughLoad();
        double rating = line.roughRating();
        sectionLoads++;
        sectionKw += load;
        allKw += load;
        sectionRatedKw += rating;
        allRatedKw += rating;
    }

    private void startSection() {
        sectionLoads = 0;
        sectionKw = 0;
        sectionRatedKw = 0;
    }

    private void skip(Row row, String reason) {
        skipped.put(
                row.index(),
                new LoadTable.Skipped(row.number(), reason, Words.printable(String.join(" ", row.texts()), 80)));
    }

    List<Taken> loads() {
        return loads;
    }

    List<LoadTable.Skipped> skipped() {
        return List.copyOf(skipped.values());
    }

    /** The row that states the whole table's load: one so named, else the first total above or below all loads. */
    Optional<LoadLine> grandTotal() {
        List<LoadLine> candidates = totals.stream()
                .filter(total -> total.line().isGrand()
                        || (!total.ofSection() && (total.loadsAbove() == loads.size() || total.loadsAbove() == 0)))
                .map(Total::line)
                .filter(line -> totalColumn(line).isPresent())
                .toList();
        Optional<LoadLine> grand = candidates.stream()
                .filter(LoadLine::isGrand)
                .findFirst()
                .or(() -> candidates.stream().findFirst());
        grand.ifPresent(line -> skip(line.row(), "grand total, taken as the stated total"));
        return grand;
    }

    /** Where a total's figure stands. Outside the Pload column it may be the installed power, which is no load. */
    Optional<LoadColumn> totalColumn(LoadLine line) {
        if (line.hasFigure(List.of(LoadColumn.LOAD))) {
            return Optional.of(LoadColumn.LOAD);
        }
        return LoadColumn.RATINGS.stream()
                .filter(column -> line.figure(column).stream()
                        .anyMatch(stated ->
                                Math.abs(stated - allKw) < Math.min(0.1 * allKw, Math.abs(stated - allRatedKw))))
                .findFirst();
    }
}
