package eedi.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import eedi.access.Aliases;
import eedi.api.Client;
import eedi.api.Ships;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(CautiousSociety.class)
class SecondSignatureTest {
    @Inject
    Aliases aliases;

    private Client yard;
    private Client first;
    private Client second;
    private String dossier;

    @BeforeEach
    void aSubmittedShip() {
        yard = Visitor.user("yard", null);
        first = Visitor.user("surveyor", null);
        second = Visitor.user("surveyor", null);
        dossier = Ships.submit(yard, Ships.bulkCarrier());
    }

    private Client.Reply endorse(Client surveyor) {
        return surveyor.post(dossier + "/decisions", Ships.decision(1, "endorse"));
    }

    private Printed paper(String name) {
        return new Printed(yard.get(dossier + "/revisions/1/" + name).response().body());
    }

    @Test
    void noStatementIsIssuedUntilAnotherSurveyorEndorses() {
        assertThat(endorse(second).status()).isEqualTo(409);
        JsonNode signed = Ships.approve(first, dossier, 1);
        assertThat(signed.get("awaitsEndorsement").asBoolean()).isTrue();
        Ships.approve(first, dossier, 1);
        assertThat(endorse(first).status()).isEqualTo(409);
        assertThat(second.post(dossier + "/decisions", Ships.decision(1, "endorse", "imo-number"))
                        .pointers(422))
                .containsExactly("/waivers");
        assertThat(yard.all(dossier + "/approvals")).isEmpty();

        JsonNode endorsed = endorse(second).json(201);

        assertThat(endorsed.get("firstSignedBy").asText()).isEqualTo(first.login());
        assertThat(endorsed.get("waivers")).isEqualTo(signed.get("waivers")).isNotEmpty();
        assertThat(yard.all(dossier + "/approvals", "status")).containsExactly("valid");
        assertThat(paper("report").text()).contains("by " + second.login(), "First signature " + first.login());
        assertThat(paper("statement").text()).contains(second.login(), "First signature: " + first.login());
        assertThat(endorse(Client.user("surveyor")).status()).isEqualTo(409);
        Client.assertRecordIsWhole();
    }

    @Test
    void theFirstSignatureLapsesWhenADocumentComes() {
        Ships.approve(first, dossier, 1);
        yard.post(dossier + "/documents?kind=other", "Slipped in").json(201);

        assertThat(endorse(second).status()).isEqualTo(409);
    }

    @Test
    void anotherLoginOfTheFirstSignerCannotEndorse() {
        Client between = Client.user("surveyor");
        aliases.join(List.of(UUID.fromString(first.id()), UUID.fromString(between.id())));
        aliases.join(List.of(UUID.fromString(between.id()), UUID.fromString(second.id())));
        Ships.approve(first, dossier, 1);

        assertThat(endorse(second).json(409).get("detail").asText()).startsWith("You gave the first signature");
    }

    @Test
    void whoeverSubmittedARevisionCannotEndorseIt() {
        dossier = Ships.submit(second, Ships.bulkCarrier());
        Ships.approve(first, dossier, 1);

        assertThat(endorse(second).json(409).findValuesAsText("code")).contains("own-submission");
    }

    @Test
    void aDayOfAssignmentCommentsTwoSignaturesAndASisterInTheBrowser() {
        try (Chromium chromium = Chromium.start()) {
            Page surveyor = chromium.signIn(second.login(), Visitor.PASSWORD);
            surveyor.navigate(dossier);
            Chromium.press(surveyor, "Assign");
            Chromium.part(surveyor, "comments");
            surveyor.locator("[name=about]").selectOption("input /mainEngines/0/mcrKw");
            surveyor.getByLabel("New comment").fill("<b>Is this the rating on the certificate?</b>");
            Chromium.press(surveyor, "Open comment");
            surveyor.navigate("/queue?assignee=me");
            assertThat(surveyor.locator("tbody").innerText()).contains("Comment open", second.login());
            chromium.inspect(surveyor, "queue-mine");

            Page planner = chromium.signIn(yard.login(), Visitor.PASSWORD);
            chromium.inspect(planner, "yard-awaited");
            Chromium.click(planner, planner.locator("#awaiting a"));
            Chromium.part(planner, "comments");
            assertThat(planner.locator("#comments").innerText()).contains("<b>Is this", "Main engine 1");
            planner.getByLabel("Reply to comment 1").fill("It is.");
            Chromium.press(planner, "Reply");
            planner.navigate("/dossiers");
            assertThat(planner.locator("#awaiting").count()).isZero();

            surveyor.navigate(dossier);
            Chromium.part(surveyor, "comments");
            chromium.inspect(surveyor, "dossier-commented");
            Chromium.press(surveyor, "Close comment 1");
            Ships.approve(first, dossier, 1);
            surveyor.navigate(dossier);
            Chromium.part(surveyor, "decisions");
            surveyor.getByLabel("Reason for the second signature").fill("Agreed.");
            chromium.inspect(surveyor, "dossier-signed-once");
            Chromium.press(surveyor, "Endorse, and issue the statement");
            assertThat(surveyor.locator("#decisions").innerText())
                    .contains(first.login() + ", endorsed by " + second.login());

            planner.navigate(dossier);
            Chromium.part(planner, "sisters");
            planner.locator("#sisters summary").click();
            planner.getByLabel("Hull number").fill("S-2");
            Chromium.press(planner, "Submit the sister");
            assertThat(planner.locator("#lead").innerText()).contains("S-2");
            chromium.inspect(planner, "dossier-sister");
        }
    }
}
