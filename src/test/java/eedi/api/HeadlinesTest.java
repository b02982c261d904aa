package eedi.api;

import static org.assertj.core.api.Assertions.assertThat;

import eedi.web.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The verdict that pages and lists lead with, when the errors are the survey's and not the calculation's. */
@QuarkusTest
class HeadlinesTest extends Inspecting {
    private static final Pattern VERDICT = Pattern.compile("class=\"status (\\w+)\">(Compliant[^<]*)<");
    private static final String GREEN = "good: Compliant";
    private static final String UNVERIFIED = "waiting: Compliant, unverified";
    private static final String ERRORS = "warn: Compliant, with errors";
    private static final String WAIVERS = "info: Compliant, with waivers";
    private static final String CHANGED = "info: Compliant when approved";

    private Visitor inside;
    private Visitor flag;

    @BeforeEach
    void signIn() {
        inside = Visitor.of(Visitor.user("auditor", null));
        flag = Visitor.of(Visitor.user("flag", "MH"));
    }

    private static List<String> verdicts(Visitor visitor, String path) {
        return VERDICT.matcher(visitor.get(path).body())
                .results()
                .filter(match -> !match.group(1).equals("verdict"))
                .map(match -> match.group(1) + ": " + match.group(2))
                .toList();
    }

    private List<String> listed(Visitor visitor, String list) {
        return verdicts(visitor, list + "?q=" + Ships.imoNumber(ship));
    }

    private List<String> searched() {
        return verdicts(inside, "/search?person=" + yard.login());
    }

    private void shows(String onItsPage, String inLists) {
        assertThat(verdicts(inside, dossier)).containsExactly(onItsPage);
        assertThat(listed(inside, "/dossiers")).containsExactly(inLists);
        assertThat(searched()).first().isEqualTo(inLists);
    }

    private void flagSees(String verdict) {
        assertThat(verdicts(flag, dossier)).containsExactly(verdict);
        assertThat(listed(flag, "/dossiers")).containsExactly(verdict);
        assertThat(flag.get(dossier).body()).doesNotContain("Since the approval", "paper.pdf");
    }

    private void attachADifferingDocument() throws IOException {
        attachPdf("nox-technical-files", noxFile("171.0"));
        inputs(1);
    }

    @Test
    void aPassIsGreenOnlyWhileAnApprovalWithNoWaiversStands() {
        shows(UNVERIFIED, UNVERIFIED);
        assertThat(listed(inside, "/queue")).containsExactly(UNVERIFIED);
        completePaperwork();
        decide(1, "approve");
        shows(GREEN, GREEN);
        flagSees(GREEN);

        revise(ship);
        attach("kind=other", "For the next revision");
        assertThat(searched()).containsExactly(UNVERIFIED, GREEN);

        decide(1, "withdraw");
        assertThat(searched()).containsExactly(UNVERIFIED, UNVERIFIED);
        flagSees(UNVERIFIED);
    }

    @Test
    void aDifferenceIsNeverGreenAndNorIsItsWaiver() throws IOException {
        completePaperwork();
        attachADifferingDocument();
        tick("review-documents");
        shows(ERRORS, UNVERIFIED);
        assertThat(listed(inside, "/queue")).containsExactly(ERRORS);

        decide(1, "approve", "survey-point-open");

        shows(WAIVERS, WAIVERS);
        flagSees(WAIVERS);
    }

    @Test
    void anotherShipUnderTheSameDossierIsAnError() {
        attach("kind=other", "Of the first hull");
        Ships.ship(ship).put("hullNumber", "Another");

        assertThat(revise(ship)).contains("identity-changed /ship/hullNumber");

        shows(ERRORS, UNVERIFIED);
        assertThat(listed(inside, "/queue")).containsExactly(ERRORS);
    }

    @Test
    void whatArisesAfterTheApprovalShowsToAllButTheFlag() throws IOException {
        completePaperwork();
        decide(1, "approve");

        surveyor.post(dossier + "/comments", Map.of("text", "Which engine is this?"))
                .json(201);
        shows(CHANGED, CHANGED);

        attachADifferingDocument();
        shows(ERRORS, CHANGED);
        assertThat(inside.get(dossier).body()).contains("Since the approval", "Comment 1 is open", "on page 1 of");
        flagSees(GREEN);
    }
}
