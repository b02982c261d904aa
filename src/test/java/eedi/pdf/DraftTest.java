package eedi.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import eedi.dossier.Stage;
import eedi.pdf.draft.Draft;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DraftTest {
    private static final String OPENING = "This file describes the ship that is named on its cover.\n";

    private static Draft draft(String markup) throws Exception {
        return Draft.of(Papers.text(OPENING + markup.replace("~", "\n")), Stage.PRELIMINARY);
    }

    @Test
    void leavesAContradictedFieldEmptyAndGivesBothPlaces() throws Exception {
        Draft draft = draft(
                "|Deadweight|55,000 t~<p style='page-break-before:always'>The deadweight of the ship is 56,000 t.</p>");
        assertTrue(draft.dossier().at("/ship/deadweightT").isMissingNode());
        JsonNode conflict = draft.toJson().at("/conflicts/0");
        assertEquals("/ship/deadweightT", conflict.get("pointer").asText());
        assertEquals("[55000,56000]", conflict.get("values").toString());
        assertEquals(List.of("1", "2"), conflict.get("places").findValuesAsText("page"));
    }

    @Test
    void takesTheFinerOfTwoFiguresThatAgree() throws Exception {
        Draft draft = draft("|Reference speed|14.3 kn~|Vref|14.27 kn");
        assertEquals(14.27, draft.dossier().get("referenceSpeedKn").asDouble());
        assertEquals("Vref: 14.27 kn", draft.sources().get("/referenceSpeedKn").text());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "|Deadweight|55,000|56,000",
                "|Deadweight at design draught|48,000 t",
                "|Length x breadth|190 m|32 m",
                "|Depth / Draught (design)|18.5 m / 11.3 m",
                "|Design draught / deadweight|11.0 m / 37,900 t",
                "|Tiefe / Draught|18.5 m/13.3",
                "|Displacement|49,350 t",
                "|Displacement at summer draught in fresh water|49,350 t",
                "|Draught (fore / aft)|16.0 m / 17.2 m",
                "|Cargo deadweight|52,000 t",
                "|Number of ships|4",
                "|Yard and hull number|Dalian, T300K",
                "|Ship type|Gas carrier (LNG carrier)",
                "## Ballast condition~|Draught|6.1 m~|Deadweight|24,000 t~|Speed at 75% MCR|15.3 kn",
                "## Tank test~|Lpp|7.2 m~|Breadth|1.2 m",
                "## Main engine~|Fuel at 75% MCR|13.6 g/kWh",
                "## Shaft generator~|Rated output|0 kW",
                "## Alternative fuel~|Fuel|Methanol~|CF|1.2",
                "|Hull|Steel",
                "|Breadth|105 ft",
                "|Contract date|03/04/2021",
                "|Service speed|14.0 kn",
                "|Speed at 90% MCR|15.0 kn",
                "## Sister ship~|Deadweight|55,000 t",
                "## Main engine~|Output at 85% MCR|7,820 kW",
                "## Main engine~|Total MCR|18,400 kW",
                "## Main engine~|SFC|171 g/kWh",
                "## Main engine~|SFC at 75% MCR|126 g/PSh",
                "|MCR|9,200 kW~|SFC at 75% MCR|171 g/kWh",
                "For ships with a deadweight above 20,000 t the reduction is greater.",
                "If the reference speed is 14.0 knots the ship fails.",
                "## Power curve~!Speed (kn)|Power (kW)~|13|5000~|14|6500"
            })
    void leavesAFieldEmptySoonerThanGuess(String markup) throws Exception {
        assertEquals(Map.of(), HouseStyle.values(draft(markup).dossier()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "/ship/deadweightT § does not fit § |Deadweight|48,000 t~## Calculation~|Capacity|57,000 t",
                "/ship/deadweightT § a design deadweight § |Deadweight, design|48,000 t",
                "/ship/lppM § does not fit § |Lpp|32.2 m~|Breadth|32.26 m",
                "/mainEngines/0/mcrKw § does not fit § ## Main engine~|Output|7,650 kW~## Result~|PME|6,750 kW",
                "/mainEngines/0/mcrKw § does not fit § ## Main engines~|Number|2~|MCR|9,000 kW~## Result~|PME|6,750 kW",
                "/mainEngines/0/sfc/0/gPerKwh § does not fit § ## Main engine~|SFC at 75%|160 g/kWh~## Result~|SFCME|168 g/kWh",
                "/mainEngines § not by its figures § ## Main engine~|MCR|800 kW~|Test cycle|D2",
                "/mainEngines § not by its figures § ## Main engine~|MCR|800 kW~|SFC at 50%|210 g/kWh",
                "/mainEngines § not by its figures § ## Main engine~|MCR|600 kW~## Auxiliary engines~|MCR|800 kW",
                "/auxiliaryEngines § not by its figures § ## Auxiliary engines~|MCR|9,000 kW~|Test cycle|E3",
                "/auxiliaryEngines/1 § or a generator § ## Auxiliary engines~|Number|3~|MCR|1,400 kW~|SFC at 50% MCR|189 g/kWh"
                        + "~## Diesel generators~|Number|2~|Rated output|900 kW"
            })
    void leavesOutWhatTheFilesOwnFiguresSpeakAgainst(String pointer, String note, String markup) throws Exception {
        Draft draft = draft(markup);
        assertTrue(draft.dossier().at(pointer).isMissingNode());
        assertEquals(
                HouseStyle.values(draft.dossier()).keySet(), draft.sources().keySet());
        assertTrue(
                draft.notes().stream().anyMatch(one -> one.contains(note)),
                draft.notes().toString());
    }

    @Test
    void takesASecondIndexWithTheSameSpeedForAContradiction() throws Exception {
        Draft draft =
                draft("|Vref|14.2 kn~|Attained EEDI|4.50~## Sea trial~## Index~|Vref|14.2 kn~|Attained EEDI|4.47");
        assertEquals("/declared/attainedEedi", draft.conflicts().get(0).pointer());
    }

    @Test
    void readsACurveAcrossARunningHeaderThatEndsInThePagesNumber() throws Exception {
        Draft draft = draft("@@page{@top-left{content:'Acme design office, REV:1'}}~## Power at the summer draught"
                + "~|V (kn)|PB (kW)~<div style='page-break-before:always'/>~|13|5,000~|14|6,500");
        assertEquals(2, draft.dossier().at("/speedPower/eedi").size());
    }

    @Test
    void leavesOutAPowerTableThatItCannotReadInFull() throws Exception {
        Draft draft = draft(
                "## Electric power table~!Load|Pr|kl|kd|kt|Pload~|Pump|10|1|1|1|10~|Fan|20|1|half|1|10~|Total|||||20");
        assertFalse(draft.dossier().has("powerTable"));
        assertEquals(
                List.of("The electric power table on page 1 could not be read in full, and is left out."),
                draft.notes());
    }

    @Test
    void takesNoConditionOfALoadBalanceThatNamesNoneAsSeaGoing() throws Exception {
        Draft draft = draft("## Electric load balance~!Consumer|Rated power (kW)|Mode 1 (kW)|Mode 2 (kW)"
                + "~|Pump|50|20|40~|Fan|30|10|25~|Total||30|65");
        assertFalse(draft.dossier().has("powerTable"));
        assertTrue(draft.notes().get(0).endsWith("is left out."), draft.notes().toString());
    }

    @Test
    void carriesNoDesignFigureToTheFinalStagePastAnotherThatItCannotPlace() throws Exception {
        String table = "!Item|Design stage|Handover\n|Deadweight|7,500 t|7,412 t\n|Lpp|110 m|110 m";
        assertEquals(
                "{\"lppM\":110}",
                Draft.of(Papers.text(OPENING + table), Stage.FINAL)
                        .dossier()
                        .get("ship")
                        .toString());
        assertEquals(7500, draft(table).dossier().at("/ship/deadweightT").asInt());
    }

    @Test
    void theNumberOfPropellersIsNotThatOfEngines() throws Exception {
        Draft draft = draft("## Main engine~|MCR|9,000 kW~|Propeller type|Controllable pitch~|Number|2");
        assertEquals("[{\"mcrKw\":9000}]", draft.dossier().get("mainEngines").toString());
    }

    @Test
    void saysSoWhenAFigureCouldBeEitherEngines() throws Exception {
        Draft draft = draft("## Auxiliary engine No. 1~|MCR|900 kW~## Auxiliary engine No. 2~|MCR|600 kW"
                + "~## Calculation~|SFC of auxiliary engines at 50% MCR|204 g/kWh");
        assertEquals(
                "[{\"mcrKw\":900},{\"mcrKw\":600}]",
                draft.dossier().get("auxiliaryEngines").toString());
        assertTrue(
                draft.notes().get(1).startsWith("Page 1 does not say which machine"),
                draft.notes().toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "|Capacity of the cargo holds, total|71,000 m³ § /ship/cargoVolumeM3 § 71000",
                "|Draught (Td / Ts)|16.0 m / 17.2 m § /ship/draughtM § 17.2",
                "|Date on which the keel was laid|4 May 2021 § /ship/keelDate § 2021-05-04",
                "|Contract date|03/04/2021~|Delivery|25/06/2023 § /ship/contractDate § 2021-04-03",
                "|Contract date|03/04/2021~|Delivery|06/25/2023 § /ship/contractDate § 2021-03-04",
                "|Ship type|Passenger ship (cruise) § /ship/type § cruise",
                "|Ship type|Bulk carrier~|Capacity|55,000 DWT § /ship/deadweightT § 55000",
                "|Displacement|20,200 t~|Water density|1.010 t/m³ § /ship/displacementM3 § 20000",
                "|Summer displacement|20,500 t~|Displaced volume|19,900 m³ § /ship/displacementM3 § 19900",
                "|fj agreed with the flag|0.85 § /acceptedValues/f_j/value § 0.85",
                "## Main engine~|MCR|18,400 kW (2 x 9,200 kW) § /mainEngines/0/mcrKw § 9200",
                "## Main engine~|MCR|12,510 PS (9,200 kW) § /mainEngines/0/mcrKw § 9200",
                "## Main engine No. 1~|MCR|4,600 kW~## Main engine No. 2~|MCR|3,400 kW § /mainEngines/1/mcrKw § 3400",
                "Main engine: 6S50ME~MCR: 9,200 kW~Auxiliary engines: 3 x 5L23~MCR: 650 kW § /auxiliaryEngines/0/mcrKw § 650",
                "## Curves~!Condition|Speed (kn)|Power (kW)~|EEDI|13|5000~|EEDI|14|6500~|Ballast|13|4000~|Ballast|14|5200"
                        + " § /speedPower/trial/1/powerKw § 5200"
            })
    void reads(String markup, String pointer, String value) throws Exception {
        assertEquals(value, draft(markup).dossier().at(pointer).asText());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "|Ship type|Container ship~|Capacity|55,000 DWT § /ship/deadweightT",
                "|Deadweight|55,000 t~|fj|0.85 § /acceptedValues",
                "## Factors not accepted by the flag~|fj|0.85 § /acceptedValues",
                "## Main engine~|MCR|9,200 kW~|Fuel|B30 blend with MGO § /mainEngines/0/fuel",
                "## Main engine~|Installed power|18,400 kW~|Number of sets|2 § /mainEngines/0/mcrKw",
                "## Sea trial~|Water density|1.010 t/m³~## Hull~|Displacement|20,200 t § /ship/displacementM3",
                "## Major conversion~|Contract date|4 May 2023 § /ship/contractDate"
            })
    void leavesOutWhatTheRestDoesNotShow(String markup, String pointer) throws Exception {
        assertTrue(draft(markup).dossier().at(pointer).isMissingNode());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "|Deadweight|55,000 t~## Final verification~|Deadweight after adding missing items|54,550 t",
                "|Deadweight|55,000 t~## Sea trial~|Deadweight|54,550 t~|Speed at 75% MCR|15.3 kn"
            })
    void takesNoDesignFigureForAFinalOneThatItCannotRead(String markup) throws Exception {
        Draft draft = Draft.of(Papers.text(OPENING + markup.replace("~", "\n")), Stage.FINAL);
        assertEquals(Map.of(), HouseStyle.values(draft.dossier()));
    }

    @Test
    void saysHowADisplacementInTonnesBecameAVolume() throws Exception {
        assertEquals(
                "Summer displacement: 20,500 t (as a volume, with sea water at 1.025 t/m³)",
                draft("|Summer displacement|20,500 t")
                        .sources()
                        .get("/ship/displacementM3")
                        .text());
        assertTrue(draft("|Displacement|20,500 t").notes().get(0).contains("not the water's density"));
    }

    @Test
    void takesATotalWithoutRowsOnlyWhereTheFilesOwnAuxiliaryPowerComesFromIt() throws Exception {
        String total = "## Electric power table~|Total load|354 kW~|Generator efficiency|0.93~|PAE|";
        assertEquals(
                354, draft(total + "381 kW").dossier().at("/powerTable/totalKw").asInt());
        Draft byFormula = draft(total + "460 kW");
        assertFalse(byFormula.dossier().has("powerTable"));
        assertTrue(
                byFormula.notes().get(0).contains("so it is left out"),
                byFormula.notes().toString());
    }

    @Test
    void saysSoWhenItKnowsNoneOfAPowerTablesColumns() throws Exception {
        Draft draft =
                draft("## Electric power table~!Verbraucher|Leistung|Bedarf~|Pumpe|10|5~|Luefter|20|20~|Licht|8|6");
        assertTrue(draft.notes().get(0).endsWith("is left out."), draft.notes().toString());
    }

    @Test
    void namesTheStageThatAFileIsFor() throws Exception {
        assertTrue(draft("|Date of conversion|4 May 2023").notes().get(0).contains("stage \"conversion\""));
        assertTrue(draft("|Deadweight, as built|54,550 t").notes().get(0).contains("stage \"final\""));
    }

    @Test
    void takesNoFootnoteMarkForADigit() throws Exception {
        assertEquals(
                9200,
                draft("## Main engine~|MCR (kW)|9200<sup>1</sup>")
                        .dossier()
                        .at("/mainEngines/0/mcrKw")
                        .asInt());
    }
}
