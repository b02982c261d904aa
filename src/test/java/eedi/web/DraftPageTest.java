package eedi.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static eedi.web.Chromium.follow;
import static eedi.web.Chromium.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import eedi.pdf.Papers;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A yard drafts a dossier from its technical file and confirms it beside the pages, in Chromium. */
@QuarkusTest
class DraftPageTest {
    private static final String FILE = """
            @h2{page-break-before:always}
            # EEDI technical file
            |Name of ship|Example Trader
            |Type of ship|Bulk carrier
            |Deadweight|55,000 t
            |Reference speed|14.25 kn
            |Attained EEDI|5.35
            ## Main engine
            |MCR|9,200 kW
            |Fuel type|Diesel oil
            |SFC at 50% MCR|173 g/kWh
            |SFC at 75% MCR|171 g/kWh
            ### Auxiliary engines
            |Number of sets|3
            |MCR|650 kW
            |Fuel type|Diesel oil
            |SFC at 50% MCR|205 g/kWh
            ## Result
            |Attained EEDI|5.21
            """;

    private static void choose(Page page, String field, byte[] pdf) {
        page.locator("[name=" + field + "]").setInputFiles(new FilePayload("<b>file.pdf", "application/pdf", pdf));
    }

    private static Locator field(Page page, String pointer) {
        return page.locator(".field:has([name='" + pointer + "'])");
    }

    @Test
    void aTechnicalFileIsConfirmedBesideItsPagesAndNeverSubmittedUnseen() throws IOException {
        byte[] pdf = Papers.pdf(FILE);
        try (Chromium chromium = Chromium.start()) {
            Page yard = chromium.signIn(Visitor.user("yard", null).login(), Visitor.PASSWORD);
            follow(yard, "New dossier");
            choose(yard, "file", pdf);
            press(yard, "Submit for verification");
            assertThat(yard.locator(".notice.bad")).containsText("never verified or submitted unseen");
            choose(yard, "pdf", Arrays.copyOf(pdf, 90));
            press(yard, "Draft from the PDF");
            assertThat(yard.locator(".notice.bad")).containsText("damaged");
            chromium.inspect(yard, "draft-refused");

            choose(yard, "pdf", pdf);
            press(yard, "Draft from the PDF");
            assertThat(yard.locator(".headline")).containsText("5.21");
            assertThat(yard.locator("#drafted")).containsText("5.35 on page 1, and 5.21 on page 3");
            assertThat(yard.locator("[name='/declared/attainedEedi']")).hasValue("");
            field(yard, "/declared/attainedEedi").locator(".cite").last().click();
            assertThat(yard.locator("#page-number")).hasText("Page 3 of 3");
            field(yard, "/mainEngines/0/mcrKw").locator(".cite").click();
            assertThat(yard.locator("#page-number")).hasText("Page 2 of 3");
            assertThat(yard.locator("#source .quoted")).containsText("9,200 kW");
            assertThat(yard.locator("#source path")).isVisible();
            chromium.inspect(yard, "draft");
            press(yard, "Next page");
            assertThat(yard.locator("#page-number")).hasText("Page 3 of 3");

            yard.locator("[name='/ship/deadweightT']").fill("55100");
            Chromium.click(yard, yard.locator("[value='remove /mainEngines/0/sfc/0']"));
            assertThat(field(yard, "/ship/deadweightT").locator(".cite")).hasCount(0);
            assertThat(yard.locator("#page-number")).hasText("Page 3 of 3");
            assertThat(yard.locator("#part-mainEngines-0-sfc .cite")).hasCount(1);
            press(yard, "Save draft");
            follow(yard, "Dossiers");
            follow(yard, "Example Trader");
            assertThat(yard.locator("#drafted")).containsText("5.35 on page 1, and 5.21 on page 3");
            assertThat(field(yard, "/ship/deadweightT").locator(".cite")).hasCount(0);
            assertThat(yard.locator("#source img")).isVisible();
            yard.getByLabel("Attach the PDF to the dossier").uncheck();
            press(yard, "Save draft");
            assertThat(yard.getByLabel("Attach the PDF to the dossier")).not().isChecked();
            yard.getByLabel("Attach the PDF to the dossier").check();
            yard.locator("#part-mainEngines-0-sfc .cite").click();
            assertThat(yard.locator("#source .quoted")).containsText("171");

            press(yard, "Submit for verification");
            assertThat(yard.locator(".notice.bad")).containsText("tick the box");
            yard.getByLabel("I have checked the values against the file").check();
            yard.getByLabel("Date of the technical file").fill("2999-01-01");
            press(yard, "Submit for verification");
            assertThat(yard.locator(".notice.bad")).containsText("The date of the technical file: 2999-01-01");
            yard.getByLabel("Date of the technical file").fill("");
            press(yard, "Submit for verification");
            assertThat(yard.locator("h1")).containsText("Trader");
            assertThat(yard.locator("#documents a:has-text('file.pdf')")).hasCount(1);
        }
    }
}
