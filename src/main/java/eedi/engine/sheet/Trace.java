package eedi.engine.sheet;

import eedi.engine.Clause;
import eedi.engine.facts.Reason;
import eedi.engine.result.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The rules that fired, and the facts that made them. */
final class Trace {
    /** The engine is free to fire the rules of one step in any order, so the trace has an order of its own. */
    private record Fired(int step, Result.Firing firing) implements Comparable<Fired> {
        @Override
        public int compareTo(Fired other) {
            int order = Integer.compare(step, other.step);
            order = order != 0 ? order : firing.rule().compareTo(other.firing.rule());
            return order != 0 ? order : firing.because().compareTo(other.firing.because());
        }
    }

    private final List<Fired> fired = new ArrayList<>();
    private final Map<Object, String> worded = new IdentityHashMap<>(128);
    private int step;

    void nextStep() {
        step++;
    }

    /** Firings with the same reasons, such as one per table row, stand once. */
    void fired(Clause rule, List<Object> facts) {
        String reasons = null;
        for (Object fact : facts) {
            String reason = reasonOf(fact);
            if (!reason.isEmpty()) {
                reasons = reasons == null ? reason : reasons + "; " + reason;
            }
        }
        String because = reasons == null ? rule.says() : rule.says() + " Here: " + reasons + ".";
        Fired next = new Fired(step, new Result.Firing(rule.id(), rule.clause(), because));
        if (fired.isEmpty() || next.compareTo(fired.get(fired.size() - 1)) != 0) {
            fired.add(next);
        }
    }

    /** Many rules match the same few facts, so each is put into words once. Empty for one that is no reason. */
    private String reasonOf(Object fact) {
        String reason = worded.get(fact);
        if (reason == null) {
            reason = fact instanceof Reason giver ? giver.reason() : "";
            worded.put(fact, reason);
        }
        return reason;
    }

    List<Result.Firing> list() {
        Collections.sort(fired);
        List<Result.Firing> firings = new ArrayList<>(fired.size());
        for (int i = 0; i < fired.size(); i++) {
            if (i == 0 || fired.get(i).compareTo(fired.get(i - 1)) != 0) {
                firings.add(fired.get(i).firing());
            }
        }
        return List.copyOf(firings);
    }
}
