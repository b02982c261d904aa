package eedi.api;

import static org.assertj.core.api.Assertions.assertThat;

import eedi.store.Sql;
import eedi.survey.approval.Statements;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** An approval reads its dossier before it takes the locks, and must not decide on what it read then. */
@QuarkusTest
class WaitingApprovalTest extends Verifying {
    private static final String WAITS = "SELECT 1 FROM pg_locks WHERE locktype = 'advisory' AND NOT granted";

    @Inject
    Statements statements;

    @Inject
    Sql sql;

    @Test
    void aRejectionThatComesWhileItWaitsStopsIt() {
        completePaperwork();
        CompletableFuture<Client.Reply> approval = QuarkusTransaction.requiringNew()
                .call(() -> {
                    statements.lock();
                    CompletableFuture<Client.Reply> sent = CompletableFuture.supplyAsync(
                            () -> surveyor.post(dossier + "/decisions", Ships.approval(1)));
                    while (!sent.isDone() && sql.first(WAITS, row -> true).isEmpty()) {
                        LockSupport.parkNanos(10_000_000);
                    }
                    decide(1, "reject");
                    return sent;
                });

        assertThat(approval.join().json(409).get("detail").asText()).isEqualTo("Revision 1 is already rejected.");
    }
}
