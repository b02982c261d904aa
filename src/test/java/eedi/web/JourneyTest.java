package eedi.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static eedi.web.Chromium.click;
import static eedi.web.Chromium.follow;
import static eedi.web.Chromium.part;
import static eedi.web.Chromium.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import eedi.api.Ships;
import eedi.intake.workbook.DossierWorkbook;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A yard and a surveyor take a ship from the form to its statement, in Chromium. */
@QuarkusTest
class JourneyTest extends InChromium {
    private static final String MARKUP = "<img src=x onerror=alert(1)> \"A&B\" </title>{name}";

    private Page as(String role) {
        return chromium.signIn(Visitor.user(role, null).login(), Visitor.PASSWORD);
    }

    private static Locator field(Page page, String pointer) {
        return page.locator("[name='" + pointer + "']");
    }

    private static FilePayload file(String name, String text) {
        return new FilePayload(name, "application/octet-stream", text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aShipNamedWithMarkupIsReturnedRevisedApprovedAndChecked() {
        String imoNumber = Ships.imoNumber(Ships.bulkCarrier());
        Page yard = as("yard");
        follow(yard, "New dossier");
        follow(yard, "Bulk carrier, the IACS PR 38 sample");
        field(yard, "/ship/name").fill(MARKUP);
        field(yard, "/ship/imoNumber").fill(imoNumber);
        field(yard, "/ship/owner").fill("현대 해운 大連 さくら Çelik");
        field(yard, "/mainEngines/0/mcrKw").fill("9200 horses");
        press(yard, "Submit for verification");
        assertThat(field(yard, "/mainEngines/0/mcrKw")).hasAttribute("aria-invalid", "true");
        assertThat(field(yard, "/mainEngines/0/mcrKw")).hasValue("9200 horses");
        assertThat(field(yard, "/ship/name")).hasValue(MARKUP);
        chromium.inspect(yard, "form-refused");
        field(yard, "/mainEngines/0/mcrKw").fill("9200");
        field(yard, "/mainEngines/0/mcrKw").press("Enter");
        assertThat(yard.locator(".verdict")).hasText("Compliant");
        assertThat(yard.locator(".figures")).containsText("5.05");
        chromium.inspect(yard, "form-checked");
        press(yard, "Submit for verification");
        assertThat(yard.locator("h1")).hasText(MARKUP);

        Page surveyor = as("surveyor");
        surveyor.getByLabel("Name, hull or IMO number, or yard").fill(imoNumber);
        press(surveyor, "Search");
        follow(surveyor, MARKUP);
        surveyor.waitForDownload(() -> surveyor.getByText("Draft statement").click())
                .saveAs(Path.of("target/screenshots/statement-draft.pdf"));
        part(surveyor, "decisions");
        surveyor.getByLabel("Reason, or comments for the yard")
                .fill("State the <b>cargo volume</b>, and attach the file.");
        press(surveyor, "Return with comments");

        yard.reload();
        assertThat(yard.locator(".gate")).containsText("State the <b>cargo volume</b>");
        chromium.inspect(yard, "dossier-returned");
        follow(yard, "Submit a revision");
        follow(yard, "Start from revision 1");
        field(yard, "/ship/cargoVolumeM3").fill("70000");
        press(yard, "Submit for verification");
        part(yard, "documents");
        yard.locator("[name=kind]").selectOption("technical-file");
        yard.locator("[name=file]").setInputFiles(file("기술 file.pdf", "The technical file"));
        press(yard, "Attach");
        assertThat(yard.locator("#documents")).containsText("기술 file.pdf");
        follow(yard, "Dossiers");
        chromium.inspect(yard, "dossiers");

        surveyor.reload();
        assertThat(surveyor.locator("#revisions")).containsText("70,000 m³");
        approveWithWaivers(surveyor);
        assertThat(surveyor.locator(".gate")).containsText("Statement EEDI/");
        Path statement = Path.of("target/screenshots/statement.pdf");
        surveyor.waitForDownload(
                        () -> surveyor.locator("a.button:text-is('Statement')").click())
                .saveAs(statement);

        Page holder = chromium.anonymous();
        holder.navigate(Printed.read(statement).qrCode());
        assertThat(holder.locator("h1")).hasText("Genuine and valid");
        chromium.inspect(holder, "check");
        part(surveyor, "decisions");
        surveyor.getByText("Withdraw statement").click();
        surveyor.getByLabel("Reason for the withdrawal").fill("The test report was altered.");
        press(surveyor, "Withdraw the approval");
        holder.reload();
        assertThat(holder.locator("h1")).hasText("Genuine, but no longer valid");
    }

    private static void approveWithWaivers(Page page) {
        part(page, "decisions");
        page.getByLabel("Reason, or comments for the yard").fill("In order.");
        press(page, "Approve revision 2");
        assertThat(page.locator("[role=alert]")).containsText("Nothing was saved");
        assertThat(page.locator("#decision")).isVisible();
        part(page, "documents");
        for (Locator waiver : page.locator("#documents .waive").all()) {
            waiver.locator("summary").click();
            waiver.locator("textarea").fill("Seen at the yard.");
        }
        part(page, "points");
        // Each tick reloads the page, and what was typed must outlast that.
        while (page.getByText("Tick off").count() > 0) {
            page.getByText("Tick off").first().click();
            click(page, page.locator("#points details[open] button"));
        }
        part(page, "decisions");
        assertThat(page.getByLabel("Reason, or comments for the yard")).hasValue("In order.");
        press(page, "Approve revision 2");
        assertThat(page.locator("main")).containsText("Seen at the yard.");
        press(page, "Go back");
        press(page, "Approve revision 2");
        press(page, "Confirm the approval");
    }

    @Test
    void theFormOffersWhatTheShipNeedsAndTakesALongPowerTable() {
        Page yard = as("yard");
        yard.navigate("/new/form");
        assertThat(yard.locator("#part-lngCargo")).isHidden();
        field(yard, "/ship/type").selectOption("lng-carrier");
        assertThat(yard.locator("#part-lngCargo")).isVisible();
        assertThat(field(yard, "/ship/csr")).isHidden();
        field(yard, "/ship/name").fill("Half typed");
        click(yard, yard.locator("[value='add /mainEngines/0/sfc']"));
        assertThat(field(yard, "/mainEngines/0/sfc/1/loadPct")).isFocused();

        String rows = IntStream.rangeClosed(1, 600)
                .mapToObj(i -> "A;Pump " + i + ";2,5;0,8;1;1\n")
                .collect(Collectors.joining());
        yard.locator("#part-powerTable > summary").click();
        yard.locator("[name=table]").setInputFiles(file("loads.csv", "Group;Description;Pr;kl;kd;kt\n" + rows));
        press(yard, "Import rows");
        field(yard, "/powerTable/loads/0/ratedKw").fill("127.5");
        press(yard, "Later rows");
        field(yard, "/powerTable/loads/30/kl").fill("80");
        press(yard, "Earlier rows");
        press(yard, "Check");
        assertThat(field(yard, "/powerTable/loads/30/kl")).hasAttribute("aria-invalid", "true");
        chromium.inspect(yard, "form-power-table");
        Assertions.assertThat(yard.locator(".scroll:has(> .loads)").evaluate("e => e.scrollWidth - e.clientWidth"))
                .as("pixels of the power table that are cut off")
                .isEqualTo(0);
        field(yard, "/powerTable/loads/30/kl").fill("0.8");
        press(yard, "Submit for verification");
        assertThat(yard.locator("h1")).hasText("Half typed");
        assertThat(yard.locator("#loads footer")).containsText("Electric load 1,300");
    }

    @Test
    void anUploadIsCheckedInPlaceAndThenSubmitted() {
        Page yard = as("yard");
        follow(yard, "New dossier");
        yard.locator("[name=file]").setInputFiles(file("ship.json", "{\"ship\": {\"deadweigthT\": 5}}"));
        press(yard, "Check");
        assertThat(yard.locator("#checked")).containsText("deadweightT");
        byte[] workbook = DossierWorkbook.write(Examples.named("passenger-ship").dossier());
        yard.locator("[name=file]").setInputFiles(new FilePayload("ship.xlsx", "application/octet-stream", workbook));
        press(yard, "Check");
        assertThat(yard.locator("#checked .verdict")).hasText("No requirement");
        chromium.inspect(yard, "upload-checked");
        press(yard, "Submit for verification");
        assertThat(yard.locator("h1")).hasText("Example Aurora");
    }
}
