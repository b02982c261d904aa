package eedi.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The archive as an operator meets it, run by an ordinary user. */
class InstallationIT {
    private static final int MAX_REQUESTS = 6;
    private static Node node;

    @BeforeAll
    static void start() throws IOException {
        node = new Node(
                        Archive.unprivileged(Archive.eedi("serve")),
                        Map.of(
                                "EEDI_METRICS_TOKEN",
                                "scraper",
                                "EEDI_MAX_REQUESTS",
                                "" + MAX_REQUESTS,
                                "EEDI_MAX_RATE",
                                "40"))
                .start();
    }

    @AfterAll
    static void stop() throws Exception {
        node.close();
    }

    @Test
    void verifiesThroughALinkWithNothingButTheResultOnStandardOutput() throws Exception {
        Path link = Files.createSymbolicLink(Archive.folder().resolve("eedi"), Archive.file("eedi"));
        List<String> command =
                List.of(link.toString(), "verify", "--json", Archive.sample().toString());
        for (List<String> asUser : List.of(command, Archive.unprivileged(command))) {
            Archive.Run run = Archive.run(asUser, Map.of()).succeeded();
            assertThat(run.err()).isEmpty();
            assertThat(run.out().lines()).singleElement().asString().contains("\"reported\":\"5.05\"");
        }
    }

    @Test
    void saysWhereItIsAndLogsEachRequestAsJsonUnderItsId() throws IOException {
        Api.Reply reply =
                node.admin().get("/users/me", "X-Request-Id", "trace-17").expect(200);
        Node.until("the request is logged", () -> node.output().contains("trace-17"));

        assertThat(reply.headers().apply("X-Request-Id")).isEqualTo("trace-17");
        assertThat(node.admin()
                        .get("/users/me", "X-Request-Id", "a b\"c")
                        .headers()
                        .apply("X-Request-Id"))
                .matches("[0-9a-f]{16}");
        JsonNode line = Api.JSON.readTree(node.output()
                .lines()
                .filter(l -> l.contains("trace-17"))
                .findFirst()
                .orElseThrow());
        assertThat(line.at("/mdc/requestId").asText()).isEqualTo("trace-17");
        assertThat(line.get("message").asText()).startsWith("GET /api/v1/users/me 200");
        assertThat(node.output())
                .contains("ready at " + node.admin().address())
                .doesNotContain(Node.ADMIN_TOKEN, "Password:");
    }

    @Test
    void metricsAreNotPublic() {
        for (String path :
                List.of("/q/metrics", "/q/metrics/", "/q//metrics", "/q/health/../metrics", "/q/%6detrics")) {
            assertThat(node.as(null).get(path).status()).as(path).isIn(401, 404);
        }
        node.as("guess").get("/q/metrics").expect(401);
        node.admin().user("yard").get("/q/metrics").expect(403);
        node.admin().get("/q/metrics").expect(200);
        assertThat(node.as("scraper").get("/q/metrics").expect(200).text())
                .contains("http_server_requests_seconds", "agroal_active_count", "jvm_memory_used_bytes");
    }

    @Test
    void shedsAClientPastItsRate() {
        Api hasty = node.as("hasty");
        Api.Reply refusal = Stream.generate(() -> hasty.get("/q/none"))
                .limit(5_000)
                .filter(reply -> reply.status() == 429)
                .findFirst()
                .orElseThrow();

        assertThat(refusal.headers().apply("Retry-After")).isEqualTo("1");
        assertThat(refusal.text()).contains("40 requests a second");
        node.admin().get("/users/me").expect(200);
    }

    @Test
    void shedsPastItsConcurrencyAndRecoversWhenClientsHangUp() throws IOException {
        Api yard = node.admin().user("yard");
        List<Socket> slow = new ArrayList<>();
        String start = "POST /api/v1/evaluations HTTP/1.1\r\nHost: eedi\r\nAuthorization: Bearer " + yard.token()
                + "\r\nContent-Length: 100\r\n\r\n{";
        // The slow requests come while no question is open, since that would take the last place from them.
        Node.until("requests are shed", () -> {
            if (node.admin().get("/users/me").status() == 503) {
                return true;
            }
            assertThat(slow).hasSizeLessThan(10 * MAX_REQUESTS);
            for (int i = 0; i < MAX_REQUESTS; i++) {
                slow.add(new Socket("127.0.0.1", URI.create(yard.address()).getPort()));
                slow.get(slow.size() - 1).getOutputStream().write(start.getBytes(StandardCharsets.US_ASCII));
            }
            return false;
        });
        node.as(null).get("/q/health/ready").expect(200);
        for (Socket socket : slow) {
            socket.close();
        }
        Node.until("requests are served", () -> node.admin().get("/users/me").status() == 200);
    }

