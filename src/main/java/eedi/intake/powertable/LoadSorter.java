package eedi.intake.powertable;

import eedi.dossier.LoadGroup;
import eedi.intake.table.Cell;
import eedi.intake.text.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows of a power table into loads, headings and totals, from the top down: {@link #kindOf} says what a row
 * is, and {@link #file} acts on that. In doubt a row is a load: the rules then report what it lacks, whereas a load
 * skipped by mistake would flatter the ship.
 */
final class LoadSorter {
    /** A load, with the group and the kind that it stands under. */
    record Taken(LoadLine line, @Nullable LoadGroup group, LoadKind kind) {}

    /** A total or an allowance, with how many loads stood above it. */
    record Footer(LoadLine line, int loadsAbove, boolean ofSection) {}

    /** What a row is, with the reason that the reading gives for skipping it. */
    private enum Kind {
        LOAD(""),
        COLUMN_HEADINGS("column headings"),
        GROUP_HEADING("group heading"),
        OTHER_HEADING("title or note"),
        SIGNATURE("title or note"),
        NO_FIGURES("no figures"),
        TOTAL("subtotal"),
        ALLOWANCE("diversity factor, loss or margin"),
        SIZING("about the generators"),
        SUMMARY("title"),
        BY_MAPPING("as the mapping says"),
        GROUP_SUMMARY("subtotal"),
        BELOW_TOTAL("below the total, and no load");

        private final String reason;

        Kind(String reason) {
            this.reason = reason;
        }
    }

    private static final int MOST_ALLOWANCES = 200;

    private final RowChoices choices;
    private final SkippedRows skipped;
    private final int lastRated;
    private final List<Taken> loads = new ArrayList<>();
    private final List<Footer> totals = new ArrayList<>();
    private final List<Footer> allowances = new ArrayList<>();
    private final List<LoadLine> unexplained = new ArrayList<>();
    private final List<LoadLine> likeSubtotals = new ArrayList<>();
    private final RunningSums sums = new RunningSums();
    private final CurrentGroup group = new CurrentGroup();
    private LoadKind sectionKind = LoadKind.CONTINUOUS;
    private boolean belowTableTotal;
    private boolean belowSizing;

    /** @param summary the rows of title blocks and summary sheets, which may hold allowances and totals but no loads */
    LoadSorter(List<LoadLine> lines, List<LoadLine> summary, RowChoices choices, SkippedRows skipped) {
        this.choices = choices;
        this.skipped = skipped;
        lastRated = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).isRated() && !isOfFooter(lines.get(i)))
                .max()
                .orElse(Integer.MAX_VALUE);
        for (int i = 0; i < lines.size(); i++) {
            LoadLine line = lines.get(i);
            Kind kind = kindOf(line, lines.subList(i + 1, lines.size()), i > lastRated);
            noteIfUnexplained(line, kind, i > lastRated);
            file(line, kind);
        }
        belowSizing = false;
        for (LoadLine line : summary) {
            Kind kind = line.wording.isAllowance()
                    ? Kind.ALLOWANCE
                    : line.wording.isPlainTotal() && !line.wording.isSizing() ? Kind.TOTAL : Kind.SUMMARY;
            file(line, choices.skips(line) ? Kind.BY_MAPPING : kind);
        }
    }

    private static boolean isOfFooter(LoadLine line) {
        return line.wording.isPlainTotal()
                || line.wording.isSignature()
                || line.wording.isAllowance()
                || line.wording.isSizing();
    }

    private Kind kindOf(LoadLine line, List<LoadLine> below, boolean belowRatedRows) {
        if (choices.skips(line) || choices.saysLoad(line)) {
            return choices.skips(line) ? Kind.BY_MAPPING : Kind.LOAD;
        }
        if (LoadLine.numbersTheColumns(line.row)) {
            return Kind.COLUMN_HEADINGS;
        }
        if (line.wording.isSignature()) {
            return Kind.SIGNATURE;
        }
        boolean belowSums = belowTableTotal || !allowances.isEmpty() || line.wording.mentionsTotal();
        if (belowRatedRows
                && ((belowSums && line.wording.isSizing()) || (belowSizing && !line.phrase.hasAny(Term.SHARES)))) {
            return Kind.SIZING;
        }
        if (line.wording.isAllowance()) {
            return Kind.ALLOWANCE;
        }
        if (line.wording.mentionsTotal() ? isNamedTotal(line) : isUnnamedTotal(line)) {
            return Kind.TOTAL;
        }
        boolean belowAllowance =
                !allowances.isEmpty() && allowances.get(allowances.size() - 1).loadsAbove() == loads.size();
        boolean inFooter = (belowTableTotal || belowAllowance) && belowRatedRows;
        if (inFooter && sums.isGroupSummary(line)) {
            return Kind.GROUP_SUMMARY;
        }
        if (inFooter && line.wording.headedGroup().isEmpty()) {
            return Kind.BELOW_TOTAL; // It has no group, no rating and no factor.
        }
        boolean sumsRowsBelow = sumsRowsBelow(line, below);
        if (line.isRated() && !sumsRowsBelow) {
            return Kind.LOAD;
        }
        return kindOfUnrated(line, line.hasFigure(LoadColumn.POWERS) && !sumsRowsBelow);
    }

    /** "Total flooding system" is a load, so a row that only mentions a total must also look like one. */
    private boolean isNamedTotal(LoadLine line) {
        if (line.wording.isPlainTotal() || sums.areAveragedBy(line)) {
            return true;
        }
        return !line.hasFigure(LoadColumn.FACTORS) && (!line.hasFigure(LoadColumn.RATINGS) || sums.areRepeatedBy(line));
    }

    private boolean isUnnamedTotal(LoadLine line) {
        if (line.hasFigure(LoadColumn.FACTORS) || line.label().length() > 1 || !sums.areRepeatedBy(line)) {
            return false;
        }
        // The second of two equal loads also repeats the sum above it, but looks like the first.
        LoadLine above = loads.get(loads.size() - 1).line();
        boolean onlyOneUnnamed = line.label().isEmpty() && !above.label().isEmpty();
        return line.isBarerThan(above) || (sums.sectionLoads() != 1 && onlyOneUnnamed);
    }

    /** Whether a heading carries the sum of the loads below it. */
    private static boolean sumsRowsBelow(LoadLine heading, List<LoadLine> below) {
        if (heading.hasFigure(LoadColumn.FACTORS)) {
            return false;
        }
        boolean rated = heading.isRated();
        List<LoadLine> section = below.stream()
                .takeWhile(line ->
                        (rated ? line.hasFigure(LoadColumn.FACTORS) : line.isRated()) && !line.wording.isPlainTotal())
                .toList();
        double load = section.stream().mapToDouble(LoadLine::roughLoad).sum();
        double rating = section.stream().mapToDouble(LoadLine::roughRating).sum();
        boolean headsSection = section.size() > 1 || (section.size() == 1 && heading.wording.onlyNamesGroup());
        boolean ratingFits =
                !rated || (heading.wording.onlyNamesGroup() && LoadLine.near(heading.roughRating(), rating));
        return headsSection && ratingFits && heading.demand().stream().anyMatch(stated -> LoadLine.near(stated, load));
    }

    /** A row with neither a rating nor a factor of its own: a heading, a lump sum, or a load with its figures missing. */
    private Kind kindOfUnrated(LoadLine line, boolean hasOwnFigure) {
        Optional<LoadGroup> named = line.wording.headedGroup();
        boolean alone = line.fillsOneCell();
        boolean opensGroup = named.isPresent()
                && (named.get() != group.get() || loads.isEmpty())
                && !hasOwnFigure
                && !line.hasTag()
                && !line.hasWordsForFigures();
        if (named.isPresent() && (alone || opensGroup || line.label().matches("(?is)group\\b.*"))) {
            return Kind.GROUP_HEADING;
        }
        boolean lacksFigures = line.hasWordsForFigures() || (named.isPresent() && line.leavesPowersBlank());
        if (hasOwnFigure || (!alone && lacksFigures)) {
            return Kind.LOAD;
        }
        return alone ? Kind.OTHER_HEADING : Kind.NO_FIGURES;
    }

    /** Notes a row that was sorted by its place alone, and would change the load if it were something else. */
    private void noteIfUnexplained(LoadLine line, Kind kind, boolean belowRatedRows) {
        boolean lump = kind == Kind.LOAD && !line.hasFigure(LoadColumn.FACTORS) && !choices.saysLoad(line);
        boolean bareFactor = kind == Kind.LOAD && !line.hasFigure(LoadColumn.POWERS) && !choices.saysLoad(line);
        boolean passedOver = (kind == Kind.BELOW_TOTAL
                        || kind == Kind.TOTAL && !line.wording.isPlainTotal() && !sums.areRepeatedBy(line))
                && line.hasFigure(LoadColumn.OPERATING);
        if (lump && line.isRated() && line.layout.hasAny(LoadColumn.FACTORS) && sums.areExactlyRepeatedBy(line)) {
            likeSubtotals.add(line);
        }
        if ((lump && (belowRatedRows || sums.areExactlyRepeatedBy(line)))
                || passedOver
                || (bareFactor && line.isRated())) {
            unexplained.add(line);
        }
    }

    private void file(LoadLine line, Kind kind) {
        if (kind != Kind.LOAD) {
            skipped.add(line, kind.reason);
        }
        switch (kind) {
            case LOAD -> take(line);
            case TOTAL -> noteTotal(line);
            case ALLOWANCE -> noteAllowance(line);
            case SIZING -> belowSizing = true;
            case GROUP_HEADING -> {
                group.openedByHeading(line);
                belowTableTotal = false;
                sums.startSection();
            }
            case OTHER_HEADING, NO_FIGURES -> passHeading(line);
            case COLUMN_HEADINGS, SIGNATURE, GROUP_SUMMARY, BELOW_TOTAL, SUMMARY, BY_MAPPING -> {}
        }
    }

    private void passHeading(LoadLine line) {
        boolean ofYard = !line.layout.has(LoadColumn.GROUP) && line.fillsOneCell();
        group.passedOtherHeading(ofYard);
        if (ofYard) {
            sums.startSection();
        }
        if (line.phrase.isKnown()) {
            sectionKind = LoadKind.in(line.phrase).orElse(sectionKind);
        }
    }

    private void take(LoadLine line) {
        LoadGroup before = group.get();
        LoadGroup own = group.next(line.cell(LoadColumn.GROUP));
        loads.add(new Taken(line, choices.group(line).orElse(own), sectionKind));
        if (group.get() != before) {
            sums.startSection();
        }
        sums.add(line, group.get());
        belowTableTotal = false;
    }

    private void noteTotal(LoadLine line) {
        if (!line.wording.isPartial()) {
            boolean ofSection = sums.isOfSectionOnly(line.roughLoad()) && !line.wording.isGrand();
            totals.add(new Footer(line, loads.size(), ofSection));
            belowTableTotal = !loads.isEmpty() && !ofSection;
        }
        sums.startSection();
    }

    private void noteAllowance(LoadLine line) {
        if (line.row.cells().stream().noneMatch(Cell::isFigure)
                && Allowance.numbersIn(line.label()).isEmpty()) {
            skipped.add(line, Kind.OTHER_HEADING.reason);
            return;
        }
        allowances.add(new Footer(line, loads.size(), false));
        if (allowances.size() > MOST_ALLOWANCES) {
            throw Limits.exceeded(
                    "The table has more than the limit of " + MOST_ALLOWANCES + " rows of factors and losses.");
        }
        // A total above an allowance is not the table's last word, but "Total with 5% loss" may be.
        totals.removeIf(total -> total.loadsAbove() > 0
                && !total.line().phrase.has(Term.DEMAND)
                && !total.line().wording.isGrand());
        boolean isResult = line.phrase.hasAny(Term.TOTALS)
                || line.phrase.has(Term.DEMAND)
                || (line.phrase.hasAny(Term.ADDITIONS)
                        && sums.isNearerSumThanLoss(line.demand().orElse(0)));
        if (isResult && !line.wording.isPartial() && line.demand().orElse(0) > 5) {
            totals.add(new Footer(line, loads.size(), false));
        }
        sums.startSection();
    }

    List<Taken> loads() {
        return loads;
    }

    List<Footer> allowances() {
        return allowances;
    }

    /** Loads with a rating and no factor, whose load is the sum of those above. */
    List<LoadLine> likeSubtotals() {
        return likeSubtotals;
    }

    List<LoadLine> unexplained() {
        return unexplained;
    }

    TableTotals totals() {
        return new TableTotals(totals, loads.size(), sums);
    }
}
