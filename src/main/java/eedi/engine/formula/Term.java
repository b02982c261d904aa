package eedi.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A formula with the dossier filled in. It gives the number, the working and the inputs alike. */
public sealed interface Term {
    /** A factor that goes without saying, and is left out of the working. */
    Term ONE = new Constant(1);

    double value();

    /** The terms that the value rests on. Walked by index below, since these loops are the engine's hottest. */
    default List<Term> parts() {
        return List.of();
    }

    /** The first thing that keeps the value from being known, if any. */
    default @Nullable Term obstacle() {
        List<Term> parts = parts();
        for (int i = 0; i < parts.size(); i++) {
            Term obstacle = parts.get(i).obstacle();
            if (obstacle != null) {
                return obstacle;
            }
        }
        return null;
    }

    /** Visits this term and all that it rests on, from left to right. */
    default void walk(Consumer<Term> visitor) {
        walk(this, visitor);
    }

    private static void walk(Term term, Consumer<Term> visitor) {
        visitor.accept(term);
        if (!isLeaf(term)) {
            List<Term> parts = term.parts();
            for (int i = 0; i < parts.size(); i++) {
                walk(parts.get(i), visitor);
            }
        }
    }

    /** Most terms are leaves, and a test of the class is much quicker than a call through this interface. */
    private static boolean isLeaf(Term term) {
        return term instanceof Ref || term instanceof Input || term instanceof Constant;
    }

    /** The same arithmetic on other inputs and quantities. */
    default Term replacing(UnaryOperator<Term> leaf) {
        if (this instanceof Applied applied) {
            return new Applied(
                    applied.operator(),
                    applied.operands().stream()
                            .map(operand -> operand.replacing(leaf))
                            .toList());
        }
        return this instanceof Picked picked ? picked.term().replacing(leaf) : leaf.apply(this);
    }

    default boolean contains(Class<? extends Term> kind) {
        return contains(this, kind);
    }

    private static boolean contains(Term term, Class<? extends Term> kind) {
        if (term.getClass() == kind) {
            return true;
        }
        if (!isLeaf(term)) {
            List<Term> parts = term.parts();
            for (int i = 0; i < parts.size(); i++) {
                if (contains(parts.get(i), kind)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A number of the rule's own. */
    record Constant(double value) implements Term {}

    /** A number that the dossier states. */
    record Input(String pointer, double value) implements Term {}

    /** Another quantity. */
    record Ref(Slot slot) implements Term {
        @Override
        public double value() {
            return slot.value();
        }

        @Override
        public @Nullable Term obstacle() {
            return Double.isNaN(slot.value()) ? this : null;
        }
    }

    /** A number that cannot be had, and the finding that says why. */
    record Gap(String code, String pointer, String message) implements Term {
        public static final String MISSING_INPUT = "missing-input";
        public static final String NOT_COVERED = "not-covered";
        static final String OUTSIDE_CURVE = "speed-outside-curve";

        @Override
        public double value() {
            return Double.NaN;
        }

        @Override
        public Term obstacle() {
            return this;
        }
    }

    /** A look-up that must wait for its parts. */
    record Pending(List<Term> parts) implements Term {
        @Override
        public double value() {
            return Double.NaN;
        }

        @Override
        public Term obstacle() {
            Term inner = Term.super.obstacle();
            return inner == null ? this : inner;
        }
    }

    /** A term that was picked by looking at others, such as the SFC at a load point. */
    record Picked(Term term, List<Term> by) implements Term {
        @Override
        public double value() {
            return term.value();
        }

        @Override
        public List<Term> parts() {
            List<Term> parts = new ArrayList<>(by);
            parts.add(term);
            return parts;
        }
    }

    /** A number found by search; the text says what was sought. */
    record Found(String text, double value, List<Term> parts) implements Term {}

    /** An operator and its operands. */
    record Applied(Operator operator, List<Term> operands) implements Term {
        @Override
        public double value() {
            return operator.apply(operands);
        }

        @Override
        public List<Term> parts() {
            if (operator != Operator.IF) {
                return operands;
            }
            Term test = operands.get(0);
            double holds = test.value();
            return Double.isNaN(holds) ? List.of(test) : List.of(test, operands.get(holds != 0 ? 1 : 2));
        }
    }
}
