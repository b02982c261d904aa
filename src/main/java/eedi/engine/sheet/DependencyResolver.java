package eedi.engine.sheet;

import eedi.engine.EngineError;
import eedi.engine.facts.Used;
import eedi.engine.formula.Term;
import eedi.engine.result.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the formulas down from what the result needs, to learn what it rests on and what it lacks. */
final class DependencyResolver {
    /** Beginning with these gives the sheet the order in which a surveyor would work it. */
    private static final List<String> FIRST = List.of(Result.ATTAINED, "phase", Result.REQUIRED, Result.MARGIN);

    private final QuantityGraph graph;
    private final Findings findings;
    private final Set<QuantityNode> seen = Collections.newSetFromMap(new IdentityHashMap<>(128));
    private final Set<QuantityGraph> reworks = new HashSet<>();
    private final List<QuantityNode> used = new ArrayList<>();
    private final List<String> fields = new ArrayList<>();
    private @Nullable QuantityNode unresolved;

    DependencyResolver(QuantityGraph graph, Findings findings) {
        this.graph = graph;
        this.findings = findings;
    }

    /** Raises what is missing. Gives the quantities that have come into use since the last call. */
    List<Used> follow() {
        int before = used.size();
        FIRST.stream().map(graph::cell).filter(DependencyResolver::isRoot).forEach(this::visit);
        List<QuantityNode> roots = new ArrayList<>(graph.concluded());
        roots.removeIf(cell -> !isRoot(cell) || seen.contains(cell));
        roots.sort(QuantityNode.ORDER);
        roots.forEach(this::visit);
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
    List<QuantityNode> used() {
        if (unresolved != null && !findings.blocksResult()) {
            throw new EngineError("No rule concludes " + unresolved.name() + ", and no finding says why");
        }
        return used;
    }

    /** The fields of the dossier that the result rests on. */
    List<String> fields() {
        return fields;
    }

    private static boolean isRoot(QuantityNode cell) {
        return cell.entry != null
                && (cell.entry.need == Entry.Need.NEEDED || (cell.entry.need == Entry.Need.WELCOME && cell.known()));
    }

    private void visit(QuantityNode cell) {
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
        if (cell.graph != graph && reworks.add(cell.graph)) {
            visitNeedsOf(cell.graph);
        }
        for (String name : entry.grounds) {
            QuantityNode ground = cell.graph.cell(entry.resolve(name));
            if (ground.known()) {
                visit(ground);
            }
        }
        fields.addAll(entry.pointers);
        cell.graph.expand(cell).walk(part -> {
            if (part instanceof Term.Ref ref) {
                visit((QuantityNode) ref.slot());
            } else if (part instanceof Term.Input input) {
                fields.add(input.pointer());
            } else if (part instanceof Term.Gap gap) {
                findings.raise(entry.rule, gap);
            }
        });
        if (cell.graph == graph) {
            entry.notes.forEach(note -> findings.raise(entry.rule, note.code(), note.pointer(), note.message(), null));
            if (cell.known()) {
                used.add(cell);
            }
        }
    }

    /** A rule that branches on a quantity leaves no formula to follow, so a rework's needs are taken as a whole. */
    private void visitNeedsOf(QuantityGraph rework) {
        rework.concluded().stream()
                .filter(cell -> cell.entry().need == Entry.Need.NEEDED && !cell.known())
                .sorted(QuantityNode.ORDER)
                .toList()
                .forEach(this::visit);
    }
}
