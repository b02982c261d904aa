package eedi.web;

import static eedi.web.Chromium.follow;
import static eedi.web.Chromium.press;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import eedi.api.Client;
import eedi.api.Ships;
import eedi.dossier.Dossier;
import eedi.intake.DossierReader;
import eedi.pdf.Papers;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The parts of a dossier that no example has must come through the form too, in Chromium. */
@QuarkusTest
class RareFieldsTest extends InChromium {
    private static final String RARE = """
            {"stage": "conversion",
             "conversion": {"date": "2021-04-01", "regardedAsNew": false},
             "customFuels": [{"id": "B30 blend", "carbonFactor": 2.2443, "lcvKjPerKg": 40900, "reason": "Letter 7,\\n<b>\\"MH\\"</b>"},
                             {"id": "e-fuel", "carbonFactor": 0, "lcvKjPerKg": 18600}],
             "acceptedValues": {"f_i": {"value": 1.0234567, "reason": "Agreed\\non 3 May"}, "f_m": {"value": 1.05}}}
            """;
    private static final String FILE = """
            @h2{page-break-before:always}
            # EEDI technical file
            |Name of ship|Rare Trader
            |Type of ship|Bulk carrier
            |Deadweight|55,000 t
            ## Main engine
            |MCR|9,200 kW
            |SFC at 75% MCR|171 g/kWh
            """;

    private Client yard;
    private Page page;

    @BeforeEach
    void aYard() {
        yard = Visitor.user("yard", null);
        page = chromium.signIn(yard.login(), Visitor.PASSWORD);
    }

    private static ObjectNode rareShip() throws IOException {
        ObjectNode ship = Ships.bulkCarrier().setAll((ObjectNode) Client.JSON.readTree(RARE));
        Ships.ship(ship).putArray("additionalTypes").add("tanker").add("general-cargo");
        ship.withObject("/mainEngines/0").put("fuel", "B30 blend");
        return ship;
    }

    private static Dossier read(JsonNode dossier) {
        return DossierReader.read(dossier.toString().getBytes(StandardCharsets.UTF_8))
                .dossier();
    }

    private Dossier submitted() {
        return read(yard.get(URI.create(page.url()).getPath()).json(200).get("dossier"));
    }

    private Locator unfolded(String selector) {
        page.locator("details.part").evaluateAll("parts => parts.forEach(part => part.open = true)");
        return page.locator(selector);
    }

    private void type(String pointer, String text) {
        Locator field = unfolded("[name='" + pointer + "']");
        if (field.locator("option").count() > 0) {
            field.selectOption(text);
        } else {
            field.fill(text);
        }
    }

    private void act(String action) {
        Chromium.click(page, unfolded("[value='" + action + "']"));
    }

    private void saveAndOpenAgain(String title) {
        press(page, "Save draft");
        follow(page, "Dossiers");
        follow(page, title);
    }

    @Test
    void aRecordedDossierComesBackUnchanged() throws IOException {
        ObjectNode ship = rareShip();
        String dossier = Ships.submit(yard, ship);
        page.navigate("/new/form?dossier=" + Ships.id(dossier));
        press(page, "Check");
        saveAndOpenAgain("Test bulker");
        chromium.inspect(page, "form-rare");

        byte[] workbook = Files.readAllBytes(
                page.waitForDownload(() -> page.getByText("Save as a workbook").click())
                        .path());
        press(page, "Submit for verification");

        assertThat(DossierReader.read(workbook).dossier()).isEqualTo(read(ship));
        assertThat(yard.get(dossier).json(200).get("revision").asInt()).isEqualTo(2);
        assertThat(submitted()).isEqualTo(read(ship));
    }

    @Test
    void whatIsTypedBesideAPdfIsKept() throws IOException {
        follow(page, "New dossier");
        page.locator("[name=pdf]").setInputFiles(new FilePayload("file.pdf", "application/pdf", Papers.pdf(FILE)));
        press(page, "Draft from the PDF");
        type("/stage", "conversion");
        type("/conversion/date", "2021-04-01");
        type("/conversion/regardedAsNew", "false");
        type("/acceptedValues/f_i/value", "1.02");
        type("/acceptedValues/f_i/reason", "Agreed");
        act("add /ship/additionalTypes");
        type("/ship/additionalTypes/0", "containership");
        act("add /ship/additionalTypes");
        type("/ship/additionalTypes/1", "tanker");
        act("remove /ship/additionalTypes/0");
        act("add /customFuels");
        type("/customFuels/0/id", "b30");
        type("/customFuels/0/carbonFactor", "2.2443");
        type("/mainEngines/0/fuel", "b30");
        press(page, "Next page");
        saveAndOpenAgain("Rare Trader");
        press(page, "Check");
        chromium.inspect(page, "draft-rare");
        assertThat(page.locator("#source img").isVisible()).isTrue();

        page.getByLabel("I have checked the values against the file").check();
        press(page, "Submit for verification");

        assertThat(submitted()).isEqualTo(read(Client.JSON.readTree("""
                {"stage": "conversion", "conversion": {"date": "2021-04-01", "regardedAsNew": false},
                 "ship": {"name": "Rare Trader", "type": "bulk-carrier", "additionalTypes": ["tanker"], "deadweightT": 55000},
                 "mainEngines": [{"mcrKw": 9200, "fuel": "b30", "sfc": [{"loadPct": 75, "gPerKwh": 171}]}],
                 "customFuels": [{"id": "b30", "carbonFactor": 2.2443}],
                 "acceptedValues": {"f_i": {"value": 1.02, "reason": "Agreed"}}}
                """)));
    }
}
