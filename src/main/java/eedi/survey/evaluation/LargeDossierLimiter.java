package eedi.survey.evaluation;

import eedi.dossier.Dossier;
import eedi.dossier.PowerTable;
import eedi.service.Denial;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Lets large dossiers through one at a time. The size of a request says little here: 20,000 empty table rows are 60 KB
 * to send, and their findings take a hundred megabytes to work out.
 *
 * <p>There are two measures of large, because each must be known before the cost is paid. A dossier that is about to be
 * worked out has no result yet, so its rows and engines are counted. A stored one cannot be counted without loading it,
 * so the size of its result is asked of the database.
 */
@Singleton
public class LargeDossierLimiter {
    private static final int MANY_ROWS = 1000;
    private static final int MANY_ENGINES = 20;
    private static final int LARGE_RESULT_BYTES = 1_000_000;

    private final Semaphore turn = new Semaphore(1, true);
    private final Semaphore waitingRoom;
    private final Duration patience;

    /** A request that waits may hold a connection, so half of them are kept for everyone else. */
    @Inject
    LargeDossierLimiter(@ConfigProperty(name = "quarkus.datasource.jdbc.max-size") int connections) {
        this(Duration.ofSeconds(20), Math.max(1, connections / 2));
    }

    LargeDossierLimiter(Duration patience, int mostWaiting) {
        this.patience = patience;
        this.waitingRoom = new Semaphore(mostWaiting);
    }

    static boolean isLarge(Dossier dossier) {
        PowerTable table = dossier.powerTable();
        return (table != null && table.loads().size() > MANY_ROWS)
                || dossier.mainEngines().size() + dossier.auxiliaryEngines().size() > MANY_ENGINES;
    }

    public static boolean isLargeResult(int bytes) {
        return bytes > LARGE_RESULT_BYTES;
    }

    /** For work in the background, which waits for as long as it takes. */
    public <T> T whenFree(Dossier dossier, Supplier<T> work) {
        if (!isLarge(dossier)) {
            return work.get();
        }
        turn.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            turn.release();
        }
    }

    void enter() {
        if (!awaitTurn()) {
            throw new Denial(
                    Denial.Kind.UNAVAILABLE,
                    "Other large dossiers are being worked on. Try again shortly.",
                    patience.toSeconds());
        }
    }

    void leave() {
        turn.release();
    }

    private boolean awaitTurn() {
        if (!waitingRoom.tryAcquire()) {
            return false;
        }
        try {
            return turn.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            waitingRoom.release();
        }
    }
}
