package eedi.web;

import static eedi.access.oidc.TestProvider.CLIENT;
import static eedi.access.oidc.TestProvider.claims;
import static eedi.access.oidc.TestProvider.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.Test;

/** The pages' sign-in through a provider, and where the role comes from. */
@QuarkusTest
class SingleSignOnTest extends SigningOn {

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
}
