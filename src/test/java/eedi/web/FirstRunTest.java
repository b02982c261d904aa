package eedi.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static eedi.web.Chromium.click;
import static eedi.web.Chromium.follow;
import static eedi.web.Chromium.part;
import static eedi.web.Chromium.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import eedi.api.Client;
import eedi.pdf.Papers;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/**
 * Each role does its whole job in Chromium, from the first sign-in to the flag's history. Run alone, it starts from an empty
 * database; it uses nothing that another test may have left. Its pictures and papers are target/screenshots/first-run-*.
 */
@QuarkusTest
@TestProfile(CautiousSociety.class)
class FirstRunTest {
    private static final String SHIP = "Example Pioneer";
    private static final String TECHNICAL_FILE = """
            @h2{page-break-before:always}
            # EEDI technical file
            |Name of ship|Example Pioneer
            |Hull no.|F-1
            |IMO number|0000012
            |Flag|Tuvalu
            |Owner|Example Shipping
            |Type of ship|Bulk carrier
            |Date of building contract|2016-03-01
            |Date of delivery|2018-06-01
            |Deadweight|82,000 t
            |Gross tonnage|44,000
            |Reference speed|14.4 kn
            ## Main engine
            |MCR|10,000 kW
            |Test cycle|E3
            |Fuel type|Diesel oil
            |SFC at 75% MCR|165 g/kWh
            ### Auxiliary engines
            |Number of sets|3
            |MCR|700 kW
            |Test cycle|D2
            |Fuel type|Diesel oil
            |SFC at 50% MCR|210 g/kWh
            """;
    private static final String NOX_FILE = """
            # NOx Technical File
            ### Main engine
            |Rated power|10,000 kW
            |Test cycle|E3
            |SFC at 75% MCR|168 g/kWh
            """;

    private Chromium chromium;

    @Test
    void aSocietyGoesFromAnEmptyServiceToItsFirstStatement() throws IOException {
        Client admin = Visitor.user("admin", null);
        try (Chromium started = Chromium.start()) {
            chromium = started;
            setUp(signIn(admin.login()));
            Page surveyor = signIn("first-surveyor");
            Page yard = signIn("yard-planner");
            submit(yard);
            review(surveyor);
            revise(yard);
            approve(surveyor);
            endorse(signIn("second-surveyor"));
            check(papers(yard));
            audit(signIn("internal-auditor"));
            lookBack(signIn("registry-officer"));
        }
        // The operator's setting prevails over the address that was typed.
        Assertions.assertThat(admin.get("/society").json(200).valueStream().map(value -> value.asText()))
                .containsExactly("Example Register", "Busan", "http://eedi.example.org");
    }

    private Page signIn(String login) {
        return chromium.signIn(login, Visitor.PASSWORD);
    }

    /** An inspection takes seconds, so a page that another test inspects is only pictured. */
    private void look(Page page, String name) {
        if (List.of("welcome", "draft", "returned", "chain").contains(name)) {
            chromium.inspect(page, "first-run-" + name);
        } else {
            Chromium.picture(page, "first-run-" + name);
        }
    }

    private static Locator field(Page page, String name) {
        return page.locator("[name='" + name + "']");
    }

    private static FilePayload pdf(String name, String markup) throws IOException {
        return new FilePayload(name, "application/pdf", Papers.pdf(markup));
    }

    private void setUp(Page page) {
        look(page, "welcome");
        page.getByLabel("Name of the society").fill("Example Register");
        page.getByLabel("Place of issue").fill("Busan");
        page.getByLabel("Public address").fill("https://other.example.org");
        press(page, "Save");
        addUser(page, "Yard planner", "yard", Map.of("newOrganisation", "First Yard"));
        addUser(page, "First surveyor", "surveyor", Map.of());
        addUser(page, "Second surveyor", "surveyor", Map.of());
        addUser(page, "Internal auditor", "auditor", Map.of());
        addUser(page, "Registry officer", "flag", Map.of("flag", "TV"));
        look(page, "users");
    }

    private static void addUser(Page page, String name, String role, Map<String, String> others) {
        field(page, "name").fill(name);
        field(page, "role").selectOption(role);
        others.forEach((field, text) -> field(page, field).fill(text));
        field(page, "password").fill(Visitor.PASSWORD);
        press(page, "Add user");
        assertThat(page.locator("h1")).hasText(name);
        assertThat(page.locator("main")).not().containsText("First token");
        follow(page, "Users");
    }

    private void submit(Page page) throws IOException {
        look(page, "no-dossiers");
        follow(page, "New dossier");
        field(page, "pdf").setInputFiles(pdf("technical-file.pdf", TECHNICAL_FILE));
        press(page, "Draft from the PDF");
        field(page, "/ship/portOfRegistry").fill("Funafuti");
        field(page, "kind").selectOption("nox-technical-files");
        field(page, "document").setInputFiles(pdf("nox.pdf", NOX_FILE));
        field(page, "number").fill("NOx-7");
        field(page, "pdfNumber").fill("TF-1");
        field(page, "pdfDate").fill("2016-09-01");
        press(page, "Add to the draft");
        look(page, "draft");
        page.getByLabel("I have checked the values against the file").check();
        press(page, "Submit for verification");
        assertThat(page.locator("h1")).hasText(SHIP);
        part(page, "documents");
        List<String> kinds =
                List.of("lines-and-model", "power-curves", "tank-test-plan", "tank-test-report", "speed-calculation");
        for (String kind : kinds) {
            field(page, "kind").selectOption(kind);
            field(page, "file")
                    .setInputFiles(pdf(kind + ".pdf", "# " + kind + "\n" + "This is a cover sheet. ".repeat(9)));
            field(page, "number").fill("F-1/" + (kinds.indexOf(kind) + 1));
            field(page, "date").fill("2016-09-05");
            press(page, "Attach");
        }
        look(page, "documents");
    }

