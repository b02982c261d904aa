package eedi.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import eedi.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Writes that are sent twice. Those of a submission are in {@link SubmissionsTest}. */
@QuarkusTest
class IdempotencyTest extends Inspecting {
    private static final String KEY = IdempotencyKeys.HEADER;
    private static final Map<String, String> WHY = Map.of("text", "Why?");

    @Inject
    Sql sql;

    /** Sends a request twice under one key. The second must answer as the first, and log nothing. */
    private Client.Reply twice(Client user, String method, String path, Object body, int status) {
        String key = UUID.randomUUID().toString();
        Client.Reply first = user.send(method, path, body, KEY, key);
        assertThat(first.status()).as(first::text).isEqualTo(status);
        long entries = entries(user);
        Client.Reply second = user.send(method, path, body, KEY, key);

        assertThat(second.status()).as(second::text).isEqualTo(status);
        assertThat(second.text()).isEqualTo(first.text());
        assertThat(second.header("Content-Type")).isEqualTo(first.header("Content-Type"));
        assertThat(entries(user)).isEqualTo(entries);
        assertThat(keys(user, key)).isOne();
        return first;
    }

    private String created(Client user, String path, Object body) {
        return twice(user, "POST", path, body, 201).json(201).path("id").asText();
    }

    private long entries(Client user) {
        return sql.list("SELECT count(*) FROM audit_entry WHERE actor = ?", row -> row.getLong(1), user.login())
                .get(0);
    }

    private long keys(Client user, String key) {
        return sql.list(
                        "SELECT count(*) FROM idempotency_key WHERE actor = ? AND key = ?",
                        row -> row.getLong(1),
                        user.login(),
                        key)
                .get(0);
    }

    /** The transaction that inserts into this table is read-only from there on, as on a standby. */
    private Client.Reply readOnlyAt(String table, Supplier<Client.Reply> request) {
        sql.update("""
                CREATE FUNCTION turn_read_only() RETURNS trigger LANGUAGE plpgsql AS $$
                BEGIN
                    SET LOCAL transaction_read_only = on;
                    DELETE FROM sign_in_attempt WHERE false;
                    RETURN NULL;
                END $$;
                CREATE TRIGGER read_only BEFORE INSERT ON %s EXECUTE FUNCTION turn_read_only()
                """.formatted(table));
        try {
            return request.get();
        } finally {
            sql.update("DROP FUNCTION turn_read_only CASCADE");
        }
    }

    @Test
    void eachStepOfAVerificationIsDoneOnce() throws IOException {
        String file = created(yard, dossier + "/documents?kind=technical-file", technicalFile());
        created(surveyor, dossier + "/revisions/1/input-checks", Map.of("pointer", SFC, "document", file, "page", 2));
        created(yard, dossier + "/documents/" + file + "/withdrawal", Map.of("reason", "Of another ship"));
        String comment = dossier + "/comments/" + created(surveyor, dossier + "/comments", WHY);
        created(yard, comment + "/replies", Map.of("text", "Because"));
        created(surveyor, comment + "/closure", null);
        created(surveyor, dossier + "/survey-points", Map.of("point", "review-documents", "date", "2017-01-05"));
        twice(surveyor, "PUT", dossier + "/assignee", Map.of("user", "me"), 200);
        created(surveyor, dossier + "/decisions", Ships.approval(1));
        revise(Ships.atStage(ship, "final"));
        String approval = created(surveyor, dossier + "/decisions", Ships.approval(2));
        twice(surveyor, "PUT", "/imo-report/" + approval, Map.of("date", "2018-06-01"), 200);
        created(surveyor, dossier + "/flag-changes", Map.of("flag", "TO", "reason", "Sold"));

        assertThat(sql.list("SELECT 1 FROM signed_statement WHERE dossier_id = ?::uuid", row -> 1, Ships.id(dossier)))
                .hasSize(2);
        Client.assertRecordIsWhole();
    }

    @Test
    void soAreTheWritesOutsideADossier() {
        String run = twice(surveyor, "POST", "/impacts", Map.of("ruleSet", "imo-2022"), 202)
                .json(202)
                .get("id")
                .asText();
        sql.update("UPDATE impact SET status = 'cancelled' WHERE id = ?::uuid", run);
        twice(surveyor, "POST", "/impacts/" + run + "/cancel", null, 200);
        twice(
                yard,
                "DELETE",
                "/tokens/"
                        + yard.post("/users/me/tokens", null)
                                .json(201)
                                .get("id")
                                .asText(),
                null,
                204);
        created(
                Client.user("admin"),
                "/organisations/mergers",
                Map.of(
                        "from", yard.get("/users/me").json(200).get("organisation"),
                        "into", Client.user("yard").get("/users/me").json(200).get("organisation")));
    }

    @Test
    void requestsThatRaceGetOneWriteAndOneReply() {
        String old = attach("kind=other", "The first edition");
        // The later ones of the first two would succeed if they had no key, and those of the last two be refused.
        List<Supplier<Client.Reply>> requests = List.of(
                () -> yard.post(dossier + "/documents?kind=other", "A file", KEY, "file"),
                () -> surveyor.post(dossier + "/comments", WHY, KEY, "comment"),
                () -> yard.post(
                        dossier + "/documents?kind=other&supersedes=" + old, "The second edition", KEY, "edition"),
                () -> surveyor.post(dossier + "/decisions", Ships.decision(1, "return"), KEY, "decision"));
        for (Supplier<Client.Reply> request : requests) {
            List<JsonNode> replies = Client.atOnce(6, i -> request.get().json(201));
            assertThat(replies).containsOnly(replies.get(0));
        }

        assertThat(yard.all(dossier + "/documents")).hasSize(3);
        assertThat(yard.all(dossier + "/comments")).hasSize(1);
        assertThat(yard.all(dossier + "/decisions")).hasSize(1);
    }

