package eedi.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static eedi.web.Chromium.follow;
import static eedi.web.Chromium.part;
import static eedi.web.Chromium.press;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.Media;
import eedi.access.Role;
import eedi.api.Client;
import eedi.web.demo.Demo;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The demonstration as each role sees it, in Chromium. It leaves a picture of each page in target/screenshots. */
@QuarkusTest
class TourTest extends InChromium {
    private static Map<Role, Demo.Account> accounts;

    @Inject
    Demo demo;

    @BeforeEach
    void start() {
        accounts = accounts == null ? demo.prepare() : accounts;
    }

    private Page as(Role role) {
        return chromium.signIn(
                accounts.get(role).caller().login(), accounts.get(role).password());
    }

    private static void open(Page page, String list, String ship) {
        page.navigate(list + "?q=" + "Example+Shipyard");
        // Other tests submit the same examples, for yards of their own.
        Chromium.click(
                page,
                page.locator("tr:has-text('Example Shipyard')").getByText(ship).first());
    }

    @Test
    void aSurveyorFindsTheFigureThatDiffers() {
        Page page = as(Role.SURVEYOR);
        open(page, "/queue", "Example Boreas");
        page.waitForCondition(() -> {
            page.reload();
            return !page.locator("#inputs").textContent().contains("eing read");
        });
        assertThat(page.locator(".headline")).containsText("Compliant, with errors");
        Chromium.part(page, "inputs");
        chromium.inspect(page, "dossier-inputs");
        follow(page, "See the page");
        assertThat(page.locator(".desk-claim")).containsText("The document gives 183 g/kWh");
        assertThat(page.locator(".desk-page rect.differing").first()).isInViewport();
        chromium.inspect(page, "desk-demo");
        page.navigate("/queue?q=Example+Boreas");
        assertThat(page.locator("tr:has-text('Example Shipyard')"))
                .containsText(Pattern.compile("Compliant, with errors.*Input to check", Pattern.DOTALL));
    }

    @Test
    void aSurveyorSeesTheVerdictWhatBlocksItAndTheLikelyCause() {
        Page page = as(Role.SURVEYOR);
        chromium.inspect(page, "queue");
        page.navigate("/queue?q=Example+Shipyard");
        for (int width : List.of(768, 1024, 1280)) {
            page.setViewportSize(width, 860);
            chromium.requireUnclipped(page, "queue-" + width);
        }
        open(page, "/queue", "Example Meridian");
        assertThat(page.locator(".gate")).containsText("Declared mismatch");
        assertThat(page.locator("#findings .cause")).containsText("3.114");
        assertThat(page.locator("figure svg")).hasCount(4);
        assertThat(page.locator("#decision")).containsText("An approval will supersede EEDI/");
        chromium.inspect(page, "dossier");
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(Path.of("target/screenshots/readme.png"))
                .setFullPage(true)
                .setClip(0, 0, 1280, 1184));
        page.pdf(new Page.PdfOptions()
                .setPath(Path.of("target/screenshots/dossier-printed.pdf"))
                .setFormat("A4"));
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
        part(page, "revisions");
        follow(page, "Changes since the design stage");
        assertThat(page.locator("table")).containsText("Sea trial");
        chromium.inspect(page, "changes");

        page.setViewportSize(768, 1024);
        open(page, "/queue", "Example Boreas");
        part(page, "loads");
        page.locator("#loads summary").first().click();
        chromium.inspect(page, "dossier-tablet");
        chromium.requireUnclipped(page, "dossier-tablet");
        assertThat(page.locator(".shipbar a[href='#decisions']")).isInViewport();
        page.setViewportSize(1280, 860);
        open(page, "/queue", "Example Cormorant");
        assertThat(page.getByText("Approve revision 1")).isDisabled();
        chromium.inspect(page, "dossier-non-compliant");