    private void review(Page page) {
        follow(page, "Queue");
        follow(page, SHIP);
        press(page, "Assign");
        page.waitForCondition(() -> {
            page.reload();
            return !page.locator("#inputs").textContent().contains("eing read");
        });
        part(page, "inputs");
        follow(page, "See the page");
        assertThat(page.locator(".desk-claim")).containsText("The document gives 168 g/kWh");
        look(page, "desk");
        follow(page, SHIP + ", revision 1");
        part(page, "comments");
        field(page, "about").selectOption("input /mainEngines/0/sfc/0/gPerKwh");
        page.getByLabel("New comment").fill("The test report gives 168 g/kWh.");
        press(page, "Open comment");
        part(page, "decisions");
        page.getByLabel("Reason, or comments for the yard").fill("Please correct the consumption.");
        press(page, "Return with comments");
    }

    private void revise(Page page) {
        follow(page, "Dossiers");
        click(page, page.locator("#awaiting a"));
        follow(page, "1 comment is open");
        look(page, "returned");
        follow(page, "Submit a revision");
        follow(page, "Start from revision 1");
        field(page, "/mainEngines/0/sfc/0/gPerKwh").fill("168");
        page.getByLabel("Your reply to comment 1").fill("Corrected.");
        page.getByLabel("What has changed").fill("The main engine's consumption.");
        look(page, "revising");
        press(page, "Submit for verification");
    }

    /** The technical file still gives the first figure, so the surveyor has to say which page holds. */
    private void approve(Page page) {
        follow(page, "Queue");
        follow(page, SHIP);
        part(page, "comments");
        assertThat(page.locator("#comments")).containsText("Corrected.");
        look(page, "answered");
        press(page, "Close comment 1");
        part(page, "inputs");
        follow(page, "See the page");
        click(page, page.locator(".place:has-text('nox.pdf')"));
        page.getByLabel("Remark").fill("The test report prevails.");
        press(page, "Checked on page 1");
        follow(page, SHIP + ", revision 2");
        part(page, "points");
        while (page.getByText("Tick off").count() > 0) {
            page.getByText("Tick off").first().click();
            click(page, page.locator("#points details[open] button"));
        }
        assertThat(page.locator(".gate")).containsText("Nothing blocks approval");
        look(page, "points");
        part(page, "decisions");
        page.getByLabel("Reason, or comments for the yard").fill("In order.");
        press(page, "Approve revision 2");
    }

    private void endorse(Page page) {
        follow(page, SHIP);
        follow(page, "A second signature is awaited");
        page.getByLabel("Reason for the second signature").fill("Agreed.");
        look(page, "endorsing");
        press(page, "Endorse, and issue the statement");
    }

    private Printed papers(Page page) {
        page.reload();
        look(page, "approved");
        Assertions.assertThat(download(page, "report").text())
                .contains("Funafuti", "The test report prevails.", "The test report gives 168 g/kWh.")
                .contains("First signature First surveyor", "6. Propeller model");
        Assertions.assertThat(download(page, "technical-file").text())
                .contains("Port of registry Funafuti", "168 g/kWh");
        Assertions.assertThat(download(page, "iee-supplement").text()).contains(SHIP, "Identification number TF-1");
        Printed statement = download(page, "statement");
        Assertions.assertThat(statement.pages())
                .singleElement()
                .asString()
                .contains("Example Register", "Busan", "Port of registry Funafuti", "F-1/4, 2016-09-05")
                .contains("Signature of the verifier Second surveyor", "First signature: First surveyor")
                .contains("EEDI technical file TF-1, 2016-09-01", "NOx technical files NOx-7")
                .doesNotContain("waiver");
        return statement;
    }

    private static Printed download(Page page, String paper) {
        Path file = Path.of("target/screenshots/first-run-" + paper + ".pdf");
        page.waitForDownload(
                        () -> page.locator(".title a[href$='/" + paper + "']").click())
                .saveAs(file);
        return Printed.read(file);
    }

    /** The code names the public address, so only its path is opened here. */
    private void check(Printed statement) {
        Page holder = chromium.anonymous();
        holder.navigate(URI.create(statement.qrCode()).getPath());
        assertThat(holder.locator("h1")).hasText("Genuine and valid");
        assertThat(holder.locator("main")).containsText("Example Register");
        look(holder, "check");
    }

    private void audit(Page page) {
        page.getByLabel("Submitted or decided by").fill("second-surveyor");
        press(page, "Search");
        follow(page, SHIP);
        page.locator(".headline a.figure").first().click();
        for (String step :
                List.of("CO2 in all", "CO2 from propulsion", "CO2 rate of the main", "Main engine consumption")) {
            page.locator(".drawer summary:has-text('" + step + "')").first().click();
        }
        assertThat(page.locator(".drawer")).containsText("Checked by first-surveyor");
        page.locator(".drawer a:has-text('page 1 of nox.pdf')").scrollIntoViewIfNeeded();
        look(page, "chain");
        page.keyboard().press("Escape");
        follow(page, "Timeline");
        look(page, "timeline");
        follow(page, "Audit log");
        press(page, "Check the record against the log");
        assertThat(page.locator(".verdict")).hasText("The record is whole");
        assertThat(page.locator("#entries tr:has-text('Revision 2 approved')").first())
                .containsText(SHIP);
        look(page, "log");
    }

    private void lookBack(Page page) {
        assertThat(page.locator("tbody .status")).hasText("Valid");
        follow(page, SHIP);
        assertThat(page.locator("ol")).containsText("Revision 2 approved");
        assertThat(page.locator("main")).not().containsText("The test report");
        look(page, "flag");
    }
}