    @Test
    void ofDifferentRequestsThatRaceForAKeyOneIsCarriedOut() {
        List<Integer> statuses = Client.atOnce(
                6,
                i -> (i % 2 == 0
                                ? surveyor.post(dossier + "/comments", Map.of("text", "Point " + i), KEY, "one")
                                : surveyor.post(dossier + "/documents?kind=other", "File " + i, KEY, "one"))
                        .status());

        assertThat(statuses).containsExactlyInAnyOrder(201, 422, 422, 422, 422, 422);
        assertThat(yard.all(dossier + "/comments").size()
                        + yard.all(dossier + "/documents").size())
                .isOne();
    }

    @Test
    void anotherRequestUnderAUsedKeyIsRefused() {
        String other = "/dossiers/"
                + surveyor.post("/dossiers", Ships.bulkCarrier(), KEY, "ship")
                        .json(201)
                        .get("id")
                        .asText();
        surveyor.post(dossier + "/comments", WHY, KEY, "comment").json(201);
        surveyor.post(dossier + "/documents?kind=other", "A file", KEY, "file").json(201);

        assertThat(List.of(
                        surveyor.post(dossier + "/comments", Map.of("text", "How?"), KEY, "comment"),
                        surveyor.post(other + "/comments", WHY, KEY, "comment"),
                        surveyor.post(dossier + "/comments", WHY, KEY, "file"),
                        surveyor.post(dossier + "/comments", WHY, KEY, "ship"),
                        surveyor.post(dossier + "/comments", WHY, KEY, "k".repeat(256)),
                        surveyor.post(dossier + "/documents?kind=other", "Another file", KEY, "file"),
                        surveyor.post(dossier + "/documents?kind=other&number=7", "A file", KEY, "file"),
                        surveyor.post(other + "/documents?kind=other", "A file", KEY, "file")))
                .allSatisfy(reply -> assertThat(reply.pointers(422)).containsExactly("/" + KEY));
        assertThat(yard.all(dossier + "/comments")).hasSize(1);
        assertThat(yard.all(dossier + "/documents")).hasSize(1);
    }

    @Test
    void aKeyIsItsUsersOwnAndARefusalDoesNotUseItUp() {
        surveyor.post(dossier + "/comments", Map.of(), KEY, "comment").json(422);
        surveyor.post(dossier + "/comments", WHY, KEY, "comment").json(201);
        yard.post(dossier + "/comments", WHY, KEY, "comment").json(403);
        Client.user("surveyor").post(dossier + "/comments", WHY, KEY, "comment").json(201);

        assertThat(yard.all(dossier + "/comments")).hasSize(2);
    }

    @Test
    void aWriteAndItsKeyAreStoredTogetherOrNotAtAll() {
        for (String list : List.of("/comments", "/documents")) {
            Supplier<Client.Reply> write = () ->
                    surveyor.post(dossier + list + (list.equals("/documents") ? "?kind=other" : ""), WHY, KEY, list);
            for (String table : List.of("audit_entry", "idempotency_key")) {
                Client.Reply failed = readOnlyAt(table, write);

                assertThat(failed.json(503).get("detail").asText()).contains("with the same " + KEY);
                assertThat(failed.header("Retry-After")).isEqualTo("2");
                assertThat(yard.all(dossier + list)).isEmpty();
                assertThat(keys(surveyor, list)).isZero();
            }
            write.get().json(201);
            assertThat(yard.all(dossier + list)).hasSize(1);
        }
    }

    @Test
    void aSubmissionIsAdvisedToKeepItsKey() {
        assertThat(readOnlyAt("revision", () -> yard.post("/dossiers", ship))
                        .json(503)
                        .get("detail")
                        .asText())
                .contains(KEY);
    }

    @Test
    void aRouteWithASecretStoresNoReplyAndAdvisesNoKey() {
        yard.post("/users/me/tokens", null, KEY, "token").json(201);

        assertThat(keys(yard, "token")).isZero();
        assertThat(readOnlyAt("token", () -> yard.post("/users/me/tokens", null, KEY, "token"))
                        .json(503)
                        .get("detail")
                        .asText())
                .isEqualTo("The database is unavailable. Try again shortly.");
    }

    @Test
    void everyWriteTakesAKeyUnlessItHoldsASecretOrIsSafeWithoutOne() {
        assertThat(Contract.served().operations())
                .filteredOn(operation -> !operation.method().equals("GET")
                        && !operation.node().path("parameters").toString().contains("IdempotencyKey"))
                .extracting(Contract.Operation::id)
                .containsExactlyInAnyOrder(
                        // A password or a token.
                        "createUser",
                        "changeUser",
                        "issueToken",
                        "signIn",
                        "changePassword",
                        // It passes over what it has already reopened.
                        "reopenByEngine",
                        // These store nothing.
                        "evaluate",
                        "compareRuleSets",
                        "readPowerTable",
                        "draftDossier",
                        "fitBaseline",
                        "checkLogSince");
    }
}
