package eedi.web;

import static eedi.access.oidc.TestProvider.CLIENT;
import static eedi.access.oidc.TestProvider.claims;
import static eedi.access.oidc.TestProvider.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import eedi.access.AccountRow;
import eedi.access.Role;
import eedi.access.Sessions;
import eedi.access.Users;
import eedi.access.oidc.TestProvider;
import eedi.api.Client;
import eedi.api.Ships;
import eedi.store.Sql;
import eedi.store.query.Ids;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The pages' sign-in through a provider on loopback, with tokens shaped as Keycloak, Okta and Entra shape theirs. */
@QuarkusTest
class SingleSignOnTest {
    private static final Map<String, Object> PLAIN = claims("sub", "subject", "role", "surveyor", "name", "Plain");
    private static final String[] OKTA = {"AUDIENCE=api://default", "ROLE_CLAIM=groups"};
    private static final Map<String, Object> OKTA_ID = claims("sub", "00u1", "at_hash", "hash");
    private static final Map<String, Object> OKTA_ACCESS = claims(
            "sub",
            "okta@example.org",
            "uid",
            "00u1",
            "cid",
            CLIENT,
            "aud",
            "api://default",
            "scp",
            List.of("openid"),
            "groups",
            List.of("Everyone", "surveyor"));

    @Inject
    Sessions sessions;

    @Inject
    Users users;

    @Inject
    Sql sql;

    private TestProvider provider;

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

    private static String next(HttpResponse<String> redirect) {
        return redirect.headers().firstValue("Location").orElseThrow(() -> new AssertionError(redirect.body()));
    }

    private static String idOf(Client client) {
        return client.get("/users/me").json(200).get("id").asText();
    }

    private String idOf(Visitor visitor) {
        return sessions.caller(visitor.cookies.get("eedi-session"))
                .orElseThrow()
                .id()
                .toString();
    }

    /** The address that the provider sends this browser back to. */
    private String setOut(Visitor visitor) {
        provider.expectSignIn();
        return next(new Visitor().get(next(visitor.get("/sign-in/oidc"))));
    }

    private Visitor signIn() {
        Visitor visitor = Visitor.anonymous();
        assertThat(next(visitor.get(setOut(visitor)))).isEqualTo("/queue");
        return visitor;
    }

    private void refused(int status, String cause) {
        Visitor visitor = Visitor.anonymous();
        HttpResponse<String> page = visitor.get(setOut(visitor));
        assertThat(page.statusCode()).isEqualTo(status);
        assertThat(List.of(page.body(), provider.log()))
                .allSatisfy(text -> assertThat(text).contains(cause).doesNotContain("private-", "eyJ"));
        assertThat(visitor.cookies).doesNotContainKey("eedi-session");
    }

    private static boolean isIn(Visitor visitor) {
        int status = visitor.get("/queue").statusCode();
        assertThat(status).isIn(200, 303);
        return status == 200;
    }

    private Visitor due(Visitor visitor) {
        sql.update(
                "UPDATE browser_session SET recheck_at = now() WHERE digest = ? AND recheck_at IS NOT NULL",
                Ids.digest(visitor.cookies.get("eedi-session")));
        return visitor;
    }

    /** A user as release 1.0.0 left one: the issuer and a subject, and nothing in the tables that came later. */
    private String storedBefore(String subject) {
        return QuarkusTransaction.requiringNew().call(() -> {
            AccountRow account = new AccountRow();
            account.name = "Earlier";
            account.role = Role.SURVEYOR;
            account.oidcIdentity = provider.issuer() + " " + subject;
            users.add(account, users.freeLogin("earlier"), Users.SYSTEM);
            return account.id.toString();
        });
    }

    @Test
    void onlyTheBrowserThatSetOutIsSignedInAndOnAnyReplica() {
        provider.startService("SCOPES=openid profile, groups");
        Visitor visitor = Visitor.anonymous();
        assertThat(visitor.get("/sign-in").body()).contains("Use single sign-on");
        String callback = setOut(visitor);
        Map<String, String> underWay = Map.copyOf(visitor.cookies);
        HttpUrl asked = provider.requestsTo("authorize").get(0).getUrl();
        assertThat(asked.queryParameter("scope")).isEqualTo("openid profile groups");
        assertThat(asked.queryParameter("code_challenge_method")).isEqualTo("S256");
        assertThat(callback).startsWith("http://127.0.0.1:" + RestAssured.port + "/sign-in/oidc/callback?");

        assertThat(Visitor.anonymous().get(callback).statusCode()).isEqualTo(401);
        provider.startService();
        assertThat(next(visitor.get(callback))).isEqualTo("/queue");
        assertThat(visitor.cookies.keySet()).noneMatch(name -> name.startsWith("q_session"));
        assertThat(provider.requestsTo("token").get(0).getHeaders().get("Authorization"))
                .endsWith(Base64.getEncoder().encodeToString("eedi:a%2Bb+secret".getBytes(StandardCharsets.UTF_8)));
        provider.startService();
        assertThat(due(visitor).get("/queue").statusCode()).isEqualTo(200);
        assertThat(provider.requestsTo("token")).hasSize(2);

        Visitor again = new Visitor();
        again.cookies.putAll(underWay);
        assertThat(again.get(callback).statusCode()).isEqualTo(401);
    }

    @Test
    void keycloakGivesItsRolesInTheAccessToken() {
        provider.startService("ROLE_CLAIM=realm_access.roles", "CLIENT_SECRET=");
        Map<String, Object> id = claims("sub", "f1", "typ", "ID", "azp", CLIENT, "preferred_username", "keycloak");
        Map<String, Object> access = with(
                id,
                "typ",
                "Bearer",
                "aud",
                "account",
                "realm_access",
                claims("roles", List.of("offline_access", "surveyor")));
        provider.says(id, access);

        assertThat(idOf(signIn())).isEqualTo(idOf(provider.bearer(with(access, "aud", List.of("account", CLIENT)))));
    }

