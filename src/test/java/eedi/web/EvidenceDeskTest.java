package eedi.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static eedi.web.Chromium.click;
import static eedi.web.Chromium.follow;
import static eedi.web.Chromium.press;

import com.microsoft.playwright.Page;
import eedi.api.Client;
import eedi.api.Ships;
import eedi.pdf.Papers;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** A surveyor checks a ship's inputs against its documents, in Chromium. */
@QuarkusTest
class EvidenceDeskTest {
    private static final String TECHNICAL_FILE = """
            @h2{page-break-before:always}
            # EEDI Technical File
            |Ship type|Bulk carrier
            |Deadweight|82,000 t
            |Reference speed|14.4 kn
            ## Main engine
            |MCR|10,000 kW
            |SFC at 75% MCR|165 g/kWh
            """;
    private static final String NOX_FILE = """
            @h2{page-break-before:always}
            # NOx Technical File
            |Rated power|10,000 kW
            |Test cycle|E3
            ## Test report
            |Power (%)|100|75|50|25
            |Specific fuel consumption (g/kWh)|174.2|171.0|167.0|205.0
            """;

    private static void attach(Client yard, String dossier, String kind, String name, byte[] file) {
        yard.post(dossier + "/documents?kind=" + kind + "&fileName=" + name, file)
                .json(201);
    }

    private static void key(Page page, String key) {
        page.waitForLoadState();
        String before = page.url();
        page.keyboard().press(key);
        page.waitForURL(url -> !url.equals(before));
    }

    @Test
    void aSurveyorChecksInputsByKeyAndAnAuditorFollowsThem() throws IOException {
        Client yard = Client.user("yard");
        Client surveyor = Visitor.user("surveyor", null);
        String dossier = Ships.submit(yard, Ships.bulkCarrier());
        attach(yard, dossier, "technical-file", "technical.pdf", Papers.pdf(TECHNICAL_FILE));
        attach(yard, dossier, "nox-technical-files", "nox.pdf", Papers.pdf(NOX_FILE));
        attach(yard, dossier, "other", "torn.pdf", "%PDF-1.7 and no more".getBytes(StandardCharsets.UTF_8));
        try (Chromium chromium = Chromium.start()) {
            Page page = chromium.signIn(surveyor.login(), Visitor.PASSWORD);
            page.waitForCondition(() ->
                    !surveyor.all(dossier + "/revisions/1/inputs", "evidence").contains("reading"));
            page.navigate(dossier);
            assertThat(page.locator(".gate")).containsText("171 g/kWh on page 2 of nox.pdf");
            assertThat(page.locator("#inputs header")).containsText("0 of ");
            assertThat(page.locator("#documents")).containsText("damaged");
            Chromium.part(page, "inputs");
            chromium.inspect(page, "desk-dossier");

            follow(page, "Open the evidence desk");
            assertThat(page.locator(".desk-page rect")).hasCount(1);
            key(page, "c");
            key(page, "c");
            key(page, "c");
            assertThat(page.locator(".desk-inputs h2")).containsText("3 of ");
            assertThat(page.locator("#chosen")).containsText("SFC at 75% load: 165 g/kWh");
            assertThat(page.locator(".desk-claim")).containsText("The document gives 171 g/kWh");
            assertThat(page.locator(".desk-page rect.differing")).isInViewport();
            chromium.inspect(page, "desk-differs");
            citeByHand(chromium, page);

            page.navigate(dossier);
            assertThat(page.locator("#inputs header")).containsText("4 of ");
            assertThat(page.locator(".gate")).not().containsText("nox.pdf");

            Page auditor = chromium.signIn(Visitor.user("auditor", null).login(), Visitor.PASSWORD);
            auditor.navigate(dossier + "/revisions/1/trace?of=V_ref");
            assertThat(auditor.locator(".inputs")).containsText("Checked by " + surveyor.login());
            follow(auditor, "page 1 of technical.pdf");
            assertThat(auditor.locator(".desk-page rect")).hasCount(1);
            assertThat(auditor.locator("[data-key=c]")).hasCount(0);
            auditor.setViewportSize(420, 860);
            chromium.inspect(auditor, "desk-narrow");
        }
    }

    private static void citeByHand(Chromium chromium, Page page) {
        key(page, "ArrowLeft");
        assertThat(page.locator(".desk-page rect")).hasCount(0);
        page.getByLabel("Document", new Page.GetByLabelOptions().setExact(true))
                .selectOption("torn.pdf (Other supporting document)");
        assertThat(page.locator(".desk-page")).containsText("damaged");
        chromium.inspect(page, "desk-damaged");
        click(page, page.locator(".place").last());
        page.locator("#page").fill("1");
        press(page, "Open");
        // The remark's own letters are no keys.
        page.getByLabel("Remark").pressSequentially("Corrected <b>to ISO</b>");
        press(page, "Checked on page 1");
        key(page, "k");
        assertThat(page.locator(".desk-claim"))
                .containsText("against page 1 of technical.pdf. Corrected <b>to ISO</b>");
    }
}
