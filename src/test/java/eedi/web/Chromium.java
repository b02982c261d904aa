package eedi.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ScreenshotCaret;
import com.microsoft.playwright.options.WaitForSelectorState;
import eedi.report.Jargon;
import io.restassured.RestAssured;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine's own Chromium. Every page that it opens is watched for script errors and for the content policy. */
final class Chromium implements AutoCloseable {
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");

    /** All the text, folded or not, but for what is set as code, what users typed, and a rule's own source. */
    private static final String PROSE = """
            () => {
              const skipped = "code, pre, textarea, .secret";
              const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
              let prose = "";
              while (texts.nextNode()) {
                if (!texts.currentNode.parentElement.closest(skipped)) prose += texts.currentNode.data + " ";
              }
              return prose;
            }""";

    private final Playwright playwright;
    private final Browser browser;
    private final List<String> complaints = new ArrayList<>();

    private Chromium(Path program) {
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(program));
        PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
    }

    static Chromium start() {
        Optional<Path> program = Stream.of(
                        System.getenv("EEDI_BROWSER"),
                        "/usr/bin/chromium",
                        "/usr/bin/chromium-browser",
                        "/usr/bin/google-chrome",
                        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
                .filter(Objects::nonNull)
                .map(Path::of)
                .filter(Files::isExecutable)
                .findFirst();
        if (program.isEmpty()) {
            assertThat(System.getenv("EEDI_REQUIRE_BROWSER"))
                    .as("EEDI_REQUIRE_BROWSER is set, and there is no Chromium")
                    .isNull();
            System.err.println(
                    "SKIPPED the browser tests: there is no Chromium. Install it, or name it in EEDI_BROWSER.");
        }
        assumeTrue(program.isPresent(), "There is no Chromium");
        return new Chromium(program.get());
    }

    Page anonymous() {
        String origin = "http://127.0.0.1:" + RestAssured.port;
        Page page =
                browser.newPage(new Browser.NewPageOptions().setBaseURL(origin).setViewportSize(1280, 860));
        page.setDefaultTimeout(60_000);
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") && !message.text().matches(".*status of 4\\d\\d.*")) {
                complaints.add(page.url() + ": " + message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(origin)) {
                complaints.add("Fetched from outside: " + request.url());
            }
        });
        page.onDialog(dialog -> {
            if (!dialog.type().equals("beforeunload")) {
                complaints.add("A script ran: " + dialog.message());
            }
            dialog.accept();
        });
        return page;
    }

    Page signIn(String login, String password) {
        Page page = anonymous();
        page.navigate("/");
        page.getByLabel("Login").fill(login);
        page.getByLabel("Password").fill(password);
        press(page, "Sign in");
        return page;
    }

    static void press(Page page, String button) {
        click(
                page,
                page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true)));
    }

    static void follow(Page page, String link) {
        click(
                page,
                page.getByRole(
                                AriaRole.LINK,
                                new Page.GetByRoleOptions().setName(link).setExact(true))
                        .first());
    }

    /** Opens a part of a dossier's page by its tab. */
    static void part(Page page, String section) {
        page.locator(".shipbar a[href='#" + section + "']").click();
        page.locator("#" + section).waitFor();
    }

    static void click(Page page, Locator target) {
        target.click();
        page.locator(".htmx-request")
                .first()
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
        page.waitForLoadState();
    }

    /** Checks that no table has to be scrolled sideways, and keeps a picture of the page. */
    void requireUnclipped(Page page, String name) {
        picture(page, name);
        if ((Boolean) page.locator(".scroll").evaluateAll("all => all.some(e => e.scrollWidth > e.clientWidth)")) {
            complaints.add(name + " has a table that is cut off");
        }
    }

    static void picture(Page page, String name) {
        page.evaluate("document.fonts.ready");
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(SCREENSHOTS.resolve(name + ".png"))
                // Hiding the caret leaves a style on each field, which the content policy then refuses.
                .setCaret(ScreenshotCaret.INITIAL)
                .setFullPage(!page.locator(".drawer").isVisible()));
    }

    /** Checks the page against WCAG 2.1 AA, for sideways scrolling and for jargon, and keeps a picture of it. */
    void inspect(Page page, String name) {
        picture(page, name);
        new AxeBuilder(page)
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa"))
                .analyze()
                .getViolations()
                .forEach(rule -> complaints.add(name + ": " + rule.getId() + " at "
                        + rule.getNodes().get(0).getHtml()));
        if ((Boolean) page.evaluate("document.documentElement.scrollWidth > innerWidth")) {
            complaints.add(name + " is wider than the window");
        }
        List<String> jargon = Jargon.in((String) page.evaluate(PROSE));
        if (!jargon.isEmpty()) {
            complaints.add(name + " shows " + jargon);
        }
        if (page.locator("h1").first().innerText().matches("Something went wrong|Not found|Not allowed")
                != name.startsWith("error")) {
            complaints.add(name + " shows: " + page.locator("main").innerText());
        }
    }

    @Override
    public void close() {
        playwright.close();
        assertThat(complaints).isEmpty();
    }
}
