package eedi.web;

import static eedi.access.oidc.TestProvider.claims;
import static org.assertj.core.api.Assertions.assertThat;

import eedi.access.Sessions;
import eedi.access.oidc.TestProvider;
import eedi.api.Client;
import eedi.store.Sql;
import eedi.store.query.Ids;
import jakarta.inject.Inject;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A provider on loopback for each test, and the steps of signing in through it. */
abstract class SigningOn {
    static final Map<String, Object> PLAIN = claims("sub", "subject", "role", "surveyor", "name", "Plain");

    @Inject
    Sessions sessions;

    @Inject
    Sql sql;

    TestProvider provider;

    @BeforeEach
    void turnOn() {
        provider = new TestProvider();
        provider.says(PLAIN, PLAIN);
        provider.startService();
    }

    @AfterEach
    void turnOff() {
        provider.close();
    }

    static String next(HttpResponse<String> redirect) {
        return redirect.headers().firstValue("Location").orElseThrow(() -> new AssertionError(redirect.body()));
    }

    static String idOf(Client client) {
        return client.get("/users/me").json(200).get("id").asText();
    }

    String idOf(Visitor visitor) {
        return sessions.caller(visitor.cookies.get("eedi-session"))
                .orElseThrow()
                .id()
                .toString();
    }

    /** The address that the provider sends this browser back to. */
    String setOut(Visitor visitor) {
        provider.expectSignIn();
        return next(new Visitor().get(next(visitor.get("/sign-in/oidc"))));
    }

    Visitor signIn() {
        Visitor visitor = Visitor.anonymous();
        assertThat(next(visitor.get(setOut(visitor)))).isEqualTo("/queue");
        return visitor;
    }

    void refused(int status, String cause) {
        Visitor visitor = Visitor.anonymous();
        HttpResponse<String> page = visitor.get(setOut(visitor));
        assertThat(page.statusCode()).isEqualTo(status);
        assertThat(List.of(page.body(), provider.log()))
                .allSatisfy(text -> assertThat(text).contains(cause).doesNotContain("private-", "eyJ"));
        assertThat(visitor.cookies).doesNotContainKey("eedi-session");
    }

    Visitor due(Visitor visitor) {
        sql.update(
                "UPDATE browser_session SET recheck_at = now() WHERE digest = ? AND recheck_at IS NOT NULL",
                Ids.digest(visitor.cookies.get("eedi-session")));
        return visitor;
    }
}
