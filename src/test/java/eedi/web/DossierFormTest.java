package eedi.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static eedi.web.Chromium.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import eedi.api.Client;
import eedi.api.Ships;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Drafts, replies and pasting in the dossier form, in Chromium. */
@QuarkusTest
class DossierFormTest extends InChromium {
    private static final String PASTE = """
            (cell, text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", text);
              cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
            }""";
    private static final String CHOOSE_LARGE_FILE = """
            input => {
              const chosen = new DataTransfer();
              chosen.items.add(new File([new Uint8Array(70 << 20)], "lines.pdf"));
              input.files = chosen.files;
              input.dispatchEvent(new Event("change", { bubbles: true }));
            }""";

    private Client yard;
    private Page page;

    @BeforeEach
    void aYard() {
        yard = Visitor.user("yard", null);
        page = chromium.signIn(yard.login(), Visitor.PASSWORD);
    }

    private Locator field(String name) {
        return page.locator("[name='" + name + "']");
    }

    @Test
    void aRevisionIsDraftedBesideItsCommentsAndSubmittedLaterWithItsDocument() {
        String dossier = Ships.submit(yard, Ships.bulkCarrier());
        Client surveyor = Visitor.user("surveyor", null);
        surveyor.post(
                        dossier + "/comments",
                        Map.of("text", "The stability file says 55,100 t.", "pointer", "/ship/deadweightT"))
                .json(201);
        page.navigate("/new/form?dossier=" + Ships.id(dossier));
        assertThat(page.locator("#part-ship")).containsText("The stability file says");
        field("/ship/deadweightT").fill("55100");
        field("reply-1").fill("Corrected.");
        field("note").fill("The deadweight.");
        field("document")
                .setInputFiles(
                        new FilePayload("stability.txt", "text/plain", "55,100 t".getBytes(StandardCharsets.UTF_8)));
        press(page, "Add to the draft");
        chromium.inspect(page, "form-draft");
        String draft = page.url();
        Assertions.assertThat(List.of(surveyor, Visitor.user("yard", null)))
                .allMatch(other ->
                        Visitor.of(other).get(draft.replaceFirst("&.*", "")).statusCode() == 404);
        Assertions.assertThat(yard.all(dossier + "/documents")).isEmpty();

        page.navigate("/dossiers");
        Chromium.click(page, page.locator("#drafts a"));
        press(page, "Submit for verification");

        assertThat(page.locator("#revisions")).containsText("The deadweight.");
        assertThat(page.locator("#comments")).containsText("Corrected.");
        Assertions.assertThat(yard.all(dossier + "/documents", "fileName")).containsExactly("stability.txt");
        Assertions.assertThat(yard.get(dossier)
                        .json(200)
                        .at("/dossier/ship/deadweightT")
                        .asInt())
                .isEqualTo(55_100);
        Assertions.assertThat(Visitor.of(yard).get("/dossiers").body()).doesNotContain("Not yet submitted");
    }

    @Test
    void aRangeIsPastedWithNoReloadAndAFindingLeadsToItsRow() {
        page.navigate("/new/form?example=bulk-carrier");
        page.evaluate("window.stillHere = true");
        field("/mainEngines/0/sfc/0/loadPct").evaluate(PASTE, "50\t174\r\n75\t171\r\n100\t176\r\n");
        assertThat(field("/mainEngines/0/sfc/2/gPerKwh")).hasValue("176");
        field("/mainEngines/0/sfc/0/gPerKwh").evaluate(PASTE, "1\t2");
        assertThat(page.locator("[role=alert]")).containsText("Nothing was pasted");
        assertThat(field("/mainEngines/0/sfc/0/gPerKwh")).hasValue("174");

        page.locator("#part-powerTable").evaluate("part => part.open = true");
        Chromium.click(page, page.locator("[value='add /powerTable/loads']"));
        page.locator("table.loads [name$='/group']")
                .first()
                .evaluate(PASTE, "B\tPump\n".repeat(30) + "Z\tFirst\n" + "B\tPump\n".repeat(30) + "Y\tSecond");
        assertThat(field("/powerTable/loads/24/description")).hasValue("Pump");
        press(page, "Check");
        Chromium.click(page, page.locator("[value^='row /powerTable/loads/61']").first());
        assertThat(field("/powerTable/loads/61/description")).hasValue("Second");
        Assertions.assertThat(page.evaluate("window.stillHere")).isEqualTo(true);

        field("document").evaluate(CHOOSE_LARGE_FILE);
        assertThat(page.locator(".oversize")).containsText("lines.pdf has 70 MB, and the limit is 50 MB");
    }
}
