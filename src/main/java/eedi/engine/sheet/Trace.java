package eedi.engine.sheet;

import eedi.engine.Clause;
import eedi.engine.facts.Reason;
import eedi.engine.result.Result;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The rules that fired, and the facts that made them. */
final class Trace {
    private record Fired(int step, Result.Firing firing) {}

    // The engine is free to fire the rules of one step in any order, so the trace does not depend on it.
    private static final Comparator<Fired> ORDER = Comparator.comparingInt(Fired::step)
            .thenComparing(fired -> fired.firing().rule())
            .thenComparing(fired -> fired.firing().because());

    private final Set<Fired> fired = new TreeSet<>(ORDER);
    private int step;

    void nextStep() {
        step++;
    }

    /** Firings with the same reasons, such as one per table row, stand once. */
    void fired(Clause rule, List<Object> facts) {
        StringBuilder because = new StringBuilder(rule.says());
        String separator = " Here: ";
        for (Object fact : facts) {
            if (fact instanceof Reason reason) {
                because.append(separator).append(reason.reason());
                separator = "; ";
            }
        }
        because.append(separator.equals("; ") ? "." : "");
        fired.add(new Fired(step, new Result.Firing(rule.id(), rule.clause(), because.toString())));
    }

    List<Result.Firing> list() {
        return fired.stream().map(Fired::firing).toList();
    }
}
