package eedi.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.api.Client;
import eedi.api.Ships;
import io.quarkus.test.junit.QuarkusTest;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The statement of verification, and the public page that its QR code leads to. */
@QuarkusTest
class StatementTest {
    private Client yard;
    private Client surveyor;
    private ObjectNode ship;

    @BeforeEach
    void addUsers() {
        yard = Client.user("yard");
        surveyor = Client.user("surveyor");
        ship = Ships.bulkCarrier();
    }

    private static Printed statement(Client reader, String dossier, int revision) {
        Client.Reply reply = reader.get(dossier + "/revisions/" + revision + "/statement");
        assertThat(reply.header("Content-Type")).as(reply::text).isEqualTo("application/pdf");
        return new Printed(reply.response().body());
    }

    @Test
    void beforeApprovalEveryPageIsMarkedAsADraft() {
        Printed draft = statement(yard, Ships.submit(yard, ship), 1);

        assertThat(draft.pages())
                .hasSizeGreaterThan(1)
                .allSatisfy(page -> assertThat(page).contains("DRAFT"));
        assertThat(draft.text())
                .contains("Draft, revision 1", "Energy Efficiency")
                .doesNotContain("EEDI/", "has been verified");
        assertThat(draft.qrCode()).isNull();
    }

    @Test
    void itCarriesTheParticularsTheWaiversAndTheReceipt() {
        Ships.ship(ship).put("owner", "The Owner").put("builder", "The Builder").put("flag", "TO");
        String dossier = Ships.submit(yard, ship);
        yard.post(dossier + "/documents?kind=technical-file&fileName=confidential.pdf", "A file")
                .json(201);
        Ships.approve(surveyor, dossier, 1);
        JsonNode approval = yard.all(dossier + "/approvals").get(0);

        assertThat(statement(yard, dossier, 1).text())
                .contains(
                        "Preliminary verification",
                        "The Owner",
                        "The Builder",
                        "Tonga (TO)",
                        "Bulk carrier",
                        Ships.imoNumber(ship))
                .contains(
                        "MEPC.364(79)",
                        "Transport work",
                        "Document missing",
                        "confidential.pdf",
                        "Log entry " + approval.get("logIndex"))
                .contains(Stream.of("statementNumber", "attainedEedi", "requiredEedi", "ruleDigest")
                        .map(field -> approval.get(field).asText())
                        .toList())
                .doesNotContain("DRAFT");
        assertThat(statement(Client.flag("TO"), dossier, 1).text())
                .contains("The Owner")
                .doesNotContain("confidential.pdf");
    }

    @Test
    void aLongFigureStaysOnOneLine() throws IOException {
        ObjectNode dualFuel =
                (ObjectNode) new ObjectMapper().readTree(new File("docs/examples/dual-fuel-containership.json"));
        Ships.ship(dualFuel).remove("imoNumber");

        assertThat(statement(yard, Ships.submit(yard, dualFuel), 1).text()).contains("133,380,000,000 kJ");
    }

    @Test
    void namesPrintInAnyScriptAndMarkupStaysText() {
        List<String> names = List.of(
                "현대중공업㈜", "沪东中华造船", "臺灣國際", "今治造船さくらマル", "Gdańsk Çelik Şirketi Đà Nẵng", "<img src='file:a'/>&amp;");
        Ships.ship(ship).put("name", String.join(" ", names)).put("owner", "Cafe\u0301 🚢");

        assertThat(statement(yard, Ships.submit(yard, ship), 1).text().replace(" ", ""))
                .contains(names.stream().map(name -> name.replace(" ", "")).toList())
                .contains("Café[U+1F6A2]");
    }

    @Test
    void thePublicPageTellsOnlyWhetherTheStatementHolds() {
        Ships.ship(ship).put("name", "Private Name");
        String dossier = Ships.submit(yard, ship);
        String number =
                Ships.approve(surveyor, dossier, 1).get("statementNumber").asText();
        String address = statement(yard, dossier, 1).qrCode();

        assertThat(new Visitor().get(address).body())
                .contains("Genuine and valid", number)
                .doesNotContain("Private Name", Ships.imoNumber(ship));
        assertThat(new Visitor().get(address + "x").body())
                .contains("Not recognised")
                .doesNotContain(number);

        yard.post(dossier + "/revisions", ship).json(201);
        Ships.approve(surveyor, dossier, 2);
        assertThat(new Visitor().get(address).body()).contains("no longer valid", "superseded");
        assertThat(statement(yard, dossier, 1).pages())
                .allSatisfy(page -> assertThat(page).contains("SUPERSEDED"));
    }
}
