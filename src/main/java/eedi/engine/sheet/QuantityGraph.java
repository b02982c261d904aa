package eedi.engine.sheet;

import eedi.engine.EngineError;
import eedi.engine.facts.Tables;
import eedi.engine.facts.Value;
import eedi.engine.formula.Place;
import eedi.engine.formula.Printer;
import eedi.engine.formula.Scope;
import eedi.engine.formula.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Holds the quantities of one working, and works each out as soon as its inputs exist. */
final class QuantityGraph {
    private static final int USUAL_CELLS = 256;

    private final Place dossier;
    private final boolean countsOne;
    private final Map<String, QuantityNode> cells = new HashMap<>(USUAL_CELLS);
    private final Map<String, List<QuantityNode>> families = new HashMap<>();
    private final Set<String> closedFamilies = new HashSet<>();
    private final Set<String> preset = new HashSet<>();
    private final List<QuantityNode> concluded = new ArrayList<>();
    private final List<QuantityNode> awaitingFamily = new ArrayList<>();
    private final Consumer<Value> known;

    QuantityGraph(Place dossier, Tables tables, Consumer<Value> known) {
        this.countsOne = tables.row("defaults", "count").text("value").equals("1");
        this.dossier = dossier;
        this.known = known;
    }

    QuantityNode cell(String name) {
        QuantityNode cell = cells.get(name);
        if (cell == null) {
            cell = new QuantityNode(this, name);
            cells.put(name, cell);
        }
        return cell;
    }

    List<QuantityNode> concluded() {
        return concluded;
    }

    /** Fixes a quantity before the rules run; what they conclude of it is then ignored. */
    void preset(Entry entry) {
        enter(entry);
        preset.add(entry.name);
    }

    /** Takes a quantity over from another working, unless it is preset. */
    void keep(QuantityNode other) {
        if (preset.add(other.name())) {
            cells.put(other.name(), other);
            if (other.known()) {
                known.accept(other.fact());
            }
        }
    }

    void enter(Entry entry) {
        String name = entry.resolve(entry.name);
        if (preset.contains(name)) {
            return;
        }
        QuantityNode cell = cell(name);
        if (cell.entry != null) {
            throw new EngineError(
                    name + " is concluded twice, by " + cell.entry.rule.id() + " and by " + entry.rule.id());
        }
        if (!cell.key.isEmpty()) {
            if (closedFamilies.contains(cell.symbol)) {
                throw new EngineError(
                        entry.rule.id() + " concludes " + name + " after " + cell.symbol + "[*] was gathered");
            }
            families.computeIfAbsent(cell.symbol, symbol -> new ArrayList<>()).add(cell);
        }
        cell.entry = entry;
        concluded.add(cell);
        if (entry.formula != null && entry.formula.readsFamily()) {
            awaitingFamily.add(cell);
        } else {
            work(cell);
        }
    }

    /** Called between steps, when no further member can be on its way. */
    void gatherFamilies() {
        awaitingFamily.forEach(this::work);
        awaitingFamily.clear();
    }

    private void work(QuantityNode cell) {
        Term term = expand(cell);
        Term obstacle = term.obstacle();
        if (obstacle instanceof Term.Ref ref) {
            QuantityNode input = (QuantityNode) ref.slot();
            if (input.graph == this) {
                input.waiting.add(cell);
            }
        } else if (obstacle == null) {
            double value = term.value();
            if (Double.isFinite(value)) {
                // Adding zero turns a negative zero into a plain one.
                cell.value = value + 0.0;
                known.accept(cell.fact());
                cell.waiting.forEach(this::work);
            } else {
                String message = cell.name() + " comes to no number: " + Printer.numbers(term) + ". Check its inputs.";
                cell.term = new Term.Picked(new Term.Gap(Term.Gap.NOT_COVERED, "", message), List.of(term));
            }
        }
    }

    /** The cell's formula with the dossier filled in, made anew while a look-up in it is still waiting. */
    Term expand(QuantityNode cell) {
        Entry entry = cell.entry();
        Term term = cell.term;
        if (term == null || (!cell.known() && term.contains(Term.Pending.class))) {
            Place at = entry.subject == null ? dossier : entry.subject.at();
            Place fields = entry.source == null ? at : entry.source.at().keyed(at.key());
            try {
                term = entry.formula == null
                        ? Objects.requireNonNull(entry.fixed)
                        : entry.formula.expand(new Names(entry), fields);
            } catch (IllegalArgumentException e) {
                throw new EngineError(
                        "Rule " + entry.rule.id() + " in " + entry.rule.file() + ": " + e.getMessage(), e);
            }
            cell.term = term;
        }
        return term;
    }

    private final class Names implements Scope {
        private final Entry entry;

        Names(Entry entry) {
            this.entry = entry;
        }

        @Override
        public Term quantity(String name) {
            return new Term.Ref(QuantityGraph.this.cell(name));
        }

        @Override
        public List<Term> family(String symbol) {
            closedFamilies.add(symbol);
            List<QuantityNode> members = families.get(symbol);
            return members == null
                    ? List.of()
                    : members.stream()
                            .sorted(QuantityNode.ORDER)
                            .<Term>map(Term.Ref::new)
                            .toList();
        }

        @Override
        public double cell(String column) {
            Double given = entry.given.get(column);
            if (given != null) {
                return given;
            }
            if (entry.row == null) {
                throw new IllegalArgumentException(
                        "The formula names the column " + column + ", but the rule gives no row");
            }
            return entry.row.number(column);
        }

        @Override
        public boolean countsOneByDefault() {
            return countsOne;
        }

        @Override
        public Place dossier() {
            return dossier;
        }

        @Override
        public List<Place> these() {
            return entry.these;
        }
    }
}
