package eedi.access.oidc;

import static eedi.access.oidc.TestProvider.CLIENT;
import static eedi.access.oidc.TestProvider.claims;
import static eedi.access.oidc.TestProvider.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import eedi.api.Client;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The provider's access tokens on the API. */
@QuarkusTest
class OidcTest {
    private static final Map<String, Object> SURVEYOR = claims("sub", "private-subject", "role", "surveyor");

    private TestProvider provider;

    @BeforeEach
    void turnOn() {
        provider = new TestProvider();
        provider.startService();
    }

    @AfterEach
    void turnOff() {
        provider.close();
    }

    private static JsonNode me(Client client) {
        return client.get("/users/me").json(200);
    }

    private static Date in(long seconds) {
        return Date.from(Instant.now().plusSeconds(seconds));
    }

    private Client surveyor(Object... changes) {
        return provider.bearer(with(SURVEYOR, changes));
    }

    /** The caller and the log are both told the cause, and neither anything that the token holds. */
    private void refused(Client client, int status, String cause) {
        int before = provider.log().length();
        String detail = client.get("/users/me").json(status).get("detail").asText();
        assertThat(List.of(detail, provider.log().substring(before)))
                .allSatisfy(text -> assertThat(text).contains(cause).doesNotContain("private-", "eyJ"));
    }

    @Test
    void claimsGiveRoleOrganisationFlagAndNameAndAreFollowed() {
        provider.startService("ROLE_CLAIM=realm.roles", "ROLES=builders=yard, registries=flag");
        Client yard = provider.bearer(claims(
                "sub",
                "s1",
                "realm",
                claims("roles", List.of("staff", "builders")),
                "organisation",
                "Claimed Yard",
                "preferred_username",
                "admin"));
        List<JsonNode> first = Client.atOnce(3, i -> me(yard));
        assertThat(Set.copyOf(first)).hasSize(1);
        assertThat(first.get(0).get("login").asText()).startsWith("admin-");
        assertThat(first.get(0).get("organisation").asText()).isEqualTo("Claimed Yard");
        yard.post("/users/me/tokens", null).json(409);

        Map<String, Object> registry = claims("sub", "s1", "realm", claims("roles", "registries"), "flag", "mt");
        JsonNode later = me(provider.bearer(registry));
        assertThat(later.get("id")).isEqualTo(first.get(0).get("id"));
        assertThat(later.get("role").asText() + later.get("flag").asText()).isEqualTo("flagMT");

        Client oldName = provider.bearer(with(registry, "name", "Old Name"));
        me(oldName);
        me(provider.bearer(with(registry, "name", "New Name")));
        me(provider.bearer(registry));
        assertThat(me(oldName).get("name").asText()).isEqualTo("New Name");
        assertThat(me(oldName).get("login")).isEqualTo(first.get(0).get("login"));

        Client.ADMIN
                .send("PATCH", "/users/" + later.get("id").asText(), Map.of("disabled", true))
                .json(200);
        refused(oldName, 401, "disabled");
    }

    @Test
    void aTokenMustBeSignedInForceAndForThisService() {
        Client good = surveyor("preferred_username", "honest");
        String[] parts = good.token().split("\\.");
        String other = surveyor("role", "admin").token().split("\\.")[1];

        good.get("/queue").json(200);
        refused(new Client(parts[0] + "." + other + "." + parts[2], null, null), 401, "signature");
        refused(new Client("eyJhbGciOiJub25lIn0." + parts[1] + ".", null, null), 401, "sign");
        refused(new Client("a.b.c", null, null), 401, "not a signed JWT");
        refused(surveyor("exp", in(-120), "nbf", in(-2000)), 401, "expired");
        refused(surveyor("iat", in(120)), 401, "clocks");
        refused(surveyor("sub", null), 401, "sub, iat and exp");
        refused(surveyor("aud", "private-service"), 401, "EEDI_OIDC_AUDIENCE");
        refused(provider.bearer("private-realm", SURVEYOR), 401, "EEDI_OIDC_ISSUER");
        for (String token : List.of("opaque", "..", "e30.e30.", "e30.W10.e30", "_.e30._")) {
            new Client(token, null, null).get("/users/me").json(401);
        }
        assertThat(provider.log()).contains("nor a signed JWT");
    }

    @Test
    void anIdTokenIsNoApiToken() {
        refused(surveyor("nonce", "private-nonce"), 401, "ID token");
        refused(surveyor("at_hash", "private-hash"), 401, "ID token");
        refused(surveyor("typ", "ID"), 401, "ID token");
        refused(surveyor("oid", "private-object", "tid", "tenant"), 401, "ID token");

        me(surveyor("nonce", "as Keycloak once did", "typ", "Bearer"));
        me(surveyor("oid", "object", "tid", "tenant", "scp", "api"));
    }

