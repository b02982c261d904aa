package eedi.web;

import static eedi.access.oidc.TestProvider.claims;
import static eedi.access.oidc.TestProvider.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import eedi.api.Client;
import eedi.store.query.Ids;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.junit.jupiter.api.Test;

/** When a session that was opened through the provider ends. */
@QuarkusTest
class SingleSignOnSessionTest extends SigningOn {
    private static boolean isIn(Visitor visitor) {
        int status = visitor.get("/queue").statusCode();
        assertThat(status).isIn(200, 303);
        return status == 200;
    }

    @Test
    void aRoleThatIsLostEndsEverySession() {
        Visitor idle = signIn();
        Visitor busy = signIn();
        provider.says(with(PLAIN, "name", "Renamed"), with(PLAIN, "name", null));
        assertThat(due(busy).get("/queue").body()).contains("Renamed");
        assertThat(isIn(idle)).isTrue();

        provider.says(with(PLAIN, "role", null), with(PLAIN, "role", null));

        assertThat(Client.atOnce(4, i -> isIn(due(busy)))).containsOnly(false);
        assertThat(isIn(idle)).isFalse();
        assertThat(provider.requestsTo("token")).hasSize(4);
        assertThat(provider.log()).contains("A session was ended");
    }

    @Test
    void aDemotionSeenOnTheApiEndsTheSession() {
        Visitor visitor = signIn();
        idOf(provider.bearer(PLAIN));
        assertThat(isIn(visitor)).isTrue();

        idOf(provider.bearer(with(PLAIN, "role", "auditor")));

        assertThat(isIn(visitor)).isFalse();
    }

    @Test
    void aSessionOutlivesAnOutageButNotARefusal() {
        Visitor visitor = signIn();
        provider.answers("token", 500, claims("error", "unknown_error"));
        assertThat(isIn(due(visitor))).isTrue();

        provider.answers("token", 400, claims("error", "invalid_grant", "error_description", "private-words"));
        assertThat(isIn(due(visitor))).isFalse();
        assertThat(provider.log())
                .contains("goes on unchecked", "invalid_grant")
                .doesNotContain("private-");

        provider.answersAsUsual();
        Visitor other = signIn();
        Visitor local = Visitor.of(Visitor.user("surveyor", null));
        provider.stop();
        assertThat(isIn(due(other))).isTrue();
        assertThat(next(local.post("/sign-out", ""))).isEqualTo("/sign-in");
    }

    @Test
    void aSessionThatCannotBeRecheckedLastsAnHourAndNoTokenIsStoredInTheClear() {
        Visitor visitor = signIn();
        String query = "SELECT %s FROM browser_session WHERE digest = ?";
        String digest = Ids.digest(visitor.cookies.get("eedi-session"));
        String brief = query.formatted("expires_at <= now() + interval '1 hour'");
        assertThat(sql.first(brief, row -> row.getBoolean(1), digest)).contains(false);
        provider.answers("token", 200, claims("access_token", "with no ID token"));

        assertThat(isIn(due(visitor))).isTrue();

        assertThat(sql.first(brief, row -> row.getBoolean(1), digest)).contains(true);
        String stored = sql.first(query.formatted("provider_tokens"), row -> row.getString(1), digest)
                .orElseThrow();
        assertThat(new String(Base64.getUrlDecoder().decode(stored.split("\\.")[0]), StandardCharsets.UTF_8))
                .contains("\"enc\":\"A256GCM\"");
    }

    @Test
    void aBrowserSignsOutAtTheProviderToo() {
        provider.expectSignIn();
        try (Chromium chromium = Chromium.start()) {
            // Not one of the watched pages, which may fetch nothing from another site.
            Page page = chromium.anonymous().context().browser().newPage();
            String origin = "http://127.0.0.1:" + RestAssured.port;
            page.navigate(origin);
            Chromium.follow(page, "Use single sign-on");
            page.waitForURL(origin + "/queue");

            page.getByText("Sign out").click();
            page.waitForURL(origin + "/sign-in");

            String hint = provider.requestsTo("endsession").get(0).getUrl().queryParameter("id_token_hint");
            assertThat(new Client(hint, null, null).get("/queue").json(401).toString())
                    .contains("This is an ID token");
            page.navigate(origin + "/queue");
            assertThat(page.url()).contains("/sign-in?next=");
        }
    }
}
