package eedi.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A program with one user's token. It fails on any reply that the OpenAPI document does not describe. */
public record Client(String token, String id, String login) {
    public static final ObjectMapper JSON = new ObjectMapper();
    public static final Client ADMIN = new Client("administrator-token-for-the-tests", "me", "admin");
    public static final Client NOBODY = new Client(null, null, null);

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** An answer of the service. */
    public record Reply(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        /** The JSON of an answer that must have this status. */
        public JsonNode json(int status) {
            assertThat(status()).as(this::text).isEqualTo(status);
            if (status >= 400) {
                assertThat(header("Content-Type")).startsWith(Problem.MEDIA_TYPE);
            }
            try {
                return JSON.readTree(response.body());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        public List<String> pointers(int status) {
            return json(status).path("errors").findValuesAsText("pointer");
        }
    }

    public static Client user(Map<String, String> fields) {
        JsonNode user = ADMIN.post("/users", fields).json(201);
        return new Client(
                user.get("token").asText(),
                user.get("id").asText(),
                user.get("login").asText());
    }

    public static Client user(String role) {
        return user(Map.of(
                "name", role + " " + UUID.randomUUID(), "role", role, "organisation", "Org " + UUID.randomUUID()));
    }

    public static Client flag(String flag) {
        return user(Map.of("name", "Registry " + flag, "role", "flag", "flag", flag));
    }

    /** Has an auditor check every table against the log. */
    public static void assertRecordIsWhole() {
        JsonNode check = user("auditor").get("/audit/check").json(200);
        assertThat(check.get("whole").asBoolean()).as("%s", check).isTrue();
    }

    /** Makes the calls at the same moment, each on a thread of its own. */
    public static <T> List<T> atOnce(int count, IntFunction<T> call) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        CyclicBarrier start = new CyclicBarrier(count);
        try {
            List<CompletableFuture<T>> calls = IntStream.range(0, count)
                    .mapToObj(i -> CompletableFuture.supplyAsync(
                            () -> {
                                try {
                                    start.await();
                                } catch (Exception e) {
                                    throw new IllegalStateException(e);
                                }
                                return call.apply(i);
                            },
                            threads))
                    .toList();
            return calls.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }

    public Reply get(String path) {
        return send("GET", path, null);
    }

    /** The items of all pages of a list. */
    public ArrayNode all(String path) {
        ArrayNode items = JSON.createArrayNode();
        for (String next = path; next != null; ) {
            JsonNode page = get(next).json(200);
            items.addAll((ArrayNode) page.get("items"));
            next = page.required("next").textValue();
        }
        return items;
    }

    /** One field of each item of a list. */
    public List<String> all(String path, String field) {
        List<String> values = new ArrayList<>();
        all(path).forEach(item -> values.add(item.path(field).asText()));
        return values;
    }

    public Reply post(String path, Object body, String... headers) {
        return send("POST", path, body, headers);
    }

    public Reply send(String method, String path, Object body, String... headers) {
        String address = "http://127.0.0.1:" + RestAssured.port
                + (path.matches("/(api|q)/.*") ? "" : ApiRequestFilter.API) + path;
        try {
            HttpRequest.Builder request =
                    HttpRequest.newBuilder(URI.create(address)).method(method, publisher(body));
            if (token != null) {
                request.header("Authorization", "Bearer " + token);
            }
            if (headers.length > 0) {
                request.headers(headers);
            }
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            if (response.uri().getPath().startsWith(ApiRequestFilter.API)) {
                Contract.served().check(response);
            }
            return new Reply(response);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(method + " " + path, e);
        }
    }

    private static HttpRequest.BodyPublisher publisher(Object body) throws IOException {
        if (body == null) {
            return HttpRequest.BodyPublishers.noBody();
        }
        if (body instanceof InputStream stream) {
            return HttpRequest.BodyPublishers.ofInputStream(() -> stream);
        }
        return body instanceof String text
                ? HttpRequest.BodyPublishers.ofString(text)
                : HttpRequest.BodyPublishers.ofByteArray(
                        body instanceof byte[] bytes ? bytes : JSON.writeValueAsBytes(body));
    }
}
