package eedi.api;

import static eedi.api.Ships.approve;
import static eedi.api.Ships.bulkCarrier;
import static eedi.api.Ships.decision;
import static eedi.api.Ships.submit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.audit.SealedTables;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EnginesTest {
    @Inject
    SealedTables tables;

    private Client yard;
    private Client surveyor;

    @BeforeEach
    void users() {
        yard = Client.user("yard");
        surveyor = Client.user("surveyor");
    }

    @AfterEach
    void theLogVouchesForEveryRow() {
        assertThat(tables.firstBreach()).isEmpty();
    }

    @Test
    void dossiersThatRelyOnAnEngineAreFoundAndReopened() {
        List<String> dossiers = new ArrayList<>();
        for (String number : List.of("EIAPP-7", "EIAPP-70", "EIAPP-7")) {
            ObjectNode ship = bulkCarrier();
            ship.withObject("/mainEngines/0")
                    .put("maker", "Östra Motorverk")
                    .put("model", "6Q50-C")
                    .put("eiappNumber", number);
            ship.withObject("/auxiliaryEngines/0").put("maker", "Other").put("model", "AUX9");
            dossiers.add(submit(yard, ship));
        }
        approve(surveyor, dossiers.get(0), 1);
        yard.post(dossiers.get(0) + "/revisions", bulkCarrier()).json(201);
        yard.post(dossiers.get(2) + "/revisions", bulkCarrier()).json(201);
        approve(surveyor, dossiers.get(1), 1);

        assertThat(surveyor.all("/engines?maker=ostra&model=q50c&limit=1", "id"))
                .containsExactly(Ships.id(dossiers.get(1)), Ships.id(dossiers.get(0)));
        assertThat(surveyor.all("/engines?eiappNumber=eiapp+7").findValuesAsText("pointer"))
                .containsExactly("/mainEngines/0");
        assertThat(surveyor.all("/engines?maker=ostra&model=aux9")).isEmpty();
        surveyor.get("/engines?maker=%25").json(400);

        Map<String, String> recall = Map.of("maker", "Östra", "reason", "Altered test figures");
        assertThat(surveyor.post("/engines/reopenings", recall).json(200).get("reopened"))
                .hasSize(2);
        assertThat(surveyor.post("/engines/reopenings", recall).json(200).get("reopened"))
                .isEmpty();
        assertThat(surveyor.all("/queue?status=reopened", "id")).contains(Ships.id(dossiers.get(1)));
        surveyor.post(dossiers.get(1) + "/decisions", decision(1, "reject")).json(409);
        approve(surveyor, dossiers.get(1), 1);
        assertThat(yard.all(dossiers.get(1) + "/approvals", "status")).containsExactly("valid", "superseded");
    }
}
