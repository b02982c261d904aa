package eedi.engine.sheet;

import eedi.engine.Clause;
import eedi.engine.facts.Reason;
import eedi.engine.result.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The rules that fired, and the facts that made them. */
final class Trace {
    private record Fired(int step, Result.Firing firing) {}

    // The engine is free to fire the rules of one step in any order, so the trace does not depend on it.
    private static final Comparator<Fired> ORDER = Comparator.comparingInt(Fired::step)
            .thenComparing(fired -> fired.firing().rule())
            .thenComparing(fired -> fired.firing().because());

    private final List<Fired> fired = new ArrayList<>();
    private int step;

    void nextStep() {
        step++;
    }

    /** Firings with the same reasons, such as one per table row, stand once. */
    void fired(Clause rule, List<Object> facts) {
        StringBuilder because = null;
        for (Object fact : facts) {
            if (fact instanceof Reason reason) {
                because = because == null
                        ? new StringBuilder(256).append(rule.says()).append(" Here: ")
                        : because.append("; ");
                because.append(reason.reason());
            }
        }
        Fired next = new Fired(
                step,
                new Result.Firing(
                        rule.id(),
                        rule.clause(),
                        because == null ? rule.says() : because.append('.').toString()));
        if (fired.isEmpty() || !next.equals(fired.get(fired.size() - 1))) {
            fired.add(next);
        }
    }

    List<Result.Firing> list() {
        fired.sort(ORDER);
        List<Result.Firing> firings = new ArrayList<>(fired.size());
        for (int i = 0; i < fired.size(); i++) {
            if (i == 0 || !fired.get(i).equals(fired.get(i - 1))) {
                firings.add(fired.get(i).firing());
            }
        }
        return List.copyOf(firings);
    }
}