    @Test
    void unclearClaimsGiveNoAccess() {
        refused(surveyor("role", null), 403, "EEDI_OIDC_ROLE_CLAIM");
        refused(surveyor("role", "private-group"), 403, "EEDI_OIDC_ROLES");
        refused(surveyor("role", List.of("yard", "surveyor")), 403, "exactly one");
        refused(surveyor("role", "yard"), 403, "EEDI_OIDC_ORGANISATION_CLAIM");
        refused(surveyor("role", "flag", "flag", "private-flag"), 403, "EEDI_OIDC_FLAG_CLAIM");
    }

    @Test
    void anOlderTokenUndoesNeitherADemotionNorARemoval() {
        Client unused = surveyor("sub", "s2");
        Client before = surveyor("sub", "s2");
        me(before);
        Client demoted = surveyor("sub", "s2", "role", "auditor");
        me(demoted);

        provider.startService();
        refused(before, 401, "Get a new one");
        refused(unused, 401, "Get a new one");
        assertThat(me(demoted).get("role").asText()).isEqualTo("auditor");

        Client removed = surveyor("sub", "s2", "role", null);
        refused(removed, 403, "no access");
        refused(demoted, 401, "Get a new one");

        Client restored = surveyor("sub", "s2");
        me(restored);
        refused(removed, 403, "no access");
        assertThat(me(restored).get("role").asText()).isEqualTo("surveyor");
        Client.assertRecordIsWhole();
    }

    @Test
    void twoTokensOfOneSecondDoNotTakeTurns() {
        Date second = in(-5);
        Client before = surveyor("sub", "s3", "iat", second);
        Client demoted = surveyor("sub", "s3", "iat", second, "role", "auditor");
        me(before);
        me(demoted);

        refused(before, 401, "Get a new one");
        assertThat(me(demoted).get("role").asText()).isEqualTo("auditor");
    }

    @Test
    void userInfoGivesWhatTheTokenLacks() {
        provider.answers("userinfo", 200, claims("sub", "s4", "role", "yard", "organisation", "Informed Yard"));
        Client yard = provider.bearer(claims("sub", "s4"));

        assertThat(me(yard).get("organisation").asText()).isEqualTo("Informed Yard");
        me(yard);
        assertThat(provider.requestsTo("userinfo")).hasSize(1);
        refused(provider.bearer(claims("sub", "private-other")), 403, "another subject");

        provider.answers("userinfo", 502, claims());
        provider.bearer(claims("sub", "s4")).get("/users/me").json(503);
        me(yard);
    }

    @Test
    void aLoginThatPassesToSomeoneElseDoesNotTakeTheUserWithIt() {
        provider.startService("IDENTITY_CLAIM=employee");
        JsonNode first = me(surveyor("sub", "login", "employee", "1"));

        assertThat(me(surveyor("sub", "renamed", "employee", "1"))).isEqualTo(first);
        refused(surveyor("sub", "login", "employee", "private-2"), 403, "Sign in on the pages once");
        refused(surveyor(), 403, "EEDI_OIDC_IDENTITY_CLAIM");
    }

    @Test
    void aProviderThatIsDownStopsOnlyItsOwnUsers() {
        Client user = surveyor();
        provider.stop();

        assertThat(user.get("/queue").header("Retry-After")).isEqualTo("5");
        user.get("/queue").json(503);
        assertThat(provider.log()).contains("The identity provider cannot be used");
        me(Client.ADMIN);
    }

    @Test
    void ourOwnTokensNeverReachTheProvider() {
        me(Client.user("surveyor"));
        new Client("eedi_unknown", null, null).get("/users/me").json(401);

        assertThat(provider.requestsTo("openid-configuration")).isEmpty();
        me(surveyor());
        assertThat(provider.requestsTo("openid-configuration")).hasSize(1);
    }

    @Test
    void aProviderMustNameItselfAsTheSettingDoes() {
        provider.startService("ISSUER=" + provider.issuer() + "/");

        surveyor().get("/queue").json(503);

        assertThat(provider.log()).contains("must be exactly what the provider calls itself, " + provider.issuer());
    }

    @Test
    void settingsThatCannotWorkStopTheStart() {
        assertThat(OidcSettings.from(Map.of())).isEmpty();
        assertThatThrownBy(() -> OidcSettings.from(
                        Map.of("EEDI_OIDC_ISSUER", "http://id.example", "EEDI_OIDC_CLIENT_ID", CLIENT)))
                .hasMessageContaining("https");
        assertThatThrownBy(() -> OidcSettings.from(Map.of("EEDI_OIDC_ISSUER", "https://id.example")))
                .hasMessageContaining("EEDI_OIDC_CLIENT_ID");
        assertThatThrownBy(() -> provider.startService("SCOPES=\"profile\"")).hasMessageContaining("EEDI_OIDC_SCOPES");
    }
}
