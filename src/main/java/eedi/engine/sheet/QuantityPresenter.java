package eedi.engine.sheet;

import eedi.engine.formula.Printer;
import eedi.engine.formula.Slot;
import eedi.engine.formula.Term;
import eedi.engine.result.Figures;
import eedi.engine.result.Quantity;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Writes the quantities out. Where one merely repeats another that was only offered, such as a product of one factor,
 * the two are shown as one: the name of the first, and the formula and rule of the second.
 */
final class QuantityPresenter {
    private static final String INDEX_UNIT = "g/(t·nm)";
    private static final int REPORTED_DIGITS = 3;

    private final QuantityGraph graph;
    private final List<QuantityNode> used;
    private final Map<QuantityNode, QuantityNode> repeatedBy = new IdentityHashMap<>(64);

    QuantityPresenter(QuantityGraph graph, List<QuantityNode> used) {
        this.graph = graph;
        this.used = used;
        Map<QuantityNode, Integer> uses = new IdentityHashMap<>(128);
        used.forEach(cell -> cell.restsOn().forEach(input -> uses.merge(input, 1, Integer::sum)));
        for (QuantityNode cell : used) {
            if (cell.term instanceof Term.Ref ref
                    && ref.slot() instanceof QuantityNode input
                    && input.graph == graph
                    && isOffered(input)
                    && (!isOffered(cell) || uses.getOrDefault(input, 0) == 1)) {
                repeatedBy.putIfAbsent(input, cell);
            }
        }
    }

    Map<String, Quantity> quantities() {
        Set<QuantityNode> repeating = new HashSet<>(repeatedBy.values());
        Map<String, Quantity> quantities = new LinkedHashMap<>(2 * used.size());
        for (QuantityNode cell : used) {
            if (!repeating.contains(cell)) {
                quantities.put(shownName(cell), quantity(cell));
            }
        }
        return Collections.unmodifiableMap(quantities);
    }

    private Quantity quantity(QuantityNode cell) {
        Entry entry = cell.entry();
        Term term = Objects.requireNonNull(cell.term);
        Set<String> inputs = new LinkedHashSet<>();
        addInputs(term, inputs, new HashSet<>());
        for (QuantityNode link = cell; link != null; link = repeatedBy.get(link)) {
            addGrounds(link.entry(), inputs);
        }
        inputs.remove(shownName(cell));
        String expression = Printer.symbols(term, slot -> shownName((QuantityNode) slot));
        if (term instanceof Term.Ref ref && ref.slot() instanceof QuantityNode other && other.graph != graph) {
            term = Objects.requireNonNull(other.term);
            expression = Printer.symbols(term, Slot::name) + ", worked again";
        }
        String reported = entry.unit.equals(INDEX_UNIT)
                ? Figures.significant(cell.value, REPORTED_DIGITS).toPlainString()
                : null;
        return new Quantity(
                cell.value,
                reported,
                entry.unit,
                entry.rule.id(),
                entry.rule.clause(),
                entry.evidence(),
                expression,
                Printer.numbers(term),
                List.copyOf(inputs));
    }

    private void addGrounds(Entry entry, Set<String> inputs) {
        for (String name : entry.grounds) {
            QuantityNode ground = graph.cell(entry.resolve(name));
            if (ground.known()) {
                inputs.add(shownName(ground));
            }
        }
        inputs.addAll(entry.pointers);
    }

    /** The quantities of another working are not reported, so the fields that they rest on stand for them. */
    private void addInputs(Term term, Set<String> inputs, Set<QuantityNode> followed) {
        term.walk(part -> {
            if (part instanceof Term.Input input) {
                inputs.add(input.pointer());
            } else if (part instanceof Term.Ref ref && ref.slot() instanceof QuantityNode cell) {
                if (cell.graph == graph) {
                    inputs.add(shownName(cell));
                } else if (followed.add(cell)) {
                    addInputs(Objects.requireNonNull(cell.term), inputs, followed);
                    inputs.addAll(cell.entry().pointers);
                }
            }
        });
    }

    private String shownName(QuantityNode cell) {
        QuantityNode repeater = repeatedBy.get(cell);
        return repeater == null ? cell.name() : shownName(repeater);
    }

    private static boolean isOffered(QuantityNode cell) {
        return cell.entry().need == Entry.Need.OFFERED;
    }
}
