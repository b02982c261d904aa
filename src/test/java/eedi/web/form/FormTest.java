package eedi.web.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eedi.dossier.Dossier;
import eedi.dossier.Load;
import eedi.dossier.Refusal;
import eedi.engine.RuleBook;
import eedi.engine.RuleSet;
import eedi.engine.RulesCopy;
import eedi.engine.result.Severity;
import eedi.engine.result.Verdict;
import eedi.intake.DossierReader;
import eedi.web.Examples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
    private static Stream<Control> controls(Group group) {
        Stream<Control> cells = group.grid() == null
                ? Stream.empty()
                : group.grid().rows().stream().flatMap(row -> row.cells().stream());
        return Stream.of(
                        group.controls().stream(),
                        cells,
                        group.groups().stream().flatMap(FormTest::controls))
                .flatMap(Function.identity());
    }

    private static Map<String, Control> layOut(Draft draft, Note... notes) {
        return layOut(draft, new RuleChoices(List.of("imo-2022"), Map.of()), notes);
    }

    private static Map<String, Control> layOut(Draft draft, RuleChoices choices, Note... notes) {
        Map<String, Control> controls = new LinkedHashMap<>();
        FormLayout.of(draft, List.of(notes), choices, "", 0).stream()
                .flatMap(FormTest::controls)
                .forEach(control -> controls.put(control.name(), control));
        return controls;
    }

    /** What a browser would post of the form, with some fields typed over. */
    private static Draft post(Draft draft, Map<String, String> typed) {
        Map<String, String> fields = new LinkedHashMap<>();
        layOut(draft).forEach((name, control) -> fields.put(name, control.value()));
        fields.putAll(typed);
        return Draft.posted(fields, draft.loads());
    }

    private static Dossier read(Draft draft) {
        return DossierReader.read(draft.json()).dossier();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bulk-carrier",
                "tanker-after-trials",
                "dual-fuel-containership",
                "lng-carrier",
                "roro-ferry",
                "passenger-ship",
                "vlcc-study"
            })
    void aDossierComesBackFromTheFormUnchanged(String example) {
        Dossier dossier = Examples.named(example).dossier();

        assertThat(read(post(Draft.of(dossier), Map.of()))).isEqualTo(dossier);
    }

    @Test
    void theRulesAskForEachFieldThatTheFormMarksAsRequired() {
        RuleSet rules = RuleBook.load().ruleSet("imo-2022");
        Draft example = Draft.of(Examples.named("bulk-carrier").dossier());

        assertThat(Relevance.NEEDED.keySet()).allSatisfy(pointer -> {
            Map<String, String> emptied = new LinkedHashMap<>();
            layOut(example).keySet().stream()
                    .filter(name -> name.startsWith(pointer)
                            || (pointer.endsWith("Date") && name.endsWith("Date"))
                            || (pointer.endsWith("SpeedKn") && name.startsWith("/speedPower")))
                    .forEach(name -> emptied.put(name, ""));
            assertThat(rules.evaluate(read(post(example, emptied))).verdict())
                    .as(pointer)
                    .isEqualTo(Verdict.INCOMPLETE);
        });
    }

    @Test
    void theRowsOffThePageAreKeptAndAnErrorBringsItsPageUp() {
        String rows = IntStream.range(0, 600)
                .mapToObj(i -> "{\"group\":\"A\",\"ratedKw\":" + i + "}")
                .collect(Collectors.joining(",", "[", "]"));
        Draft draft =
                post(Draft.posted(Map.of("/ship/name", "Long"), rows), Map.of("/powerTable/loads/3/ratedKw", "3.206"));

        assertThat(layOut(draft)).doesNotContainKey("/powerTable/loads/599/ratedKw");
        assertThat(read(draft).powerTable().loads())
                .hasSize(600)
                .extracting(Load::ratedKw)
                .startsWith(0.0, 1.0, 2.0, 3.206)
                .endsWith(599.0);
        assertThat(layOut(draft, new Note("note-0", "/powerTable/loads/412/kl", Severity.ERROR, "Missing"))
                        .get("/powerTable/loads/412/kl")
                        .invalid())
                .isTrue();
    }

    @Test
    void aFaultPointsAtItsFieldThoughABlankRowStoodBeforeIt() {
        Draft draft = Draft.posted(
                Map.of("/ship/name", "A", "/generators/0/ratedKw", " ", "/generators/1/efficiency", "94"), "");
        draft.dropBlanks();

        assertThatThrownBy(() -> read(draft)).isInstanceOfSatisfying(Refusal.class, refusal -> {
            Control control = layOut(draft, Note.ofFaults(refusal.faults()).toArray(Note[]::new))
                    .get("/generators/0/efficiency");
            assertThat(control.invalid()).isTrue();
            assertThat(control.value()).isEqualTo("94");
        });
    }

    @Test
    void aFieldOfAnotherKindOfShipIsHiddenUnlessItIsFilledOrAskedFor() {
        Draft draft = Draft.posted(Map.of("/ship/type", "containership", "/ship/csr", "true"), "");
        Map<String, Control> controls =
                layOut(draft, new Note("note-0", "/ship/cargoVolumeM3", Severity.ERROR, "Missing"));

        assertThat(controls.values().stream().filter(Control::hidden).map(Control::name))
                .contains("/ship/shuttleTanker", "/ship/carriesLng")
                .doesNotContain("/ship/csr", "/ship/lightweightT", "/ship/cargoVolumeM3");
    }

    @Test
    void namesThatAreNoFieldsArePassedOver() {
        Draft draft = Draft.posted(
                Map.of(
                        "/ship/name",
                        "A",
                        "csrf",
                        "x",
                        "/ship/colour",
                        "red",
                        "/mainEngines/99999/mcrKw",
                        "1",
                        "/mainEngines",
                        "1",
                        "/",
                        ""),
                "");
        draft.add("no list");
        draft.remove("/ship/name");

        assertThat(new String(draft.json(), StandardCharsets.UTF_8)).isEqualTo("{\"ship\":{\"name\":\"A\"}}");
    }

    @Test
    void anEmptyChoiceIsNamedForTheDefaultOfTheSocietysRules(@TempDir Path copy) throws IOException {
        RuleBook book = RulesCopy.ofToday(copy)
                .edit("policy/defaults.csv", "stage,preliminary", "stage,final")
                .edit("sets/imo-2022.properties", "default = true", "")
                .edit("sets/imo-2018.properties", "statutory = true", "statutory = true\ndefault = true")
                .load();
        Draft empty = Draft.blank();
        Map<String, Control> controls = layOut(empty, RuleChoices.of(book, empty));

        assertThat(Stream.of("/ruleSet", "/stage", "/propulsion"))
                .extracting(field -> controls.get(field).options().get(0).label())
                .containsExactly("imo-2018 (default)", "Final (default)", "Diesel (default)");
    }
}