        page.navigate("/engines?maker=Example+Engines&model=6S60");
        assertThat(page.locator("table")).containsText("Example Meridian");
        chromium.inspect(page, "engines");
    }

    @Test
    void aDossierShowsOnePartAtATimeAndPrintsWhole() {
        Page page = as(Role.SURVEYOR);
        open(page, "/queue", "Example Meridian");
        assertThat(page.locator("#findings")).isVisible();
        assertThat(page.locator("#calculation")).isHidden();
        part(page, "calculation");
        assertThat(page.locator(".equation")).containsText("114,000");
        assertThat(page.locator(".other-steps table")).isHidden();
        chromium.inspect(page, "dossier-calculation");
        page.locator("#calculation > footer").scrollIntoViewIfNeeded();
        assertThat(page.locator(".shipbar").getByText("Example Meridian")).isInViewport();
        page.goBack();
        assertThat(page.locator("#findings")).isVisible();

        String address = page.url();
        page.navigate("/queue");
        page.navigate(address + "#points");
        assertThat(page.locator("#points h2")).isInViewport();
        assertThat(page.locator("#findings")).isHidden();
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator(".parts > :not(.screen):not(:visible)")).hasCount(0);

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
        page.route("**/*.js", route -> route.fulfill(new Route.FulfillOptions().setContentType("text/javascript")));
        page.reload();
        assertThat(page.locator(".parts > :not(:visible)")).hasCount(0);
    }

    @Test
    void anAuditorFollowsANumberDownToTheDossierByKeyboard() {
        Page page = as(Role.AUDITOR);
        page.getByLabel("Finding").fill("Likely cause");
        page.getByLabel("Submitted or decided by").fill("demo-yard");
        press(page, "Search");
        chromium.inspect(page, "search");
        follow(page, "Example Meridian");
        page.locator(".headline a.figure").first().press("Enter");
        assertThat(page.locator(".drawer pre").first()).containsText("numerator / transportWork");
        page.locator(".drawer summary:has-text('Transport work')").press("Enter");
        page.locator(".drawer summary:has-text('114,000')").first().press("Enter");
        assertThat(page.locator(".drawer")).containsText("Ship › Deadweight");
        assertThat(page.locator(".drawer pre").first()).isHidden();
        assertThat(page.locator(".drawer")).containsText("114,000 t");
        chromium.inspect(page, "trace");
        page.keyboard().press("Escape");
        assertThat(page.locator(".headline a.figure").first()).isFocused();

        follow(page, "Replay");
        assertThat(page.locator(".verdict")).hasText("Identical");
        chromium.inspect(page, "replay");
        page.goBack();
        follow(page, "Timeline");
        assertThat(page.locator("ol")).containsText("Revision 1 approved");
        chromium.inspect(page, "timeline");

        follow(page, "Audit log");
        press(page, "Check the record against the log");
        assertThat(page.locator(".verdict")).hasText("The record is whole");
        chromium.inspect(page, "log");
        Path bundle = page.waitForDownload(
                        () -> page.getByText("Export the log").first().click())
                .path();
        Assertions.assertThat(bundle).content().contains("Example Meridian");
    }

    @Test
    void aFlagAdministrationSeesItsHistoryAndWhatFallsDue() {
        Page page = as(Role.FLAG);
        page.getByLabel("IMO number").fill("0010419");
        press(page, "Search");
        assertThat(page.locator("tbody .status")).hasText(new String[] {"Valid", "Superseded"});
        Path export =
                page.waitForDownload(() -> page.getByText("Export CSV").click()).path();
        Assertions.assertThat(export).content().contains("한빛").doesNotContain("Meridian");
        page.waitForDownload(() -> page.locator("tbody a:text('PDF')").first().click())
                .saveAs(Path.of("target/screenshots/statement-flag.pdf"));
        page.getByLabel("As it stood on").fill("2020-01-01");
        press(page, "Search");
        assertThat(page.locator(".empty")).hasText("No approval matches.");

        follow(page, "Approvals");
        chromium.inspect(page, "approvals");
        follow(page, "Reports to IMO");
        chromium.inspect(page, "reports");
        follow(page, "Example Hanbit 한빛");
        assertThat(page.locator("ol")).not().containsText("Document attached");
        chromium.inspect(page, "ship");
        follow(page, "Open the calculation");
        assertThat(page.locator("#documents")).hasCount(0);
        chromium.inspect(page, "dossier-approved");
        page.navigate("/queue");
        chromium.inspect(page, "error");
    }

    @Test
    void theRulesCanBeBrowsedComparedAndTriedOnAFleet() {
        Page page = as(Role.SURVEYOR);
        follow(page, "Rules");
        chromium.inspect(page, "rule-sets");
        follow(page, "proposal-clia-2009");
        page.getByLabel("Words, clause or rule id").fill("ambient");
        press(page, "Search");
        chromium.inspect(page, "rule-set");

        follow(page, "Compare");
        page.locator("select[name=dossier]").selectOption("passenger-ship");
        page.getByLabel("proposal-clia-2009").check();
        press(page, "Compare");
        assertThat(page.locator("table")).containsText("MEPC 59/4/12");
        chromium.inspect(page, "compare");

        follow(page, "Fleet impact");
        page.locator("select[name=ruleSet]").selectOption("imo-2009");
        press(page, "Start a run");
        assertThat(page.locator(".verdict")).hasText("Done");
        assertThat(page.locator("table")).containsText("Study");
        chromium.inspect(page, "impact");
        follow(page, "Fleet impact");
        chromium.inspect(page, "impacts");

        follow(page, "Reference lines");
        page.locator("input[type=file]").setInputFiles(Path.of("docs/examples/fleet.csv"));
        press(page, "Fit the lines");
        assertThat(page.locator("table").first()).containsText("Bulk carrier");
        chromium.inspect(page, "reference-lines");
    }

    @Test
    void anAdministratorAddsAUserAndRevokesTheirToken() {
        Page page = as(Role.ADMIN);
        page.locator("[name=name]").fill("Registry of Tuvalu");
        page.locator("[name=role]").selectOption("flag");
        press(page, "Add user");
        assertThat(page.locator("[name=flag]")).hasAttribute("aria-invalid", "true");
        assertThat(page.locator("[name=name]")).hasValue("Registry of Tuvalu");
        chromium.inspect(page, "users");
        page.locator("[name=flag]").fill("TV");
        press(page, "Add user");
        Client program = new Client(page.locator(".secret").innerText(), null, null);
        program.get("/approvals").json(200);
        chromium.inspect(page, "user");
        press(page, "Revoke");
        program.get("/approvals").json(401);
        press(page, "Sign out");
        chromium.inspect(page, "sign-in");
    }
}
