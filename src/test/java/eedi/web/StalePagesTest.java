package eedi.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static eedi.web.Chromium.follow;
import static eedi.web.Chromium.part;
import static eedi.web.Chromium.press;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import eedi.api.Client;
import eedi.api.Ships;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Pages that were left open while the dossier moved on, and the ways back from a mistake, in Chromium. */
@QuarkusTest
class StalePagesTest extends InChromium {
    private Client yardProgram;
    private Page yard;
    private ObjectNode ship;
    private String dossier;

    @BeforeEach
    void aSubmittedShip() {
        yardProgram = Visitor.user("yard", null);
        yard = chromium.signIn(yardProgram.login(), Visitor.PASSWORD);
        ship = Ships.bulkCarrier();
        dossier = Ships.submit(yardProgram, ship);
    }

    @Test
    void aSurveyorIsShownWhatChangedAndWhichShipWouldBeSuperseded() {
        Client program = Visitor.user("surveyor", null);
        yardProgram
                .post(dossier + "/documents?kind=technical-file&fileName=file.pdf", "In time")
                .json(201);
        program.post(dossier + "/survey-points", Map.of("point", "review-documents", "date", "2017-01-05"))
                .json(201);
        Ships.approve(program, dossier, 1);
        yardProgram
                .post(dossier + "/documents?kind=power-curves&fileName=late.pdf", "Late")
                .json(201);
        yardProgram.post(dossier + "/revisions", Ships.bulkCarrier()).json(201);
        Page surveyor = chromium.signIn(program.login(), Visitor.PASSWORD);

        surveyor.navigate(dossier + "/revisions/1");
        assertThat(surveyor.locator("#documents")).containsText("As they stood at the approval");
        assertThat(surveyor.locator("#documents")).containsText("Attached after approval");
        assertThat(surveyor.locator("#points")).containsText("Done");
        chromium.inspect(surveyor, "dossier-as-it-stood");

        surveyor.navigate(dossier);
        assertThat(surveyor.locator("#decision")).containsText("IMO " + Ships.imoNumber(ship));
        assertThat(surveyor.locator("#points")).containsText("Lapsed");
        yardProgram
                .post(dossier + "/documents?kind=other&fileName=slipped-in.pdf", "Unread")
                .json(201);
        part(surveyor, "decisions");
        surveyor.getByLabel("Reason, or comments for the yard").fill("In order.");
        press(surveyor, "Approve revision 2");
        assertThat(surveyor.locator("[role=alert]")).containsText("slipped-in.pdf");
        assertThat(surveyor.getByLabel("Reason, or comments for the yard")).hasValue("In order.");
        chromium.inspect(surveyor, "dossier-stale");
    }

    @Test
    void aFormNeitherOverwritesAnotherTabsRevisionNorIsSubmittedBlank() {
        yard.navigate("/new/form?dossier=" + Ships.id(dossier));
        yardProgram.post(dossier + "/revisions", ship).json(201);
        press(yard, "Check");
        press(yard, "Submit for verification");
        assertThat(yard.locator("[role=alert]")).containsText("the latest is revision 2");

        yard.navigate("/new/form");
        press(yard, "Submit for verification");
        assertThat(yard.locator("[role=alert]")).containsText("blank");
        Assertions.assertThat(yardProgram.all("/dossiers", "revision")).containsExactly("2");
    }

    @Test
    void aYardMarksAFileAsWrongAndRetracts() {
        yard.navigate(dossier + "#documents");
        yard.locator("[name=file]").setInputFiles(new FilePayload("wrong.pdf", "application/pdf", new byte[] {1}));
        yard.getByLabel("Its number").fill("TF-1");
        yard.getByLabel("Its revision").fill("A");
        press(yard, "Attach");
        assertThat(yard.locator("#documents")).containsText("TF-1, rev. A");
        yard.getByText("Mark as wrong").click();
        yard.getByLabel("What is wrong with this file").fill("Of another ship.");
        chromium.inspect(yard, "document-wrong");
        press(yard, "Take it out of the verification");
        assertThat(yard.locator("#documents")).containsText("Marked as wrong");

        part(yard, "decisions");
        yard.getByText("Retract revision 1").click();
        yard.getByLabel("Reason for retracting").fill("Sent too early.");
        press(yard, "Take it back");
        assertThat(yard.locator(".gate")).containsText("Retracted by");
    }

    @Test
    void aShipWithNoDesignStageIsOfferedNoComparisonWithOne() {
        String built = Ships.submit(yardProgram, Ships.atStage(Ships.bulkCarrier(), "final"));
        yard.navigate(built);
        assertThat(yard.getByText("Changes since the design stage")).hasCount(0);
        yard.navigate(built + "/revisions/1/changes");
        assertThat(yard.locator("main")).containsText("no design stage");

        yardProgram.post(dossier + "/revisions", Ships.atStage(ship, "final")).json(201);
        yard.navigate(dossier);
        part(yard, "revisions");
        follow(yard, "Changes since the design stage");
        assertThat(yard.locator("h1")).hasText("What changed");
    }
}
