package eedi.api;

import static eedi.api.Ships.approve;
import static eedi.api.Ships.atStage;
import static eedi.api.Ships.bulkCarrier;
import static eedi.api.Ships.decision;
import static eedi.api.Ships.submit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.audit.SealedTables;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class ApprovalsTest {
    @Inject
    SealedTables tables;

    private Client yard;
    private Client surveyor;
    private Client flag;
    private ObjectNode ship;
    private String dossier;
    private String history;

    @BeforeEach
    void aSubmittedShip() {
        yard = Client.user("yard");
        surveyor = Client.user("surveyor");
        flag = Client.flag("MH");
        ship = bulkCarrier();
        Ships.ship(ship).put("name", "=HYPERLINK(1)");
        dossier = submit(yard, ship);
        history = "/approvals?limit=1&imoNumber=" + Ships.imoNumber(ship);
    }

    @AfterEach
    void theLogVouchesForEveryRow() {
        assertThat(tables.firstBreach()).isEmpty();
    }

    @Test
    void historyStandsAsItDidAtAnyPastTime() {
        String design = approve(surveyor, dossier, 1).get("decidedAt").asText();
        yard.post(dossier + "/revisions", atStage(ship, "final")).json(201);
        String built = approve(surveyor, dossier, 2).get("decidedAt").asText();
        surveyor.post(dossier + "/decisions", decision(2, "withdraw")).json(201);

        assertThat(flag.all(history, "status")).containsExactly("withdrawn", "superseded");
        assertThat(flag.all(history + "&asOf=" + built, "status")).containsExactly("valid", "superseded");
        assertThat(flag.all(history + "&status=valid&asOf=" + design, "stage")).containsExactly("preliminary");
        assertThat(flag.all(history + "&asOf=" + design, "supersededBy")).containsExactly("null");
        assertThat(flag.all(history + "&asOf=2001-01-01")).isEmpty();
        assertThat(flag.all(history + "&flag=MH&asOf=9999-12-31T23:00:00-10:00"))
                .hasSize(2);
        assertThat(flag.all(history + "&status=withdrawn", "withdrawnFor")).containsExactly("Reason to withdraw");
        assertThat(flag.all(history + "&flag=&type=Bulk+Carrier&phase=1&asOf=&from=" + design.substring(0, 10) + "&to="
                        + built.substring(0, 10)))
                .hasSize(2);
        for (String other :
                List.of("type=tanker", "phase=2", "flag=PA", "to=2001-01-01", "from=2999-01-01", "status=valid")) {
            assertThat(flag.all(history + "&" + other)).as(other).isEmpty();
        }
        assertThat(flag.get("/approvals?asOf=2026-02-30&type=raft&imoNumber=1").pointers(400))
                .containsExactlyInAnyOrder("/asOf", "/type", "/imoNumber");
    }

    @Test
    void aFlagSeesDecisionsAndWaiversButNoWorkUnderWay() {
        flag.get(dossier).json(404);
        yard.post(dossier + "/documents?kind=other&fileName=secret.pdf", "secret")
                .json(201);
        surveyor.post(dossier + "/decisions", decision(1, "return")).json(201);
        yard.post(dossier + "/revisions", ship).json(201);
        approve(surveyor, dossier, 2);
        Ships.ship(ship).put("name", "Secret name").put("flag", "PA");
        yard.post(dossier + "/revisions", ship).json(201);

        JsonNode seen = flag.get(dossier).json(200);
        assertThat(seen.get("revision").asInt()).isEqualTo(2);
        assertThat(seen.get("status").asText()).isEqualTo("approved");
        flag.get(dossier + "/revisions/1").json(404);
        flag.get(dossier + "/revisions/3").json(404);
        flag.get(dossier + "/revisions/2/difference").json(404);
        assertThat(flag.all("/dossiers?q=secret")).isEmpty();
        assertThat(flag.all("/dossiers?status=approved&q=" + Ships.imoNumber(ship), "revision"))
                .containsExactly("2");
        assertThat(flag.all(dossier + "/revisions", "revision")).containsExactly("2");
        assertThat(flag.all(dossier + "/decisions", "decision")).containsExactly("approve");
        assertThat(flag.all(dossier + "/audit?limit=1", "kind"))
                .containsExactly("decision-made", "statement-issued", "finding-waived", "finding-waived");
        assertThat(flag.all(history).findValuesAsText("code")).containsExactly("document-missing", "survey-point-open");
        Client.flag("PA").get(dossier).json(404);
    }

    @Test
    void aChangeOfFlagMovesTheAccessAndAStaleRevisionDoesNotMoveItBack() {
        Client panama = Client.flag("PA");
        String before = approve(surveyor, dossier, 1).get("decidedAt").asText();

        surveyor.post(dossier + "/flag-changes", Map.of("flag", "pa", "reason", "Sold"))
                .json(201);
        approve(surveyor, submit(yard, atStage(ship, "final")), 1);

        assertThat(flag.all(history)).isEmpty();
        assertThat(flag.all(history + "&asOf=" + before)).isEmpty();
        flag.get(dossier).json(404);
        assertThat(panama.all(history, "issuedFlag")).containsExactly("PA", "MH");
        assertThat(panama.all(dossier + "/audit", "kind")).contains("flag-changed");
        assertThat(surveyor.all(history + "&flag=MH&asOf=" + before, "flag")).containsExactly("MH");
        assertThat(surveyor.all(history + "&flag=PA&asOf=" + before)).isEmpty();
    }

    @Test
    void approvingARevisionUnderANewFlagIsAChangeOfFlag() {
        approve(surveyor, dossier, 1);
        Ships.ship(ship).put("flag", "LR");
        yard.post(dossier + "/revisions", ship).json(201);

        approve(surveyor, dossier, 2);

        assertThat(flag.all(history)).isEmpty();
        assertThat(Client.flag("LR").all(history)).hasSize(2);
        assertThat(yard.all(dossier + "/audit", "kind")).contains("flag-changed");
    }

    @Test
    void aDesignNeverDisplacesABuiltShip() {
        approve(surveyor, submit(yard, atStage(ship, "final")), 1);
        Ships.ship(ship).put("flag", "LR");

        approve(surveyor, submit(yard, ship), 1);

        assertThat(flag.all(history, "status")).containsExactly("valid", "valid");
    }

    @Test
    void thePublicCodeTellsOnlyWhetherTheStatementHolds() {
        approve(surveyor, dossier, 1);
        String statement =
                "/statements/" + yard.all(dossier + "/approvals", "publicCode").get(0);
        assertThat(Client.NOBODY.get(statement).json(200).get("valid").asBoolean())
                .isTrue();

        surveyor.post(dossier + "/decisions", decision(1, "withdraw")).json(201);

        JsonNode answer = Client.NOBODY.get(statement).json(200);
        assertThat(answer.get("valid").asBoolean()).isFalse();
        assertThat(answer.fieldNames()).toIterable().containsExactly("statementNumber", "valid", "status");
        Client.NOBODY.get(statement + "x").json(404);
        Client.NOBODY.get("/statements/%00").json(404);
    }

    @Test
    void exportsHoldTheFilteredListAndNoFormula(@TempDir Path folder) throws IOException {
        String number = approve(surveyor, dossier, 1).get("statementNumber").asText();
        String export = "/approvals/export?imoNumber=" + Ships.imoNumber(ship);

        assertThat(flag.get(export).text())
                .containsOnlyOnce("EEDI/")
                .contains(number + ",valid,preliminary", "HYPERLINK")
                .doesNotContain(",=", "\"=");
        assertThat(Client.flag("PA").get(export).text().lines()).hasSize(1);
        StringBuilder xml = new StringBuilder();
        Path workbook = Files.write(
                folder.resolve("approvals.xlsx"),
                flag.get(export + "&format=xlsx").response().body());
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                xml.append(new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(xml).contains(number, "=HYPERLINK(1)").doesNotContain("<f>");
        flag.get(export + "&format=pdf").json(400);
        flag.get(export + "&from=soon").json(400);
    }

    @Test
    void aFinalStatementIsDueAtImoInSevenMonths() {
        Client registry = Client.flag("TV");
        Ships.ship(ship).put("flag", "TV");
        approve(surveyor, submit(yard, ship), 1);
        assertThat(registry.all("/imo-report")).isEmpty();

        LocalDate day = LocalDate.parse(approve(surveyor, submit(yard, atStage(ship, "final")), 1)
                .get("decidedAt")
                .asText()
                .substring(0, 10));

        JsonNode entry = registry.all("/imo-report?pending=true").get(0);
        assertThat(entry.get("deadline").asText()).isEqualTo(day.plusMonths(7).toString());
        assertThat(entry.get("mainEnginePowerKw").asDouble()).isEqualTo(7500);
        assertThat(registry.get("/imo-report/export").text()).contains(Ships.imoNumber(ship) + ",bulk-carrier,82000");
        registry.send("PUT", "/imo-report/" + entry.get("id").asText(), Map.of("date", day.toString()))
                .json(200);
        assertThat(registry.all("/imo-report?pending=true")).isEmpty();
        assertThat(registry.all("/imo-report", "reportedOn")).containsExactly(day.toString());
    }
}
