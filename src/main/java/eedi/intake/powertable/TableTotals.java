package eedi.intake.powertable;

import eedi.intake.powertable.LoadSorter.Footer;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Picks, among the totals of a sorted table, the one that states its load. */
final class TableTotals {
    private final List<Footer> totals;
    private final int loads;
    private final RunningSums sums;

    /** @param loads how many the table has */
    TableTotals(List<Footer> totals, int loads, RunningSums sums) {
        this.totals = totals;
        this.loads = loads;
        this.sums = sums;
    }

    /** The last word of a yard's table: the last total that is of all its loads. */
    Optional<LoadLine> finalTotal() {
        return totals.stream()
                .filter(this::mayBeOfTable)
                .map(Footer::line)
                .filter(line -> !line.wording.totalsSomethingElse()
                        && !Allowance.figuresOf(line).isEmpty())
                .reduce((upper, lower) -> lower);
    }

    private boolean mayBeOfTable(Footer total) {
        return total.line().wording.isGrand()
                || (!total.ofSection() && (total.loadsAbove() == loads || total.loadsAbove() == 0));
    }

    /** The row that states the load of a table in IMO's form: one so named, else the first total above or below all loads. */
    Optional<LoadLine> grandTotal() {
        List<LoadLine> candidates = totals.stream()
                .filter(this::mayBeOfTable)
                .map(Footer::line)
                .filter(line -> totalColumn(line).isPresent())
                .toList();
        return candidates.stream()
                .filter(line -> line.wording.isGrand())
                .findFirst()
                .or(() -> candidates.stream().findFirst());
    }

    /** Where a total's figure stands. Outside the Pload column it may be the installed power, which is no load. */
    Optional<LoadColumn> totalColumn(LoadLine line) {
        if (line.hasFigure(Set.of(LoadColumn.LOAD))) {
            return Optional.of(LoadColumn.LOAD);
        }
        return LoadColumn.RATINGS.stream()
                .filter(column -> line.figure(column).stream().anyMatch(sums::isLoadRatherThanRating))
                .findFirst();
    }
}
