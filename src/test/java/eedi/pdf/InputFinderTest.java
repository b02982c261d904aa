package eedi.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eedi.dossier.Dossier;
import eedi.intake.DossierReader;
import eedi.pdf.evidence.Evidence;
import eedi.pdf.evidence.InputFinder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The documents that prove a dossier's inputs, other than the technical file. */
class InputFinderTest {
    private static final Dossier DOSSIER =
            DossierReader.read("""
            {"stage": "final",
             "ship": {"type": "tanker", "deadweightT": 54550, "lightweightT": 11621, "grossTonnage": 32000, "cargoVolumeM3": 61200,
                      "iceClass": "IA", "csr": true, "contractDate": "2021-03-14"},
             "referenceSpeedKn": 14.25, "propulsionLimitKw": 8000,
             "mainEngines": [{"mcrKw": 9200, "testCycle": "E3", "fuel": "diesel", "sfc": [{"loadPct": 75, "gPerKwh": 167}]}],
             "auxiliaryEngines": [{"count": 3, "mcrKw": 650, "testCycle": "D2", "fuel": "diesel", "sfc": [{"loadPct": 50, "gPerKwh": 205}]}],
             "shaftGenerators": [{"ratedKw": 800}],
             "fuelTanks": [{"fuel": "hfo", "volumeM3": 1500}],
             "seaTrial": {"date": "2023-05-17", "standard": "ISO 15016:2015",
                          "points": [{"speedKn": 14.2, "powerKw": 5710}, {"speedKn": 14.8, "powerKw": 6590}]}}
            """.getBytes(StandardCharsets.UTF_8)).dossier();

    private static final String MAIN_SFC = "/mainEngines/0/sfc/0/gPerKwh";
    private static final String AUXILIARY_SFC = "/auxiliaryEngines/0/sfc/0/gPerKwh";

    /** Each expectation is a pointer, then a status, then for "differs" the document's figure. */
    private static void check(String markup, String... expectations) throws Exception {
        Map<String, Evidence> all =
                InputFinder.findAll(Papers.text(markup + "\nIssued for the ship that is named above."), DOSSIER);
        assertEquals(
                List.of(expectations),
                Stream.of(expectations)
                        .map(expectation -> {
                            String pointer = expectation.split(" ", -1)[0];
                            Evidence evidence = all.get(pointer);
                            return pointer + " " + evidence.status().code()
                                    + (evidence.status() == Evidence.Status.DIFFERS
                                            ? " "
                                                    + evidence.mentions()
                                                            .get(0)
                                                            .value()
                                                            .asText()
                                            : "");
                        })
                        .toList());
    }

    @Test
    void aDesignStageFigureWithNoLabelDoesNotDiffer() throws Exception {
        check("""
                |Deadweight|55,000 t
                |Reference speed|14.10 kn
                |Attained EEDI|4.50
                ## Sea trial
                ## Index
                |Deadweight|54,550 t
                |Reference speed|14.25 kn
                |Attained EEDI|4.47""", "/ship/deadweightT found", "/referenceSpeedKn found");
        check("|Deadweight, design|48,000 t", "/ship/deadweightT not-found");
    }

    @Test
    void aNoxFileIsTheEngineWhoseRatingItGives() throws Exception {
        check(
                """
                # NOx Technical File
                |Engine type|6S50ME-C
                |Rated power|9,200 kW
                |Test cycle|E3
                |Test fuel|DMA
                ## Test report
                |Mode|1|2|3|4
                |Power (%)|100|75|50|25
                |Speed (%)|100|91|80|63
                |Engine power (kW)|9,200|6,900|4,600|2,300
                |Specific fuel consumption (g/kWh)|174.2|171.0|167.0|205.0
                |NOx specific (g/kWh)|11.2|13.4|14.0|15.1
                """,
                MAIN_SFC + " differs 171",
                "/mainEngines/0/mcrKw found",
                "/mainEngines/0/testCycle found",
                "/mainEngines/0/fuel found",
                AUXILIARY_SFC + " not-found",
                "/auxiliaryEngines/0/mcrKw not-found",
                "/auxiliaryEngines/0/fuel not-found");
    }

    @Test
    void aTestCycleAloneDoesNotMakeAnotherEnginesReportThisOnes() throws Exception {
        check("""
                # NOx Technical File
                |Rated power|4,100 kW
                |Test cycle|E3
                |SFC at 75%|167 g/kWh
                """, MAIN_SFC + " not-found", "/mainEngines/0/mcrKw not-found");
    }

    @Test
    void aDesignResultDoesNotDifferFromAFinalOneThatTheFileWorksOutAgain() throws Exception {
        Dossier dossier =
                DossierReader.read("""
                {"stage": "final", "ship": {"type": "tanker"}, "declared": {"f_i": 1.0129}}
                """.getBytes(StandardCharsets.UTF_8)).dossier();
        String design = "This file describes the ship that is named on its cover.\n## Design stage\n|fi|1.0135\n";
        String reworked = design + "## Final stage\n|Attained EEDI|2.93";
        assertEquals(
                Evidence.Status.DIFFERS,
                InputFinder.find(Papers.text(design), dossier, "/declared/f_i").status());
        assertEquals(
                Evidence.Status.NOT_FOUND,
                InputFinder.find(Papers.text(reworked), dossier, "/declared/f_i")
                        .status());
    }

