package eedi.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lines of an export, which is JSON Lines: a header, then each entry in order. */
final class Bundle {
    static final String FORMAT = "eedi-audit-bundle/1";

    record Header(String format, Checkpoint checkpoint) {}

    /**
     * @param hashes the leaf's hash, then those of the subtrees that it completes, which place a change
     * @param contents the texts that the leaf commits to
     */
    record Line(long index, String leaf, List<Hash> hashes, Map<String, String> contents) {}

    private Bundle() {}

    /** The digest of each text that an entry's line must carry, by its name there. */
    static Map<String, String> digests(AuditEntry entry) {
        JsonNode details = entry.details();
        Map<String, String> digests = new HashMap<>();
        if (details.path("rows").has("revision_content")) {
            digests.put("dossier", details.path("dossier").asText());
            digests.put("result", details.path("result").asText());
        }
        if (details.path("rows").has("rule_text")) {
            digests.put("rules", details.path("ruleDigest").asText());
        }
        return digests;
    }
}
