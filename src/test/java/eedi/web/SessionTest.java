package eedi.web;

import static org.assertj.core.api.Assertions.assertThat;

import eedi.api.Client;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Sign-in, cookies and the headers of a page. */
@QuarkusTest
class SessionTest {
    private Client yard;

    @BeforeEach
    void addUser() {
        yard = Visitor.user("yard", null);
    }

    private HttpResponse<String> signIn(Visitor visitor, String next) {
        return visitor.post(
                "/sign-in",
                "login=" + yard.login() + "&password=" + Visitor.encode(Visitor.PASSWORD) + "&next="
                        + Visitor.encode(next));
    }

    @Test
    void aPageForbidsOutsideAndInlineContentAndIsNotCached() {
        HttpResponse<String> page = Visitor.of(yard).get("/dossiers");

        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains(
                        "default-src 'none'",
                        "script-src 'self';",
                        "style-src 'self';",
                        "frame-ancestors 'none'",
                        "form-action 'self'");
        assertThat(page.headers().firstValue("Cache-Control")).contains("no-store");
    }

    @Test
    void theSessionCookieIsHiddenFromScriptsAndOpensNoApiRoute() {
        Visitor visitor = Visitor.anonymous();

        assertThat(signIn(visitor, "").headers().firstValue("Set-Cookie").orElseThrow())
                .startsWith("eedi-session=")
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax");
        assertThat(visitor.get("/api/v1/dossiers").statusCode()).isEqualTo(401);
    }

    @Test
    void signInLeadsOnOnlyWithinTheService() {
        Map<String, String> leads = Map.of(
                "/rules?q=a%20b",
                "/rules?q=a%20b",
                "//elsewhere.example",
                "/dossiers",
                "/\\elsewhere.example",
                "/dossiers",
                "https://elsewhere.example",
                "/dossiers");

        leads.forEach((next, expected) -> assertThat(
                        signIn(Visitor.anonymous(), next).headers().firstValue("Location"))
                .contains(expected));
    }

    @Test
    void aWrongPasswordKeepsTheLoginAndStartsNoSession() {
        Visitor visitor = Visitor.anonymous();
        HttpResponse<String> page = visitor.post("/sign-in", "login=" + yard.login() + "&password=not-the-right-one");

        assertThat(page.statusCode()).isEqualTo(401);
        assertThat(page.body()).contains("is wrong", yard.login()).doesNotContain("not-the-right-one");
        assertThat(visitor.cookies).doesNotContainKey("eedi-session");
    }

    @Test
    void aPostFromAnotherSiteIsRefusedEvenWithTheToken() {
        assertThat(Visitor.of(yard)
                        .post("/sign-out", "", "Sec-Fetch-Site", "same-site")
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void aFormSentAfterTheSessionEndedCanBeSentAgain() {
        Visitor visitor = Visitor.of(yard);
        String session = visitor.cookies.get("eedi-session");
        visitor.post("/sign-out", "");
        visitor.cookies.put("eedi-session", session);
        String form = "csrf=" + visitor.cookies.get("eedi-form") + "&action=submit&key=once&/ship/name=Kept";

        assertThat(visitor.send("POST", "/new/form", form).statusCode()).isEqualTo(401);
        signIn(visitor, "");
        visitor.send("POST", "/new/form", form);
        visitor.send("POST", "/new/form", form);
        assertThat(yard.all("/dossiers", "shipName")).containsExactly("Kept");
    }

    @Test
    void anAddressThatIsNoPageGetsAPage() {
        Visitor visitor = Visitor.of(yard);
        for (String path : List.of(
                "/nowhere", "/dossiers/not-an-id", "/new?dossier=1", "/new/form?example=..%2Fpom", "/check/%00")) {
            HttpResponse<String> page = visitor.get(path);
            assertThat(page.statusCode()).as(path).isEqualTo(404);
            assertThat(page.body()).as(path).startsWith("<!doctype html>");
        }
    }
}
