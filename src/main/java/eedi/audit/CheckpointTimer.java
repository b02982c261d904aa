package eedi.audit;

import eedi.store.Sql;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Signs the log each minute in which it has grown, and copies the checkpoint to the service's log, outside the database. */
@Singleton
class CheckpointTimer {
    private static final Logger LOG = Logger.getLogger("eedi.checkpoints");

    private final Checkpoints checkpoints;
    private long loggedSize;

    CheckpointTimer(Checkpoints checkpoints) {
        this.checkpoints = checkpoints;
    }

    @Scheduled(
            every = "${eedi.checkpoint-interval:60s}",
            delayed = "5s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    synchronized void sign() {
        try {
            Optional<Checkpoint> before = checkpoints.lastSigned();
            if (before.isPresent() && !before.get().publicKey().equals(checkpoints.publicKey())) {
                LOG.warn("The last checkpoint was signed with another key. Every node needs the same signing key.");
            }
            Checkpoint checkpoint = checkpoints.current();
            if (checkpoint.size() != loggedSize) {
                LOG.info(new String(AuditJson.write(checkpoint), StandardCharsets.UTF_8));
                loggedSize = checkpoint.size();
            }
        } catch (Checkpoints.LogBroken broken) {
            LOG.error(broken.getMessage());
        } catch (Sql.Failure unavailable) {
            LOG.warn("No checkpoint was signed: " + unavailable.getMessage());
        }
    }
}
