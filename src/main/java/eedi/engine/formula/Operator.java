package eedi.engine.formula;

import eedi.engine.result.Figures;
import java.util.List;

/** The arithmetic of formulas. A comparison gives 1 or 0. */
public enum Operator {
    LESS("<", 1, 2),
    AT_MOST("≤", 1, 2),
    MORE(">", 1, 2),
    AT_LEAST("≥", 1, 2),
    EQUAL("=", 1, 2),
    UNEQUAL("≠", 1, 2),
    PLUS("+", 2, 0),
    MINUS("−", 2, 2),
    TIMES("×", 3, 0),
    OVER("/", 3, 2),
    NEGATIVE("−", 4, 1),
    POWER("^", 5, 2),
    MIN("min", 6, 0),
    MAX("max", 6, 0),
    SQRT("sqrt", 6, 1),
    ABS("abs", 6, 1),
    LN("ln", 6, 1),
    SIGNIFICANT("significant", 6, 2),
    IF("if", 6, 3);

    static final int CALL = 6;

    final String sign;
    final int precedence;
    /** Zero for any number of operands. */
    final int arity;

    Operator(String sign, int precedence, int arity) {
        this.sign = sign;
        this.precedence = precedence;
        this.arity = arity;
    }

    double apply(List<Term> operands) {
        double a = valueOf(operands.get(0));
        return switch (this) {
            case IF -> Double.isNaN(a) ? a : operands.get(a != 0 ? 1 : 2).value();
            case NEGATIVE -> -a;
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case LN -> StrictMath.log(a);
            default -> {
                for (int i = 1; i < operands.size(); i++) {
                    a = combine(a, valueOf(operands.get(i)));
                }
                yield a;
            }
        };
    }

    /** Names the commonest classes, since that is much quicker than a call through their interface. */
    private static double valueOf(Term term) {
        if (term instanceof Term.Ref ref) {
            return ref.value();
        }
        if (term instanceof Term.Constant constant) {
            return constant.value();
        }
        return term instanceof Term.Input input ? input.value() : term.value();
    }

    // StrictMath gives the same bits on every machine, so that a replay elsewhere is identical.
    private double combine(double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case POWER -> StrictMath.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case SIGNIFICANT -> Double.isFinite(a) ? Figures.rounded(a, (int) b) : a;
            case LESS -> a < b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case MORE -> a > b ? 1 : 0;
            case AT_LEAST -> a >= b ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case UNEQUAL -> a != b ? 1 : 0;
            case IF, NEGATIVE, SQRT, ABS, LN -> throw new IllegalStateException(this + " combines nothing");
        };
    }

    /** The comparison that holds when this one does not. */
    Operator opposite() {
        return switch (this) {
            case LESS -> AT_LEAST;
            case AT_LEAST -> LESS;
            case MORE -> AT_MOST;
            case AT_MOST -> MORE;
            case EQUAL -> UNEQUAL;
            case UNEQUAL -> EQUAL;
            default -> throw new IllegalStateException(this + " is no comparison");
        };
    }
}
