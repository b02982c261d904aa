package eedi.api;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.LongSupplier;

/** Counts requests against one node's limits. */
final class Quotas {
    enum Answer {
        ADMITTED,
        TOO_FAST,
        TOO_MANY
    }

    private final Semaphore requests;
    private final Semaphore uploads;
    private final int maxRate;
    private final LongSupplier seconds;
    private Map<String, Integer> counts = new HashMap<>();
    private long countedSecond;

    Quotas(int maxRequests, int maxUploads, int maxRate, LongSupplier seconds) {
        this.requests = new Semaphore(maxRequests);
        this.uploads = new Semaphore(maxUploads);
        this.maxRate = maxRate;
        this.seconds = seconds;
    }

    /** A request that is admitted must {@link #leave}. */
    Answer enter(String client, boolean upload) {
        if (count(client) > maxRate) {
            return Answer.TOO_FAST;
        }
        if (!requests.tryAcquire()) {
            return Answer.TOO_MANY;
        }
        if (upload && !uploads.tryAcquire()) {
            requests.release();
            return Answer.TOO_MANY;
        }
        return Answer.ADMITTED;
    }

    void leave(boolean upload) {
        requests.release();
        if (upload) {
            uploads.release();
        }
    }

    /** Only the present second's counts are kept, which bounds their memory. */
    private synchronized int count(String client) {
        long now = seconds.getAsLong();
        if (now != countedSecond) {
            countedSecond = now;
            counts = new HashMap<>();
        }
        return counts.merge(client, 1, Integer::sum);
    }
}
