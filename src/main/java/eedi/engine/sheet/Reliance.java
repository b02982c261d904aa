package eedi.engine.sheet;

import eedi.engine.EngineError;
import eedi.engine.facts.Used;
import eedi.engine.formula.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the formulas down from what the result needs, to learn what it rests on and what it lacks. */
final class Reliance {
    /** Beginning with these gives the sheet the order in which a surveyor would work it. */
    private static final List<String> FIRST = List.of("attainedEedi", "phase", "requiredEedi", "marginPct");

    private final Ledger ledger;
    private final Findings findings;
    private final Set<Cell> seen = new HashSet<>();
    private final Set<Ledger> reworks = new HashSet<>();
    private final List<Cell> used = new ArrayList<>();
    private @Nullable Cell unresolved;

    Reliance(Ledger ledger, Findings findings) {
        this.ledger = ledger;
        this.findings = findings;
    }

    /** Raises what is missing. Gives the quantities that have come into use since the last call. */
    List<Used> follow() {
        int before = used.size();
        FIRST.stream().map(ledger::cell).filter(Reliance::isRoot).forEach(this::visit);
        ledger.concluded().stream()
                .filter(cell -> isRoot(cell) && !seen.contains(cell))
                .sorted(Cell.ORDER)
                .toList()
                .forEach(this::visit);
        return used.subList(before, used.size()).stream()
                .map(cell -> new Used(
                        cell.symbol,
                        cell.key,
                        cell.fact(),
                        cell.entry().rule.id(),
                        cell.entry().evidence()))
                .toList();
    }

    /** The known quantities, each after those it rests on. */
    List<Cell> used() {
        if (unresolved != null && !findings.blocksResult()) {
            throw new EngineError("No rule concludes " + unresolved.name() + ", and no finding says why");
        }
        return used;
    }

    private static boolean isRoot(Cell cell) {
        return cell.entry != null
                && (cell.entry.need == Entry.Need.NEEDED || (cell.entry.need == Entry.Need.WELCOME && cell.known()));
    }

    private void visit(Cell cell) {
        if (!seen.add(cell)) {
            return;
        }
        if (!cell.known() && (unresolved == null || cell.entry == null)) {
            unresolved = cell;
        }
        Entry entry = cell.entry;
        if (entry == null) {
            return;
        }
        if (cell.ledger != ledger && reworks.add(cell.ledger)) {
            visitNeedsOf(cell.ledger);
        }
        for (String name : entry.grounds) {
            Cell ground = cell.ledger.cell(entry.resolve(name));
            if (ground.known()) {
                visit(ground);
            }
        }
        cell.ledger.expand(cell).walk(part -> {
            if (part instanceof Term.Ref ref) {
                visit((Cell) ref.slot());
            } else if (part instanceof Term.Gap gap) {
                findings.raise(entry.rule, gap);
            }
        });
        if (cell.ledger == ledger) {
            entry.notes.forEach(note -> findings.raise(entry.rule, note.code(), note.pointer(), note.message(), null));
            if (cell.known()) {
                used.add(cell);
            }
        }
    }

    /** A rule that branches on a quantity leaves no formula to follow, so a rework's needs are taken as a whole. */
    private void visitNeedsOf(Ledger rework) {
        rework.concluded().stream()
                .filter(cell -> cell.entry().need == Entry.Need.NEEDED && !cell.known())
                .sorted(Cell.ORDER)
                .toList()
                .forEach(this::visit);
    }
}
