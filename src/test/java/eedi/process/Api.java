package eedi.process;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A client of a real process. It is light on the processor, which a benchmark shares with the service. */
public record Api(String address, String token) {
    public static final ObjectMapper JSON = new ObjectMapper();

    static {
        System.setProperty("http.maxConnections", "16");
        System.setProperty("sun.net.http.retryPost", "false");
    }

    /** @param status 0 when the connection failed */
    public record Reply(int status, byte[] body, Function<String, String> headers) {
        public String text() {
            return new String(body, StandardCharsets.UTF_8);
        }

        public Reply expect(int expected) {
            if (status != expected) {
                throw new AssertionError("Expected " + expected + " but got " + status + ": " + text());
            }
            return this;
        }

        public JsonNode json(int expected) {
            try {
                return JSON.readTree(expect(expected).body());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public Reply get(String path, String... headers) {
        return send(path, null, headers);
    }

    public Reply post(String path, Object body, String... headers) {
        return send(path, body, headers);
    }

    public InputStream stream(String path) throws IOException {
        return open(path).getInputStream();
    }

    public Path download(String path, Path file) throws IOException {
        try (InputStream in = stream(path)) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }

    public List<JsonNode> all(String path) {
        List<JsonNode> items = new ArrayList<>();
        for (String next = path; next != null; ) {
            JsonNode page = get(next).json(200);
            page.get("items").forEach(items::add);
            next = page.get("next").textValue();
        }
        return items;
    }

    /** As the administrator: makes a user and returns their client. */
    public Api user(String role) {
        Map<String, String> user = role.equals("flag")
                ? Map.of("name", "demo-flag", "role", role, "flag", "PA")
                : Map.of("name", "demo-" + role, "role", role, "organisation", "Demo " + role);
        return new Api(address, post("/users", user).json(201).get("token").asText());
    }

    /** As a surveyor: approves a first revision, waiving the documents and survey points. */
    public JsonNode approve(String dossier) {
        List<Map<String, String>> waivers = Stream.of("document-missing", "survey-point-open")
                .map(code -> Map.of("code", code, "reason", "Seen on paper"))
                .toList();
        Map<String, Object> decision =
                Map.of("revision", 1, "decision", "approve", "reason", "Verified", "waivers", waivers);
        return post("/dossiers/" + dossier + "/decisions", decision).json(201);
    }

    /** The sample bulk carrier as another ship, under the flag of Panama. */
    public static byte[] ship(String hullNumber) {
        try {
            JsonNode dossier = JSON.readTree(Archive.sample().toFile());
            ((ObjectNode) dossier.get("ship"))
                    .put("hullNumber", hullNumber)
                    .put("flag", "PA")
                    .remove("imoNumber");
            return JSON.writeValueAsBytes(dossier);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Reply send(String path, Object body, String... headers) {
        try {
            HttpURLConnection http = open(path);
            if (body != null) {
                http.setRequestProperty("Content-Type", "application/json");
            }
            for (int i = 0; i < headers.length; i += 2) {
                http.setRequestProperty(headers[i], headers[i + 1]);
            }
            if (body != null) {
                http.setDoOutput(true);
                http.getOutputStream().write(body instanceof byte[] bytes ? bytes : JSON.writeValueAsBytes(body));
            }
            int status = http.getResponseCode();
            try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
                byte[] answer = in == null ? new byte[0] : in.readAllBytes();
                if (answer.length < http.getContentLength()) {
                    throw new IOException("The answer broke off");
                }
                return new Reply(status, answer, http::getHeaderField);
            }
        } catch (IOException e) {
            return new Reply(0, e.toString().getBytes(StandardCharsets.UTF_8), name -> null);
        }
    }

    private HttpURLConnection open(String path) throws IOException {
        String prefix = path.startsWith("/api/") || path.startsWith("/q/") ? "" : "/api/v1";
        var http =
                (HttpURLConnection) URI.create(address + prefix + path).toURL().openConnection();
        http.setReadTimeout(120_000);
        http.setRequestProperty("Accept", "*/*");
        if (token != null) {
            http.setRequestProperty("Authorization", "Bearer " + token);
        }
        return http;
    }
}
