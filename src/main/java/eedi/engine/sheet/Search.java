package eedi.engine.sheet;

import eedi.engine.facts.Value;
import eedi.engine.formula.Term;
import eedi.engine.result.Figures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds how far one input can move before a quantity turns positive, by running the sheet's own formulas again. */
public final class Search {
    /** How many times the present value the search goes up to. */
    private static final int REACH = 64;

    private final String text;
    private final boolean lowest;
    private final String moved;
    private final String excess;
    private final double step;
    private final double present;

    /** A cell that moves during the search, and the value that it gets back. */
    private record Affected(QuantityNode cell, double saved, boolean isInput) {}

    private Search(String text, boolean lowest, String moved, double present, double step, String excess) {
        this.text = text;
        this.lowest = lowest;
        this.moved = moved;
        this.present = present;
        this.step = step;
        this.excess = excess;
    }

    /** The lowest multiple of {@code step} that the quantity can take with {@code excess} at or below zero. */
    public static Search lowest(Value quantity, double step, String excess) {
        return new Search(
                Figures.fill("the lowest {}, in steps of {}, with {} ≤ 0", quantity.name(), step, excess),
                true,
                quantity.name(),
                quantity.value(),
                step,
                excess);
    }

    /** Scales every quantity whose name begins with {@code prefix} alike, as far up as a figure now at {@code present} can go. */
    public static Search highest(String what, String prefix, double present, double step, String excess) {
        return new Search(
                Figures.fill("the highest {}, in steps of {}, with {} ≤ 0", what, step, excess),
                false,
                prefix,
                present,
                step,
                excess);
    }

    Term.@Nullable Found run(QuantityGraph graph) {
        QuantityNode target = graph.cell(excess);
        List<Affected> affected = new ArrayList<>();
        collect(target, new IdentityHashMap<>(128), affected);
        long near = lowest ? Math.max(2, Math.round(present * REACH / step)) : 1;
        long far = lowest ? 1 : Math.max(2, Math.round(present * REACH / step));
        try {
            if (!holds(near, affected, target) || holds(far, affected, target)) {
                return null;
            }
            // Starting from the present value finds the limit next to it, should there be two.
            long probe = Math.max(1, Math.round(present / step));
            while (Math.abs(near - far) > 1) {
                if (holds(probe, affected, target)) {
                    near = probe;
                } else {
                    far = probe;
                }
                probe = (near + far) / 2;
            }
            double limit =
                    BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(near)).doubleValue();
            return new Term.Found(text, limit, List.of(new Term.Ref(target)));
        } finally {
            affected.forEach(each -> each.cell().value = each.saved());
        }
    }

    private boolean holds(long steps, List<Affected> affected, QuantityNode target) {
        double trial = steps * step;
        for (Affected each : affected) {
            if (each.isInput()) {
                each.cell().value = lowest ? trial : each.saved() * trial / present;
            } else {
                each.cell().value = Objects.requireNonNull(each.cell().term).value();
            }
        }
        return target.value <= 0;
    }

    /** Lists the cells that move with the input, each after those it rests on. */
    private boolean collect(QuantityNode cell, Map<QuantityNode, Boolean> seen, List<Affected> affected) {
        Boolean before = seen.get(cell);
        if (before != null) {
            return before;
        }
        boolean isInput = isMoved(cell);
        boolean moves = isInput;
        if (!isInput) {
            for (QuantityNode input : cell.restsOn()) {
                moves |= collect(input, seen, affected);
            }
        }
        seen.put(cell, moves);
        if (moves) {
            affected.add(new Affected(cell, cell.value, isInput));
        }
        return moves;
    }

    private boolean isMoved(QuantityNode cell) {
        return lowest ? cell.name().equals(moved) : cell.name().startsWith(moved);
    }
}
