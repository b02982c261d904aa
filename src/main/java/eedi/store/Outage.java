package eedi.store;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a database that is down, overloaded or unable to write from a statement that is wrong. */
public final class Outage {
    /**
     * SQLSTATE classes and codes: connection lost, read-only, idle too long, password refused, out of disk or
     * memory, lock not had, shutting down or timed out, and input or output failed.
     */
    private static final List<String> STATES = List.of("08", "25006", "25P03", "28", "53", "55P03", "57", "58");

    private static final int MAX_CAUSES = 20;

    private Outage() {}

    public static boolean caused(Throwable failure) {
        return caused(failure, MAX_CAUSES);
    }

    private static boolean caused(@Nullable Throwable failure, int depth) {
        if (failure == null || depth == 0) {
            return false;
        }
        if (failure instanceof SQLException sql) {
            String state = sql.getSQLState();
            // The pool's own failures, such as a wait for a connection that timed out, carry no state.
            if (state == null || STATES.stream().anyMatch(state::startsWith)) {
                return true;
            }
        }
        return caused(failure.getCause(), depth - 1)
                || Arrays.stream(failure.getSuppressed()).anyMatch(other -> caused(other, depth - 1));
    }
}
