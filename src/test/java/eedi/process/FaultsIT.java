package eedi.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Kills the service or its database under eight writers. {@code -Drounds=50} is the full run. */
class FaultsIT {
    private static final int ROUNDS = Integer.getInteger("rounds", 4);
    private static final int WRITERS = 8;
    private static final int WRITES_PER_ROUND = 24;

    /** Each acknowledged write's dossier id, by its hull number, which is also its idempotency key. */
    private final Map<String, String> acknowledged = new ConcurrentHashMap<>();

    private final Map<Integer, AtomicInteger> failures = new ConcurrentHashMap<>();
    private volatile boolean done;
    private volatile boolean abandoned;

    @Test
    void noAcknowledgedWriteIsLostHalfStoredOrDoubled() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
        try (Node node = new Node(Map.of()).start()) {
            Api yard = node.admin().user("yard");
            Api auditor = node.admin().user("auditor");
            List<CompletableFuture<Void>> writers = IntStream.range(0, WRITERS)
                    .mapToObj(writer -> CompletableFuture.runAsync(() -> write(yard, writer), threads))
                    .toList();
            Random random = new Random(Long.getLong("seed", 1));
            for (int round = 0; round < ROUNDS; round++) {
                awaitWrites(WRITES_PER_ROUND + random.nextInt(WRITES_PER_ROUND), writers);
                strike(node, round);
            }
            awaitWrites(WRITES_PER_ROUND, writers);
            done = true;
            writers.forEach(CompletableFuture::join);

            assertThat(failures.keySet()).as("503, or no connection").containsExactlyInAnyOrder(0, 503);
            assertThat(auditor.all("/dossiers?limit=500"))
                    .extracting(dossier -> dossier.get("id").asText())
                    .containsExactlyInAnyOrderElementsOf(acknowledged.values());
            acknowledged.forEach((hull, id) -> {
                JsonNode revision = yard.get("/dossiers/" + id + "/revisions/1").json(200);
                assertThat(revision.at("/dossier/ship/hullNumber").asText()).isEqualTo(hull);
                assertThat(revision.at("/result/verdict").asText()).isEqualTo("compliant");
                assertThat(submit(yard, hull).json(201).get("id").asText()).isEqualTo(id);
            });
            long entries = Proof.ofWholeLog(auditor);
            System.out.printf(
                    "%d rounds: %d writes acknowledged and found once each, %d log entries, retries by status %s%n",
                    ROUNDS, acknowledged.size(), entries, failures);
        } finally {
            abandoned = true;
            threads.shutdownNow();
        }
    }

    /** In turn: the service, PostgreSQL's main process, both at once, and all of PostgreSQL. */
    private static void strike(Node node, int round) throws IOException {
        switch (round % 4) {
            case 0 -> node.kill();
            case 1 -> node.killDatabase(false);
            case 2 -> {
                node.kill();
                node.killDatabase(true);
            }
            default -> node.killDatabase(true);
        }
        if (round % 2 == 0) {
            node.start();
        }
    }

    private void awaitWrites(int more, List<CompletableFuture<Void>> writers) {
        int goal = acknowledged.size() + more;
        Node.until("writes go through again", () -> {
            writers.stream().filter(CompletableFuture::isDone).forEach(CompletableFuture::join);
            return acknowledged.size() >= goal;
        });
    }

    private void write(Api yard, int writer) {
        for (int n = 0; !done && !abandoned; n++) {
            String hull = "H" + writer + "-" + n;
            Node.until(hull + " is acknowledged", () -> {
                Api.Reply reply = submit(yard, hull);
                if (reply.status() == 0 || reply.status() == 503) {
                    failures.computeIfAbsent(reply.status(), status -> new AtomicInteger())
                            .incrementAndGet();
                    return abandoned;
                }
                acknowledged.put(hull, reply.json(201).get("id").asText());
                return true;
            });
        }
    }

    private static Api.Reply submit(Api yard, String hull) {
        return yard.post("/dossiers", Api.ship(hull), "Idempotency-Key", hull);
    }
}