    @Test
    void aModelIsFoundWithOrWithoutItsMakersName() throws Exception {
        for (String model : List.of("6M43C", "Kolben 6M43C")) {
            Dossier dossier = DossierReader.read("""
                    {"ship": {"type": "tanker"}, "mainEngines": [{"mcrKw": 6000, "model": "%s"}]}
                    """.formatted(model).getBytes(StandardCharsets.UTF_8))
                    .dossier();
            String markup = "## Main engine\n|Maker and type|Kolben 6M43C\n|MCR|6,000 kW";
            assertEquals(
                    Evidence.Status.FOUND,
                    InputFinder.find(Papers.text(markup), dossier, "/mainEngines/0/model")
                            .status());
        }
    }

    @Test
    void anAuxiliarysCertificateSaysNothingOfTheMainEngine() throws Exception {
        check(
                """
                # Engine International Air Pollution Prevention Certificate
                !Engine manufacturer|Model number|Serial number|Test cycle(s)|Rated power (kW) and speed (rpm)
                |Harima|5X28|40112|D2|660 kW / 720 rpm
                ## Shop test
                !Load (%)|Output (kW)|SFOC (g/kWh)
                |100|660|198.0
                |75|495|167.0
                |50|330|205.0
                """,
                "/auxiliaryEngines/0/mcrKw differs 660",
                "/auxiliaryEngines/0/testCycle found",
                AUXILIARY_SFC + " found",
                MAIN_SFC + " not-found",
                "/mainEngines/0/mcrKw not-found",
                "/mainEngines/0/testCycle not-found");
    }

    @Test
    void aMakersLetterIsRead() throws Exception {
        check(
                "We confirm that the main engine has an MCR of 9.2 MW. Its SFOC at 50% load is 167 g/kWh, and at 75% load 169.5 g/kWh.",
                "/mainEngines/0/mcrKw found", MAIN_SFC + " differs 169.5");
    }

    @Test
    void aNumberDoesNotCountForMerelyOccurring() throws Exception {
        check(
                "# Order 9200\n|Price|54550\n|Drawing|167\n|Main engine weight|205 t\nCall extension 14.25 about invoice 32000.",
                "/mainEngines/0/mcrKw not-found",
                "/ship/deadweightT not-found",
                MAIN_SFC + " not-found",
                AUXILIARY_SFC + " not-found",
                "/referenceSpeedKn not-found",
                "/ship/grossTonnage not-found");
    }

    @Test
    void aStabilityFileGivesTheWeights() throws Exception {
        check(
                "# Final stability booklet\n|Lightship weight|11 621.0 t\n|Deadweight at summer draught|54 480.3 t\n|Deadweight, ballast departure|21 300 t",
                "/ship/lightweightT found",
                "/ship/deadweightT differs 54480.3");
    }

    @Test
    void aCapacityPlanGivesTheTanks() throws Exception {
        check(
                """
                # Capacity plan
                |Gross tonnage|32,000
                |Total cargo tank capacity (100%)|61,200.0 m³
                ## Fuel oil tanks
                !Tank|Capacity (m³)
                |No. 1 HFO tank|700.0
                |No. 2 HFO tank|800.0
                |Total HFO|1,500.0
                """,
                "/ship/grossTonnage found",
                "/ship/cargoVolumeM3 found",
                "/fuelTanks/0/volumeM3 found",
                "/fuelTanks/0/fuel found");
    }

    @Test
    void aTrialReportGivesItsPoints() throws Exception {
        check(
                """
                # Speed trial report
                |Date of trial|17 May 2023
                The runs were analysed to ISO 15016:2015.
                !Setting|Ship speed (knots)|Shaft power (kW)
                |65%|14.20|5,710
                |75%|14.80|6,720
                """,
                "/seaTrial/date found",
                "/seaTrial/standard found",
                "/seaTrial/points/0/powerKw found",
                "/seaTrial/points/1/speedKn found",
                "/seaTrial/points/1/powerKw differs 6720");
    }

    @Test
    void aNameplateMayBeInKva() throws Exception {
        check(
                "# Shaft generator\n|Rated output|1000 kVA\n|Voltage|450 V",
                "/shaftGenerators/0/ratedKw found",
                "/auxiliaryEngines/0/mcrKw not-found");
    }

    @Test
    void aClassCertificateGivesTheNotations() throws Exception {
        check(
                "|Type of ship|Oil tanker\n|Class notation|Tanker for oil, CSR, ESP, Ice(1B)\n|Date of contract|14 March 2021\n|Shaft power limit|8,000 kW",
                "/ship/type found",
                "/ship/csr found",
                "/ship/iceClass differs IB",
                "/ship/contractDate found",
                "/propulsionLimitKw found");
    }

    @Test
    void allowsForTheDocumentsRoundingOnly() throws Exception {
        check("|Reference speed|14.3 kn", "/referenceSpeedKn found");
        check("|Reference speed|14.30 kn", "/referenceSpeedKn differs 14.3");
        check("|Reference speed|14 kn", "/referenceSpeedKn differs 14");
    }

    @Test
    void aDocumentThatSaysBothDiffers() throws Exception {
        check("|Deadweight|54,550 t\n|Deadweight|55,000 t", "/ship/deadweightT differs 55000");
    }

    @Test
    void aScanHasNoText() throws Exception {
        assertEquals(
                Evidence.Status.NO_TEXT,
                InputFinder.find(Papers.text("Scanned copy"), DOSSIER, MAIN_SFC).status());
    }
}
