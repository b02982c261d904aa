package eedi.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static eedi.web.Chromium.follow;
import static eedi.web.Chromium.press;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import eedi.intake.Samples;
import eedi.intake.YardTables;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** A yard says how its own load balance is read, in Chromium. */
@QuarkusTest
class MappingPageTest {
    private static final String TABLE = """
            Consumer,Sets,Input (kW),Cx,Mode 1,,,Mode 2,,
            ,,,,Running,L.F. (%),kW,Running,L.F. (%),kW
            Cooling pump <img src=x onerror=alert(1)>,3,50,7,1,40,20,2,90,90
            공조 장치,2,150,4,1,50,75,2,80,240
            Car deck fans,4,25,7,4,80,80,2,80,40
            Lamps,1,200,2,1,50,100,1,80,160
            Total,,,,,,275,,,530
            """;

    private static void choose(Page page, String table) {
        follow(page, "New dossier");
        page.locator("[name=file]")
                .setInputFiles(
                        new FilePayload("ferry.json", "application/json", YardTables.resource("files/ferry.json")));
        page.locator("[name=table]").setInputFiles(new FilePayload("loads.csv", "text/csv", Samples.utf8(table)));
    }

    @Test
    void aRefusedTableIsMappedSubmittedAndRemembered() {
        try (Chromium chromium = Chromium.start()) {
            Page yard = chromium.signIn(Visitor.user("yard", null).login(), Visitor.PASSWORD);
            choose(yard, TABLE);
            press(yard, "Submit for verification");
            assertThat(yard.locator(".notice.bad")).containsText("Mode 2");
            assertThat(yard.locator("#total")).hasText("No total yet");
            assertThat(yard.getByLabel("Column D")).hasAttribute("aria-invalid", "true");
            chromium.inspect(yard, "mapping-asked");

            yard.getByLabel("Normal sea-going is").selectOption("Mode 2");
            yard.getByLabel("Column D").selectOption("unused");
            yard.getByLabel("Network loss, %").fill("five");
            press(yard, "Update the total");
            assertThat(yard.getByLabel("Network loss, %")).hasAttribute("aria-invalid", "true");
            yard.getByLabel("Network loss, %").fill("");
            press(yard, "Update the total");
            assertThat(yard.locator("#total")).containsText("530.0 kW");
            assertThat(yard.getByLabel("Row 5")).containsText("Suggested: N Cargo");
            chromium.inspect(yard, "mapping-read");

            yard.getByLabel("Confirm the suggested groups").check();
            yard.getByLabel("Row 5").selectOption("E");
            press(yard, "Check");
            assertThat(yard.locator("#loads footer")).containsText("530");
            press(yard, "Submit for verification");
            assertThat(yard.locator("#loads")).containsText("Engine-room ventilation");
            Chromium.part(yard, "revisions");
            follow(yard, "How the power table was read");
            assertThat(yard.locator("main")).containsText("Said by the submitter");
            chromium.inspect(yard, "mapping-recorded");

            choose(yard, TABLE.replace("Lamps,1,200,2,1,50,100,1,80,160\nTotal,,,,,,275,,,530\n", ""));
            press(yard, "Preview the power table");
            assertThat(yard.locator("#total")).containsText("370.0 kW");
        }
    }
}
