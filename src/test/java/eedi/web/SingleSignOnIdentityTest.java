package eedi.web;

import static eedi.access.oidc.TestProvider.CLIENT;
import static eedi.access.oidc.TestProvider.claims;
import static eedi.access.oidc.TestProvider.with;
import static org.assertj.core.api.Assertions.assertThat;

import eedi.access.AccountRow;
import eedi.access.Role;
import eedi.access.Users;
import eedi.api.Client;
import eedi.api.Ships;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One person is one user, with tokens shaped as Okta and Entra shape theirs. */
@QuarkusTest
class SingleSignOnIdentityTest extends SigningOn {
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
    Users users;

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
}
