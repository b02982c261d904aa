package eedi.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OrganisationsTest extends Verifying {
    private static String organisation(Client user) {
        return user.get("/users/me").json(200).get("organisation").asText();
    }

    private static Client yardOf(String organisation) {
        return Client.user(Map.of("name", "Planner", "role", "yard", "organisation", organisation));
    }

    private static void merge(String from, String into) {
        Client.ADMIN
                .post("/organisations/mergers", Map.of("from", from, "into", into))
                .json(201);
    }

    @Test
    void anotherSpellingOfAKnownOrganisationIsThatOrganisation() {
        Client colleague = yardOf(organisation(yard).toUpperCase(Locale.ROOT) + ".");

        assertThat(organisation(colleague)).isEqualTo(organisation(yard));
        assertThat(colleague.get(dossier).status()).isEqualTo(200);
    }

    @Test
    void aMergerMovesUsersDossiersAndApprovalsAndLeavesTheRecordWhole() {
        approve(1);
        Client other = Client.user("yard");
        String old = organisation(yard);
        assertThat(other.get(dossier).status()).isEqualTo(404);

        merge(old, organisation(other));

        assertThat(other.get(dossier).status()).isEqualTo(200);
        assertThat(organisation(yard)).isEqualTo(organisation(other)).isEqualTo(organisation(yardOf(old)));
        assertThat(findings(
                        other.post("/dossiers", Ships.atStage(ship, "final")).json(201)))
                .doesNotContain("no-preliminary /stage");
        Client.assertRecordIsWhole();
        assertThat(Client.ADMIN
                        .post("/organisations/mergers", Map.of("from", old, "into", organisation(other)))
                        .pointers(422))
                .containsExactly("/from");
    }
}
