package eedi.audit;

import com.fasterxml.jackson.databind.JsonNode;
import eedi.api.Client;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A dossier that was submitted and approved through the API, and the people who did it. */
record Approved(Client yard, Client auditor, String id, String decision, long submitted, long decided) {

    static Approved ship() {
        Client yard = Client.user("yard");
        JsonNode revision = yard.post("/dossiers", Approved.class.getResourceAsStream("/examples/bulk-carrier.json"))
                .json(201);
        String id = revision.get("id").asText();
        List<Map<String, String>> waivers = Stream.of("document-missing", "survey-point-open")
                .map(code -> Map.of("code", code, "reason", "Seen on paper"))
                .toList();
        JsonNode decision = Client.user("surveyor")
                .post(
                        "/dossiers/" + id + "/decisions",
                        Map.of("revision", 1, "decision", "approve", "reason", "Verified", "waivers", waivers))
                .json(201);
        return new Approved(
                yard,
                Client.user("auditor"),
                id,
                decision.get("id").asText(),
                revision.get("logIndex").asLong(),
                decision.get("logIndex").asLong());
    }

    Checkpoint checkpoint() throws IOException {
        return Checkpoint.read(auditor.get("/audit/checkpoint").response().body());
    }
}
