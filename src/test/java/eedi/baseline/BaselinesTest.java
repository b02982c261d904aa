package eedi.baseline;

import static eedi.intake.Samples.refusal;
import static eedi.intake.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eedi.dossier.ShipType;
import eedi.engine.RuleBook;
import eedi.intake.Fuzzer;
import java.io.ByteArrayInputStream;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselinesTest {
    private static final RuleBook RULES = RuleBook.load();
    private static final Baselines BASELINES = new Baselines(RULES);
    private static final String THREE = "type,deadweightT,index\ntanker,10000,10\ntanker,40000,5\ntanker,160000,2.5\n";

    private static Baseline fit(String table) {
        return BASELINES.fit(utf8(table), false);
    }

    /** Two printed values of the paper are off its own lines: 16.31 for 16.315, and 87.49 for 87.19. */
    @ParameterizedTest
    @CsvSource({
        "BULK_CARRIER, 5000:17.33 25000:7.61 100000:3.74 250000:2.34",
        "TANKER, 5000:20.70 25000:8.77 100000:4.18 250000:2.57",
        "GAS_CARRIER, 5000:24.97 25000:11.91 100000:6.30 250000:4.13",
        "CONTAINERSHIP, 10000:18.96 20000:16.315 50000:13.38 100000:11.51",
        "GENERAL_CARGO, 2000:23.63 8000:14.96 25000:10.27 50000:8.17",
        "RORO_CARGO, 2000:87.19 8000:32.42 15000:20.70 30000:12.62"
    })
    void thePublishedLinesGiveThePapersCheckValues(ShipType type, String checks) {
        Baseline.Published line = new Method(RULES).published(type);
        for (String check : checks.split(" ")) {
            String[] pair = check.split(":");
            assertThat(new PowerLaw(line.a(), line.c(), line.r2()).at(Double.parseDouble(pair[0])))
                    .isCloseTo(Double.parseDouble(pair[1]), within(0.005));
        }
    }

    @Test
    void aSyntheticFleetGivesBackItsLineWithoutThePlantedOutliers() {
        Random random = new Random(4);
        StringBuilder table = new StringBuilder("Ship type;dwt_t;Index value\n");
        for (int row = 2; row < 402; row++) {
            double size = 5000 * Math.pow(70, random.nextDouble());
            double off = row % 100 == 0 ? 3 : row == 7 ? 0.3 : 1 + 0.02 * (random.nextDouble() - 0.5);
            table.append("Bulk Carrier;" + size + ";" + 1000 * Math.pow(size, -0.5) * off + "\n");
        }
        Baseline.Line line = fit(table.toString()).lines().get(0);
        assertThat(line.a()).isCloseTo(1000, within(10.0));
        assertThat(line.c()).isCloseTo(0.5, within(0.001));
        assertThat(line.r2()).isGreaterThan(0.999);
        assertThat(line.droppedShips()).extracting(Baseline.Vessel::row).containsExactly(7, 100, 200, 300, 400);
        assertThat(line.used()).isEqualTo(395);
        assertThat(line.paper().a()).isEqualTo(1354.0);
        assertThat(line.regulation())
                .isEqualTo(new Baseline.Regulation("imo-2022", 961.79, 0.477, "level from 279,000 DWT"));
    }

    @Test
    void shipsExactlyOnALineAreAllKept() {
        String rows = IntStream.rangeClosed(1, 200)
                .mapToObj(i -> "tanker," + i * 997 + "," + 1200 * Math.pow(i * 997, -0.47) + "\n")
                .collect(Collectors.joining());
        assertThat(fit("type,dwt,index\n" + rows).lines().get(0).dropped()).isZero();
    }

    @Test
    void estimatesTheIndexWhereNoneIsGiven() {
        Baseline baseline = fit(
                "type,deadweightT,mcrKw,speedKn,index\ntanker,50000,8000,14,\ntanker,300000,25000,15,\ntanker,9000,1,1,12");
        assertThat(baseline.lines().get(0).usedShips())
                .extracting(ship -> Math.round(ship.index() * 1e4))
                .containsExactly(54730L, 26057L, 120000L);
    }

    @Test
    void givesEachSkippedRowItsReason() {
        Baseline baseline =
                fit(THREE + "Oil tanker,5000,0\nYacht,100,3\ntanker,,3\ntanker,5000,soon\nContainer ship,9000,20\n");
        assertThat(baseline.skipped())
                .extracting(row -> row.row() + " " + row.reason())
                .containsExactly(
                        "5 zero index",
                        "6 unknown type \"Yacht\"",
                        "7 no deadweightT",
                        "8 index: \"soon\" is not a number.",
                        "9 no line for containership: too few ships (1); a line needs at least 3");
        assertThat(BaselineText.of(baseline))
                .contains("1000.00 × DWT^-0.5000", "1950.70 × DWT^-0.5337", "1218.80 × DWT^-0.4880", "rows 5");
    }

    @Test
    void appliesThePapersFiltersOnlyOnRequest() {
        String table = """
                type,dwt,index,year_built,gt,shuttleTanker,propulsion,speedKn
                tanker,10000,10,1998,300,no,diesel-electric,12
                tanker,40000,5,2007,20000,,,14
                Chemical tanker,160000,2.5,2000,80000,false,,14
                tanker,1,1,1997,1,,,
                tanker,1,1,2008,1,,,
                tanker,1,1,2000,1,yes,,
                general cargo,1,1,2000,399,,,
                Ro-ro ship,1,1,2000,1,,Diesel Electric,20
                Ro-ro ship,1,1,2000,1,,,14.9
                """;
        Baseline filtered = BASELINES.fit(utf8(table), true);
        assertThat(filtered.lines().get(0).used()).isEqualTo(3);
        assertThat(filtered.skipped())
                .extracting(Baseline.Skipped::reason)
                .containsExactlyInAnyOrderElementsOf(filtered.filters().stream()
                        .map(reason -> "paper filter: " + reason)
                        .toList())
                .hasSize(6);
        assertThat(fit(table).lines().get(0).used()).isEqualTo(6);
        assertThat(BASELINES.fit(utf8(THREE), true).skipped()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type;dwt;index                                            | Too few ships
            type;dwt;index/tanker;5000;9/tanker;6000;8                | too few ships (2)
            type;dwt;index/tanker;5000;9/tanker;5000;8/tanker;5000;7  | all ships are of one size
            type;dwt;index/tanker;5,000;9                             | B2: "5,000" could mean 5000 or 5
            type;dwt;mcrKw/tanker;5000;900                            | either index or both mcrKw and speedKn
            """)
    void saysWhyThereIsNoLine(String rows, String message) {
        assertThat(refusal(() -> fit(rows.replace('/', '\n')))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"DWT ('000 t),Speed", "DWT [x1000],Speed", "DWT,Speed (km/h)"})
    void refusesAColumnInAnotherUnit(String size, String speed) {
        assertThat(refusal(() -> fit("type,MCR," + size + "," + speed + "\ntanker,9000,50,26")))
                .hasMessageContaining("is not in plain tonnes, knots or kW");
    }

    @Test
    void readsTheNamesOfShipRegisters() {
        assertThat(fit(THREE.replace("tanker", "Crude/Oil Products Tanker")).lines())
                .isEqualTo(fit(THREE).lines());
    }

    @Test
    void thePlotIsWellFormedAndFreeOfStyles() throws Exception {
        String svg = BaselinePlot.svg(fit(THREE));
        var picture = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(utf8(svg)));
        assertThat(picture.getDocumentElement().getTextContent()).contains("Tanker", "3 used", "100,000");
        assertThat(svg).doesNotContain("style");
    }

    @Test
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aDamagedTableIsFittedOrRefused() {
        String table =
                "type,dwt,index,mcrKw,speedKn,gt\ntanker,10000,10,,,\ntanker,40000,,8000,14,\ntanker,160000,2.5,,,9\n";
        new Fuzzer()
                .text(
                        table,
                        file -> assertThat(BaselinePlot.svg(BASELINES.fit(file, true)))
                                .doesNotContain("NaN", "Infinity"));
    }
}
