package eedi.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up ships, each with an IMO number of its own, and the steps that take one to its approval. */
public final class Ships {
    private static final AtomicInteger NEXT = new AtomicInteger(870_000);
    private static final String BULK_CARRIER = """
            {"ship": {"name": "Test bulker", "type": "bulk-carrier", "flag": "MH", "deadweightT": 82000, "grossTonnage": 44000,
                      "contractDate": "2016-03-01", "deliveryDate": "2018-05-01", "lppM": 225, "breadthM": 32.2, "draughtM": 14.4},
             "referenceSpeedKn": 14.4,
             "mainEngines": [{"mcrKw": 10000, "testCycle": "E3", "fuel": "diesel", "sfc": [{"loadPct": 75, "gPerKwh": 165}]}],
             "auxiliaryEngines": [{"count": 3, "mcrKw": 700, "testCycle": "D2", "fuel": "diesel",
                                   "sfc": [{"loadPct": 50, "gPerKwh": 210}, {"loadPct": 75, "gPerKwh": 200}]}]}
            """;

    private Ships() {}

    /** Compliant, and with no error finding. */
    public static ObjectNode bulkCarrier() {
        try {
            ObjectNode dossier = (ObjectNode) Client.JSON.readTree(BULK_CARRIER);
            String digits = String.valueOf(NEXT.incrementAndGet());
            int check = IntStream.range(0, 6)
                            .map(i -> (digits.charAt(i) - '0') * (7 - i))
                            .sum()
                    % 10;
            ship(dossier).put("imoNumber", digits + check).put("hullNumber", "H-" + digits);
            return dossier;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ObjectNode ship(ObjectNode dossier) {
        return dossier.withObject("/ship");
    }

    public static String imoNumber(ObjectNode dossier) {
        return dossier.at("/ship/imoNumber").asText();
    }

    public static ObjectNode atStage(ObjectNode dossier, String stage) {
        return dossier.deepCopy().put("stage", stage);
    }

    /** The path of the new dossier. */
    public static String submit(Client yard, ObjectNode dossier) {
        return "/dossiers/"
                + yard.post("/dossiers", dossier).json(201).get("id").asText();
    }

    public static Map<String, Object> decision(int revision, String decision, String... waived) {
        List<Map<String, String>> waivers = Stream.of(waived)
                .map(code -> Map.of("code", code, "reason", "Accepted: " + code))
                .toList();
        return Map.of(
                "revision", revision, "decision", decision, "reason", "Reason to " + decision, "waivers", waivers);
    }

    /** Waives whatever paperwork is open. */
    public static Map<String, Object> approval(int revision) {
        return decision(
                revision,
                "approve",
                "document-missing",
                "survey-point-open",
                "no-preliminary",
                "sea-trial-insufficient");
    }

    public static JsonNode approve(Client surveyor, String dossier, int revision) {
        return surveyor.post(dossier + "/decisions", approval(revision)).json(201);
    }

    public static String id(String dossier) {
        return dossier.substring("/dossiers/".length());
    }
}
