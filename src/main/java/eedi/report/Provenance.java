package eedi.report;

import eedi.engine.result.Quantity;
import eedi.engine.result.Result;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Follows the inputs of a quantity down to the dossier. */
public final class Provenance {
    private Provenance() {}

    /** The JSON pointers on which a quantity rests, directly or through other quantities. */
    public static Set<String> fields(Result result, String quantity) {
        Set<String> seen = new LinkedHashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(quantity));
        while (!open.isEmpty()) {
            Quantity found = result.quantities().get(open.pop());
            if (found != null) {
                found.inputs().stream().filter(seen::add).forEach(open::push);
            }
        }
        seen.removeIf(input -> !input.startsWith("/"));
        return seen;
    }
}
