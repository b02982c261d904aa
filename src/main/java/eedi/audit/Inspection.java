package eedi.audit;

import org.jspecify.annotations.Nullable;

/**
 * The outcome of checking a log.
 *
 * @param entries how many entries were read
 * @param checkpoint the largest checkpoint that those entries were found to match
 */
public record Inspection(
        boolean whole,
        long entries,
        @Nullable Checkpoint checkpoint,
        @Nullable Long firstBadEntry,
        @Nullable String fault) {

    static Inspection of(Walk walk, @Nullable Breach breach) {
        return breach == null
                ? new Inspection(true, walk.size(), walk.matched(), null, null)
                : new Inspection(false, walk.size(), walk.matched(), breach.entry(), breach.message());
    }
}
