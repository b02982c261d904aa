package eedi.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;

/**
 * One event of the log, as its leaf states it.
 *
 * @param subject what the event is about, such as "dossier/17" or "user/4"
 */
public record AuditEntry(long index, Instant at, String kind, String actor, String subject, JsonNode details) {

    static AuditEntry of(byte[] leaf) {
        JsonNode json = AuditJson.read(leaf);
        return new AuditEntry(
                json.required("index").asLong(),
                Instant.parse(json.required("at").asText()),
                json.required("kind").asText(),
                json.required("actor").asText(),
                json.required("subject").asText(),
                json.required("details"));
    }
}