    @Test
    void userInfoAloneMayGiveTheRoleAndTheName() {
        provider.says(claims("sub", "thin"), claims("sub", "thin", "iss", "a token for another reader"));
        provider.answers("userinfo", 200, claims("sub", "thin", "role", "surveyor", "name", "From UserInfo"));

        assertThat(signIn().get("/queue").body()).contains("From UserInfo");
    }

    @Test
    void oktasTwoSubjectsAreOneUserWhoCannotApproveTheirOwnSubmission() {
        provider.startService(OKTA);
        provider.says(OKTA_ID, OKTA_ACCESS);
        provider.answers("userinfo", 200, claims("sub", "00u1", "name", "Okta Surveyor"));
        Client program = provider.bearer(OKTA_ACCESS);
        String dossier = Ships.submit(program, Ships.bulkCarrier());

        Visitor visitor = signIn();

        assertThat(idOf(visitor)).isEqualTo(idOf(program));
        assertThat(visitor.post(dossier + "/decisions", "revision=1&decision=approve&reason=Mine")
                        .body())
                .contains("You submitted this revision");
        assertThat(idOf(provider.bearer(with(OKTA_ACCESS, "sub", "renamed@example.org"))))
                .isEqualTo(idOf(program));
        assertThat(idOf(provider.bearer(with(OKTA_ACCESS, "uid", "00u2")))).isNotEqualTo(idOf(program));
    }

    @Test
    void entrasSubjectsDifferByApplicationAndAreOneUser() {
        provider.startService("AUDIENCE=api-app", "ROLE_CLAIM=roles");
        String earlier = storedBefore("pairwise-1");
        Map<String, Object> id =
                claims("sub", "pairwise-1", "oid", "object", "tid", "tenant", "roles", List.of("surveyor"));
        provider.says(id, claims("sub", "pairwise-2", "iss", "Graph"));
        provider.answers("userinfo", 401, claims());

        assertThat(idOf(signIn())).isEqualTo(earlier);
        assertThat(idOf(provider.bearer(with(id, "sub", "pairwise-3", "aud", "api-app", "scp", "use", "azpacr", "1"))))
                .isEqualTo(earlier);
    }

    @Test
    void otherSubjectsThatDifferAreRefusedUntilTheIdentityClaimIsSet() {
        String earlier = storedBefore("subject");
        Map<String, Object> access = with(PLAIN, "sub", "private-login", "employee", "7");
        provider.says(PLAIN, access);
        refused(403, "Set EEDI_OIDC_IDENTITY_CLAIM");

        provider.startService("IDENTITY_CLAIM=employee");

        assertThat(idOf(signIn())).isEqualTo(earlier);
        assertThat(idOf(provider.bearer(access))).isEqualTo(earlier);
    }

    @Test
    void aUserOfReleaseOneStaysTheSameUnderEachSetting() {
        String earlier = storedBefore("okta@example.org");
        provider.says(OKTA_ID, OKTA_ACCESS);

        for (String claim : List.of("", "uid", "sub")) {
            provider.startService(OKTA[0], OKTA[1], "IDENTITY_CLAIM=" + claim);
            assertThat(idOf(signIn())).isEqualTo(earlier);
            assertThat(idOf(provider.bearer(OKTA_ACCESS))).isEqualTo(earlier);
        }
    }

    @Test
    void onePersonWhoIsTwoUsersAlreadyIsRefusedUntilOneIsDisabled() {
        provider.startService(OKTA);
        provider.says(OKTA_ID, OKTA_ACCESS);
        String kept = storedBefore("00u1");
        String other = storedBefore("okta@example.org");
        refused(403, "are one person");
        provider.bearer(OKTA_ACCESS).get("/queue").json(403);

        Client.ADMIN.send("PATCH", "/users/" + other, Map.of("disabled", true)).json(200);

        assertThat(idOf(signIn())).isEqualTo(kept).isEqualTo(idOf(provider.bearer(OKTA_ACCESS)));
    }

    @Test
    void whatTheDisabledOneOfTwoUsersSubmittedIsStillThePersonsOwn() {
        provider.startService(OKTA);
        storedBefore("00u1");
        String other = storedBefore("okta@example.org");
        Client program = provider.bearer(with(OKTA_ACCESS, "uid", null, "cid", null));
        assertThat(idOf(program)).isEqualTo(other);
        String dossier = Ships.submit(program, Ships.bulkCarrier());
        Client.ADMIN.send("PATCH", "/users/" + other, Map.of("disabled", true)).json(200);

        Client.Reply refused = provider.bearer(OKTA_ACCESS).post(dossier + "/decisions", Ships.approval(1));

        assertThat(refused.json(409).get("blockers").findValuesAsText("code")).containsExactly("own-submission");
        Ships.approve(Client.user("surveyor"), dossier, 1);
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
    void aFailedSignInSaysWhy() {
        Visitor visitor = Visitor.anonymous();
        String cancelled = setOut(visitor).replaceFirst("code=[^&]+", "error=access_denied");
        assertThat(visitor.get(cancelled).body()).contains("cancelled");

        provider.says(with(PLAIN, "nonce", "private-nonce"), PLAIN);
        refused(401, "another sign-in");
        provider.says(with(PLAIN, "aud", "private-client"), PLAIN);
        refused(401, "audience is not EEDI_OIDC_CLIENT_ID");
        provider.answers("token", 401, claims("error", "invalid_client"));
        refused(401, "EEDI_OIDC_CLIENT_SECRET");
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
