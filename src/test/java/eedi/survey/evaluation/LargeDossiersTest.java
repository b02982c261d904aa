package eedi.survey.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.api.Client;
import eedi.api.Ships;
import eedi.web.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LargeDossiersTest {
    private static final int WAITING_ROOM = 10;

    @Inject
    LargeDossierLimiter limiter;

    @Test
    void everyReadingOfALargeDossierTakesTheTurnAndNothingElseWaitsForIt() throws Exception {
        Client yard = Client.user("yard");
        Client surveyor = Visitor.user("surveyor", null);
        Visitor pages = Visitor.of(surveyor);
        ObjectNode ship = withRows(3000);
        String large = Ships.submit(yard, ship);
        ObjectNode shortened = withRows(3000);
        String once = Ships.submit(yard, shortened);
        yard.post(once + "/documents?kind=other", "Of the long revision").json(201);
        shortened.remove("powerTable");
        yard.post(once + "/revisions", shortened).json(201);
        String small = Ships.submit(yard, Ships.bulkCarrier());

        List<Thread> waiting = takeTheTurnAndFillTheWaitingRoom();
        try {
            for (String route :
                    List.of("", "/survey", "/revisions/1/replay", "/revisions/1/inputs", "/revisions/1/chain")) {
                assertThat(surveyor.get(large + route).status()).as(route).isEqualTo(503);
                assertThat(surveyor.get(small + route).status()).as(route).isEqualTo(200);
            }
            assertThat(surveyor.post(large + "/decisions", Ships.approval(1)).status())
                    .isEqualTo(503);
            Map<String, Object> retraction = Ships.decision(1, "retract");
            assertThat(yard.post(large + "/decisions", retraction).status()).isEqualTo(503);
            assertThat(Client.user("yard")
                            .post(large + "/decisions", retraction)
                            .status())
                    .isEqualTo(404);
            assertThat(pages.get(large).statusCode()).isEqualTo(503);
            for (ObjectNode listed : List.of(ship, shortened)) {
                String search = "?q=" + Ships.imoNumber(listed);
                assertThat(pages.get("/queue" + search).body()).contains("A very long dossier");
                assertThat(pages.get("/dossiers" + search).body()).contains("Compliant, ");
            }
            Ships.approve(surveyor, small, 1);
        } finally {
            limiter.leave();
            for (Thread thread : waiting) {
                thread.join();
            }
        }

        // Each request gives the turn back, also one that fails.
        assertThat(surveyor.get(large + "/revisions/1/chain?quantity=none").status())
                .isBetween(400, 499);
        assertThat(pages.get(large).body()).contains("These are the first", "too many inputs to list here");
        surveyor.post(large + "/decisions", Ships.decision(1, "reject")).json(201);
    }

    private List<Thread> takeTheTurnAndFillTheWaitingRoom() {
        limiter.enter();
        List<Thread> waiting = new ArrayList<>();
        for (int i = 0; i < WAITING_ROOM; i++) {
            Thread thread = new Thread(() -> {
                limiter.enter();
                limiter.leave();
            });
            thread.start();
            while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
                Thread.yield();
            }
            waiting.add(thread);
        }
        return waiting;
    }

    private static ObjectNode withRows(int rows) {
        ObjectNode ship = Ships.bulkCarrier();
        ship.putArray("generators")
                .addObject()
                .put("count", 3)
                .put("ratedKw", 650)
                .put("efficiency", 0.95);
        ArrayNode loads = ship.putObject("powerTable").putArray("loads");
        for (int row = 0; row < rows; row++) {
            loads.addObject().put("group", "B").put("ratedKw", 500.0 / rows).put("ku", 1);
        }
        return ship;
    }
}
