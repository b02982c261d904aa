package eedi.api;

import static eedi.api.Ships.bulkCarrier;
import static eedi.api.Ships.ship;
import static eedi.api.Ships.submit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SubmissionsTest {
    private static final String KEY = "Idempotency-Key";

    @Inject
    Sql sql;

    private long logSize() {
        return sql.list("SELECT size FROM audit_head", row -> row.getLong(1)).get(0);
    }

    @Test
    void aRevisionReadsBackAsSubmittedWithTheResultThatWasGiven() {
        Client yard = Client.user("yard");
        ObjectNode dossier = bulkCarrier();
        String text = "\uFEFF" + dossier.toPrettyString();
        String evaluated = yard.post("/evaluations", dossier).text();

        Client.Reply reply = yard.post("/dossiers", text, "Content-Type", "application/x-www-form-urlencoded");

        JsonNode created = reply.json(201);
        assertThat(created.get("revision").asInt()).isEqualTo(1);
        assertThat(created.get("status").asText()).isEqualTo("submitted");
        assertThat(created.at("/result/verdict").asText()).isEqualTo("compliant");
        assertThat(created.get("findings").findValuesAsText("code")).contains("document-missing", "survey-point-open");
        Client.Reply stored = yard.get(reply.header("Location"));
        assertThat(stored.text()).contains(evaluated);
        assertThat(stored.json(200).get("dossier")).isEqualTo(dossier);
        assertThat(((ObjectNode) stored.json(200)).<JsonNode>without("dossier")).isEqualTo(created);
        assertThat(yard.get(reply.header("Location") + "/file").text()).isEqualTo(text);
    }

    @Test
    void aWorkbookIsKeptAndItsFindingsNameTheCell() {
        Client yard = Client.user("yard");
        ObjectNode dossier = bulkCarrier();
        dossier.putObject("declared").put("attainedEedi", 9.5);
        String first = submit(yard, dossier);
        byte[] workbook = yard.get(first + "/revisions/1/workbook").response().body();

        JsonNode second = yard.post(first + "/revisions", workbook).json(201);

        assertThat(second.get("revision").asInt()).isEqualTo(2);
        assertThat(second.at("/result/findings").findValuesAsText("cell")).isNotEmpty();
        assertThat(yard.get(first + "/revisions/2/file").response().body()).isEqualTo(workbook);
        assertThat(yard.get(first).json(200).get("dossier")).isEqualTo(dossier);
        assertThat(yard.all(first + "/revisions?limit=1", "status")).containsExactly("replaced", "submitted");
        assertThat(Client.user("auditor")
                        .get(first + "/revisions/2/replay")
                        .json(200)
                        .get("identical")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void badInputAndEvaluationsStoreNothing() {
        Client yard = Client.user("yard");
        ObjectNode faulty = bulkCarrier().put("referenceSpeedKn", -1).put("referenceSped", 3);
        long before = logSize();

        assertThat(yard.post("/dossiers", faulty).pointers(422))
                .containsExactlyInAnyOrder("/referenceSpeedKn", "/referenceSped");
        assertThat(yard.post("/dossiers", bulkCarrier().put("ruleSet", "imo-1999"))
                        .pointers(422))
                .containsExactly("/ruleSet");
        yard.post("/dossiers", "{\"ship\":").json(400);
        yard.post("/dossiers", null).json(400);
        yard.post("/dossiers", new ByteArrayInputStream(new byte[11 << 20])).json(413);
        yard.post("/dossiers", new byte[30 << 20]).json(413);
        yard.post("/dossiers", bulkCarrier(), KEY, "k".repeat(256)).json(422);
        yard.post("/evaluations?ruleSet=imo-2018", bulkCarrier()).json(200);

        assertThat(logSize()).isEqualTo(before);
        assertThat(yard.all("/dossiers")).isEmpty();
    }

    @Test
    void racingRetriesMakeOneDossierAndOneRevision() {
        Client yard = Client.user("yard");
        ObjectNode dossier = bulkCarrier();

        List<JsonNode> replies = Client.atOnce(
                8, i -> yard.post("/dossiers", dossier, KEY, "one").json(201));
        String path = "/dossiers/" + replies.get(0).get("id").asText();
        List<JsonNode> revisions = Client.atOnce(
                8, i -> yard.post(path + "/revisions", dossier, KEY, "two").json(201));

        assertThat(Set.copyOf(replies)).hasSize(1);
        assertThat(Set.copyOf(revisions)).hasSize(1);
        assertThat(yard.all("/dossiers", "revision")).containsExactly("2");
    }

    @Test
    void aKeyBelongsToOneRequestOfOneUser() {
        Client yard = Client.user("yard");
        ObjectNode dossier = bulkCarrier();
        String id =
                yard.post("/dossiers", dossier, KEY, "one").json(201).get("id").asText();

        yard.post("/dossiers", bulkCarrier(), KEY, "one").json(422);
        yard.post("/dossiers/" + id + "/revisions", dossier, KEY, "one").json(422);
        assertThat(Client.user("yard")
                        .post("/dossiers", dossier, KEY, "one")
                        .json(201)
                        .get("id")
                        .asText())
                .isNotEqualTo(id);
    }

    @Test
    void simultaneousRevisionsAreNumberedWithoutGaps() {
        Client yard = Client.user("yard");
        String path = submit(yard, bulkCarrier());

        assertThat(Client.atOnce(
                        5,
                        i -> yard.post(path + "/revisions", bulkCarrier())
                                .json(201)
                                .get("revision")
                                .asInt()))
                .containsExactlyInAnyOrder(2, 3, 4, 5, 6);
        assertThat(yard.all(path + "/audit?limit=2", "kind")).hasSize(6).containsOnly("revision-submitted");
    }

    @Test
    void aSurveyorCanSubmitForAYardAndAYardOnlyForItself() {
        Client yard = Client.user(Map.of("name", "Planner", "role", "yard", "organisation", "Proxy-Yard"));

        Client.user("surveyor")
                .post("/dossiers?organisation=Proxy-Yard", bulkCarrier())
                .json(201);
        Client.user("yard")
                .post("/dossiers?organisation=Proxy-Yard", bulkCarrier())
                .json(403);

        assertThat(yard.all("/dossiers")).hasSize(1);
    }

    @Test
    void theQueueIsOldestFirstAndSearchable() {
        Client yard = Client.user(Map.of("name", "Planner", "role", "yard", "organisation", "Queue Werft"));
        Client surveyor = Client.user("surveyor");
        ObjectNode named = bulkCarrier();
        ship(named).put("name", "Ångström 100% 현대");
        List<String> ids = Stream.of(bulkCarrier(), named, bulkCarrier())
                .map(dossier -> Ships.id(submit(yard, dossier)))
                .toList();

        yard.post("/dossiers/" + ids.get(0) + "/revisions", bulkCarrier()).json(201);
        assertThat(surveyor.all("/queue?q=queue+werft&limit=1", "id")).isEqualTo(ids);
        for (String words : List.of(
                "angstrom",
                "%ED%98%84%EB%8C%80+werft",
                "IMO+" + Ships.imoNumber(named),
                named.at("/ship/hullNumber").asText())) {
            assertThat(surveyor.all("/queue?q=" + words, "id")).as(words).containsExactly(ids.get(1));
        }
        assertThat(surveyor.all("/queue?q=%25")).isEmpty();

        surveyor.post("/dossiers/" + ids.get(1) + "/decisions", Ships.decision(1, "return"))
                .json(201);
        assertThat(surveyor.all("/queue?organisation=Queue+Werft", "id")).containsExactly(ids.get(0), ids.get(2));
        assertThat(yard.all("/dossiers?status=returned", "id")).containsExactly(ids.get(1));
    }

    @Test
    void ruleSetsShowTheirChangesAndCanBeCompared() {
        Client user = Client.user("auditor");

        assertThat(user.all("/rule-sets?limit=3", "id"))
                .contains("imo-2022", "proposal-clia-2009")
                .isEqualTo(user.all("/rule-sets", "id"));
        JsonNode set = user.get("/rule-sets/proposal-clia-2009").json(200);
        assertThat(set.get("statutory").asBoolean()).isFalse();
        assertThat(set.at("/changes/added").size())
                .isBetween(1, set.get("clauses").size() - 1);
        assertThat(user.post("/comparisons?ruleSet=imo-2022,imo-2018&ruleSet=imo-2009", bulkCarrier())
                        .json(200)
                        .get("ruleSets")
                        .findValuesAsText("id"))
                .containsExactly("imo-2022", "imo-2018", "imo-2009");
        user.get("/rule-sets/imo-1999").json(404);
    }

    @Test
    void everyReferenceInOpenApiLeadsSomewhere() {
        JsonNode api = Client.NOBODY.get("/q/openapi?format=json").json(200);

        assertThat(api.at("/paths/~1api~1v1~1dossiers/post/responses").has("201"))
                .isTrue();
        assertThat(api.at("/components/schemas/Revision/properties").fieldNames())
                .toIterable()
                .contains("id", "revision", "status", "result");
        assertThat(api.at("/components/schemas/DossierFile/properties").has("mainEngines"))
                .isTrue();
        for (String reference : Set.copyOf(api.findValuesAsText("$ref"))) {
            assertThat(api.at(reference.substring(1)).isObject()).as(reference).isTrue();
        }
    }
}
