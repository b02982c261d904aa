package eedi.impact;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.api.Client;
import eedi.process.Node;
import eedi.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImpactTest {
    @Inject
    Sql sql;

    @Test
    void listsWhatWouldChangeOfTheLatestRevisionsAndChangesNoRecord() throws IOException {
        Client yard = Client.user("yard");
        Client auditor = Client.user("auditor");
        String id =
                yard.post("/dossiers", ship("First name")).json(201).get("id").asText();
        JsonNode recorded = yard.post("/dossiers/" + id + "/revisions", ship("=Second name"))
                .json(201);
        String study = yard.post("/evaluations?ruleSet=imo-2009", ship("Any"))
                .json(200)
                .at("/quantities/attainedEedi/reported")
                .asText();
        JsonNode checkpoint = auditor.get("/audit/checkpoint").json(200);

        String path = run(auditor, "imo-2009");
        JsonNode impact = auditor.get(path).json(200);
        ArrayNode changes = auditor.all(path + "/changes?limit=7");

        assertThat(impact.get("examined").asInt())
                .isEqualTo(impact.get("total").asInt())
                .isEqualTo(auditor.all("/dossiers?limit=500").size());
        assertThat(changes).hasSize(impact.get("changed").asInt());
        assertThat(changes)
                .filteredOn(change -> change.get("dossier").asText().equals(id))
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.get("revision").asInt()).isEqualTo(2);
                    assertThat(change.at("/before/verdict").asText()).isEqualTo("compliant");
                    assertThat(change.at("/before/attainedEedi").asText()).isEqualTo("5.05");
                    assertThat(change.at("/after/verdict").asText()).isEqualTo("study");
                    assertThat(change.at("/after/attainedEedi").asText())
                            .isEqualTo(study)
                            .isNotEqualTo("5.05");
                });
        assertThat(auditor.get(path + "/changes.csv").text().lines().filter(line -> line.contains(id)))
                .singleElement()
                .asString()
                .contains("'=Second name", "compliant,study,5.05," + study);
        assertThat(auditor.get("/audit/checkpoint").json(200).get("root")).isEqualTo(checkpoint.get("root"));
        assertThat(yard.get("/dossiers/" + id).json(200).get("result")).isEqualTo(recorded.get("result"));
        assertThat(auditor.all(run(auditor, "imo-2022") + "/changes", "dossier"))
                .doesNotContain(id);
        assertThat(auditor.post(path + "/cancel", null).status()).isEqualTo(409);
    }

    @Test
    void aCancelledRunStaysCancelled() {
        Client surveyor = Client.user("surveyor");
        UUID id = leasedElsewhere(
                surveyor.get("/rule-sets/imo-2009").json(200).get("digest").asText());

        assertThat(surveyor.post("/impacts/" + id + "/cancel", null)
                        .json(200)
                        .get("status")
                        .asText())
                .isEqualTo("cancelled");
        sql.update("UPDATE impact SET leased_until = now() WHERE id = ?", id);
        run(surveyor, "imo-2009");
        assertThat(surveyor.get("/impacts/" + id).json(200).get("examined").asInt())
                .isZero();
        assertThat(surveyor.get("/impacts/" + id + "/changes.csv").status()).isEqualTo(409);
    }

    @Test
    void aRunIsNotCarriedOnUnderChangedRules() {
        Client surveyor = Client.user("surveyor");
        UUID id = leasedElsewhere("sha256:of an earlier text");
        sql.update("UPDATE impact SET leased_until = now() WHERE id = ?", id);

        assertThat(ended(surveyor, "/impacts/" + id).get("failure").asText()).contains("has changed");
    }

    @Test
    void anUnknownRuleSetIsRefused() {
        Client surveyor = Client.user("surveyor");

        assertThat(surveyor.post("/impacts", Map.of("ruleSet", "imo-1999")).pointers(422))
                .containsExactly("/ruleSet");
        assertThat(surveyor.post("/impacts", Map.of()).pointers(422)).containsExactly("/ruleSet");
    }

    private UUID leasedElsewhere(String digest) {
        UUID id = UUID.randomUUID();
        sql.update(
                "INSERT INTO impact (id, rule_set, rule_digest, actor, at, total, leased_until)"
                        + " VALUES (?, 'imo-2009', ?, 'demo-surveyor', now(), 1, 'infinity')",
                id,
                digest);
        return id;
    }

    private static String run(Client user, String ruleSet) {
        String path = "/impacts/"
                + user.post("/impacts", Map.of("ruleSet", ruleSet))
                        .json(202)
                        .get("id")
                        .asText();
        assertThat(ended(user, path).get("status").asText()).isEqualTo("done");
        return path;
    }

    private static JsonNode ended(Client user, String path) {
        Node.until(
                "the run ends",
                () -> !user.get(path).json(200).get("status").asText().equals("running"));
        return user.get(path).json(200);
    }

    private static JsonNode ship(String name) throws IOException {
        JsonNode dossier = Client.JSON.readTree(ImpactTest.class.getResourceAsStream("/examples/bulk-carrier.json"));
        ((ObjectNode) dossier.get("ship")).put("name", name);
        return dossier;
    }
}