    @Test
    void aStartThatCannotWorkSaysWhyInPlainWords() throws Exception {
        Path rules = Archive.folder().resolve("rules");
        Archive.run(List.of("cp", "-R", Archive.file("rules").toString(), rules.toString()), Map.of())
                .succeeded();
        Path broken;
        try (Stream<Path> files = Files.walk(rules)) {
            broken = files.filter(file -> file.toString().endsWith(".drl"))
                    .sorted()
                    .findFirst()
                    .orElseThrow();
        }
        Files.writeString(broken, Files.readString(broken) + "\nrule oops when then\n");
        String free = Integer.toString(Node.freePort());

        refused(Map.of("EEDI_PORT", free, "EEDI_RULES_DIR", rules.toString()), broken.getFileName() + ":");
        refused(Map.of("EEDI_PORT", "eighty"), "EEDI_PORT");
        refused(Map.of("EEDI_PORT", free, "EEDI_ADMIN_PASSWORD", "short"), "EEDI_ADMIN_PASSWORD needs");
        refused(Map.of("EEDI_PORT", free, "EEDI_MAX_RATE", "0"), "EEDI_MAX_RATE");
        refused(Map.of("EEDI_PORT", node.settings().get("EEDI_PORT")), "Cannot listen");
        refused(Map.of("EEDI_PORT", free, "EEDI_DATA_DIR", node.dataDir().toString()), "Another eedi");
        refused(
                Map.of("EEDI_PORT", free, "EEDI_DB_URL", "jdbc:postgresql://127.0.0.1:" + free + "/eedi"),
                "Cannot connect");
    }

    @Test
    void aDossierKeepsTheDefaultsUnderWhichItWasRecorded() throws Exception {
        Path rules = Archive.folder().resolve("rules");
        Archive.run(List.of("cp", "-R", Archive.file("rules").toString(), rules.toString()), Map.of())
                .succeeded();
        Path defaults = rules.resolve("policy/defaults.csv");
        Files.writeString(defaults, Files.readString(defaults).replace("stage,preliminary", "stage,final"));
        ObjectNode ship = (ObjectNode) Api.JSON.readTree(Api.ship("no stage"));
        ship.remove("stage");

        try (Node own = new Node(Map.of("EEDI_RULES_DIR", rules.toString())).start()) {
            Api yard = own.admin().user("yard");
            JsonNode revision =
                    yard.post("/dossiers", Api.JSON.writeValueAsBytes(ship)).json(201);
            assertThat(revision.get("stage").asText()).isEqualTo("final");
            // The survey works from the stored dossier, and asks for a trial's report only at the final stage.
            assertThat(yard.get("/dossiers/" + revision.get("id").asText() + "/survey")
                            .expect(200)
                            .text())
                    .contains("trial-report");
        }
    }

    @Test
    void aBackupOfTheRunningServiceRestoresAndPassesTheAuditCheck() throws Exception {
        Api yard = node.admin().user("yard");
        Api auditor = node.admin().user("auditor");
        String id = yard.post("/dossiers", Api.ship("tab\t\\N\"Ø"))
                .json(201)
                .get("id")
                .asText();
        Api surveyor = node.admin().user("surveyor");
        surveyor.approve(id);
        Path folder = Archive.folder();
        Path key = auditor.download("/audit/key", folder.resolve("key.pem"));
        Path checkpoint = auditor.download("/audit/checkpoint", folder.resolve("checkpoint.json"));
        Path backup = folder.resolve("backup.zip");
        Archive.run(Archive.eedi("backup", backup.toString()), node.settings()).succeeded();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
                .isEqualTo("rw-------");
        assertThat(Archive.run(Archive.eedi("restore", backup.toString()), node.settings())
                        .err())
                .contains("already");

        try (Node copy = new Node(Map.of())) {
            byte[] whole = Files.readAllBytes(backup);
            Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
            assertThat(Archive.run(Archive.eedi("restore", cut.toString()), copy.settings())
                            .err())
                    .contains("damaged");
            Archive.run(Archive.eedi("restore", backup.toString()), copy.settings())
                    .succeeded();
            copy.start();

            String revision = "/dossiers/" + id + "/revisions/1";
            assertThat(copy.as(yard.token()).get(revision).json(200))
                    .isEqualTo(yard.get(revision).json(200));
            assertThat(copy.as(yard.token()).get(revision + "/statement").body())
                    .isEqualTo(yard.get(revision + "/statement").expect(200).body());
            String after = copy.as(yard.token())
                    .post("/dossiers", Api.ship("after"))
                    .json(201)
                    .get("id")
                    .asText();
            Archive.run(Archive.eedi("numbers", "--last", "none", "--reason", "None went out"), copy.settings())
                    .succeeded();
            copy.as(surveyor.token()).approve(after);
            Api reader = copy.as(auditor.token());
            assertThat(certificate(reader, after)).isNotEmpty().isEqualTo(certificate(reader, id));
            Proof.ofWholeLog(copy.as(auditor.token()), "--key", key.toString(), "--checkpoint", checkpoint.toString());
        }
    }

    /** The fingerprint of the certificate that signed a dossier's statement. */
    private static String certificate(Api reader, String dossier) throws Exception {
        return reader.get("/dossiers/" + dossier + "/audit")
                .json(200)
                .findPath("certificate")
                .asText();
    }

    private static void refused(Map<String, String> settings, String cause) throws Exception {
        Map<String, String> all =
                new HashMap<>(Map.of("EEDI_DATA_DIR", Archive.folder().toString()));
        all.putAll(settings);
        Archive.Run run = Archive.run(Archive.eedi("serve"), all);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("\tat ");
    }
}
