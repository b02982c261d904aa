package eedi.api;

import static eedi.api.Client.ADMIN;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ProblemsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    GET    | /nothing             |                                | 404 | no such route
                    DELETE | /users               |                                | 405 | method
                    GET    | /users/17            |                                | 404 | no such user
                    GET    | /users?limit=many    |                                | 400 | whole number
                    GET    | /users?limit=0       |                                | 400 | whole number
                    GET    | /users?after=7       |                                | 400 | no key
                    GET    | /users?after=%00     |                                | 400 | control character
                    GET    | /users?limt=1        |                                | 400 | after, limit
                    GET    | /users?limit=1&limit=2 |                              | 400 | more than once
                    POST   | /users               | {"name":false,"role":"admin"}  | 422 | Give text
                    POST   | /users               | {"name":5,"role":"admin"}      | 422 | Give text
                    PATCH  | /users/me            | {"disabled":0}                 | 422 | true or false
                    PATCH  | /users/me            | {"disabled":""}                | 422 | true or false
                    POST   | /users               | {"name":                       | 400 | line 1
                    POST   | /users               | {"name":"a","name":"b"}        | 400 | repeats
                    POST   | /users               | {} {}                          | 400 | not valid JSON
                    POST   | /users               | null                           | 422 | object
                    POST   | /users               | {"nmae":"a"}                   | 422 | name
                    POST   | /users               | {"name":["a"]}                 | 422 | text
                    POST   | /users               | {"name":"\\ud800","role":"admin"} | 422 | broken
                    PATCH  | /users/me            | {"disabled":"perhaps"}         | 422 | true or false
                    """)
    void aBadRequestIsAProblemThatNamesTheCure(String method, String path, String body, int status, String cure) {
        JsonNode problem = ADMIN.send(method, path, body).json(status);

        assertThat(problem.get("status").asInt()).isEqualTo(status);
        assertThat(problem.get("detail").asText()).contains(cure);
    }

    @Test
    void anUnknownParameterIsPointedAt() {
        assertThat(ADMIN.get("/users?limt=1").pointers(400)).containsExactly("/limt");
    }

    @Test
    void aMissingOrWrongTokenIsChallenged() {
        Client.NOBODY.get("/users").json(401);
        assertThat(new Client("a.b.c", null, null).get("/users").header("WWW-Authenticate"))
                .isEqualTo("Bearer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/x-www-form-urlencoded", "text/plain", "not a type", "application/json"})
    void theContentTypeDoesNotMatter(String type) {
        JsonNode user = ADMIN.post("/users", "{\"name\":\"100% a&b\",\"role\":\"auditor\"}", "Content-Type", type)
                .json(201);

        assertThat(user.get("name").asText()).isEqualTo("100% a&b");
    }

    @Test
    void aBodyPastItsLimitIsRefusedWithOrWithoutALength() {
        ADMIN.post("/users", new byte[2 << 20]).json(413);
        ADMIN.post("/users", new ByteArrayInputStream(new byte[2 << 20])).json(413);
    }

    @Test
    void aBodyAnnouncedAsHugeIsRefusedUnread() throws IOException {
        try (Socket socket = new Socket("127.0.0.1", RestAssured.port)) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream()
                    .write("POST /api/v1/users HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9000000000\r\n\r\n"
                            .getBytes(StandardCharsets.US_ASCII));

            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 413")
                    .contains(Problem.MEDIA_TYPE, "\"detail\"");
        }
    }
}
