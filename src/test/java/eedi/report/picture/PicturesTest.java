package eedi.report.picture;

import static org.assertj.core.api.Assertions.assertThat;

import eedi.dossier.Dossier;
import eedi.engine.RuleBook;
import eedi.intake.DossierReader;
import eedi.web.Examples;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
    private static final RuleBook BOOK = RuleBook.load();

    private static List<Drawing> pictures(Dossier dossier) {
        return Pictures.of(dossier, BOOK.evaluate(dossier), BOOK);
    }

    private static Stream<Drawing.Label> labels(List<Drawing> pictures) {
        return pictures.stream()
                .flatMap(picture -> picture.marks().stream())
                .filter(Drawing.Label.class::isInstance)
                .map(Drawing.Label.class::cast);
    }

    @Test
    void theSampleShipIsLabelledWithTheFiguresOfItsFormula() {
        assertThat(labels(pictures(Examples.named("bulk-carrier").dossier())).map(Drawing.Label::text))
                .contains(
                        "This ship 5.05",
                        "Reference line",
                        "Phase 3",
                        "P_ME 6,900 kW",
                        "P_AE 380.6 kW",
                        "V_ref 14.25 kn");
    }

    @ParameterizedTest
    @CsvSource({
        "tanker-after-trials, 4, Shaft generators", "passenger-ship, 2, Shaft motors",
                "lng-carrier, 3, Propulsion motors",
        "vlcc-study, 2, Fired boilers", "dual-fuel-containership, 4, Saved", "roro-ferry, 4, Phase 2"
    })
    void eachPlantShowsItsOwnPartsWithinTheFrame(String example, int count, String part) {
        List<Drawing> pictures = pictures(Examples.named(example).dossier());

        assertThat(pictures).hasSize(count);
        assertThat(labels(pictures).map(Drawing.Label::text)).contains(part);
        for (Drawing picture : pictures) {
            assertThat(picture.svg()).doesNotContain("NaN", "Infinity", "style");
            assertThat(labels(List.of(picture)))
                    .allMatch(label -> label.at().x() >= 0
                            && label.at().x() <= picture.width()
                            && label.at().y() > 0
                            && label.at().y() < picture.height());
        }
    }

    @Test
    void anIncompleteDossierGetsWhatCanBeDrawn() {
        String json =
                "{\"ship\": {}, \"mainEngines\": [{}], \"seaTrial\": {\"points\": [{\"speedKn\": 14, \"powerKw\": 900}, {}]}}";

        assertThat(pictures(DossierReader.read(json.getBytes(StandardCharsets.UTF_8))
                        .dossier()))
                .allSatisfy(picture -> assertThat(picture.svg()).doesNotContain("NaN", "Infinity"))
                .extracting(Drawing::title)
                .containsExactly("Speed and power", "The power plant");
    }
}
