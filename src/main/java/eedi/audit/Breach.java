package eedi.audit;

import org.jspecify.annotations.Nullable;

/**
 * The first thing found wrong with a log.
 *
 * @param entry the first bad entry, or null when the fault lies in no entry
 */
public record Breach(@Nullable Long entry, String message) {

    /** Ends a check at its first breach. */
    static final class Found extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Breach breach;

        Found(@Nullable Long entry, String message) {
            super(message, null, false, false);
            this.breach = new Breach(entry, message);
        }

        Breach breach() {
            return breach;
        }
    }
}
