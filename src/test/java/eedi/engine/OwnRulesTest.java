package eedi.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eedi.dossier.Dossier;
import eedi.dossier.Stage;
import eedi.engine.result.Result;
import eedi.engine.result.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A society's own rules: what loads and works, and the slips that must not load. */
class OwnRulesTest {
    private static final int WHEN_LINE = 11;

    @TempDir
    Path copy;

    static String rule(String when, String then) {
        return """
                package rules.ours;

                import eedi.dossier.*;
                import eedi.engine.facts.*;
                import eedi.engine.sheet.Worksheet;
                global Worksheet sheet;
                global Tables tables;
                rule "ours"
                  @clause("Our paper") @evidence("policy") @says("Our own rule.")
                when
                  %s
                then
                  %s
                end
                """.formatted(when, then);
    }

    private RuleSet own(String file) throws IOException {
        return RulesCopy.ofToday(copy)
                .write("sets/ours.properties", "title = Ours\nparent = imo-2022\nstatutory = true\ninclude = ours")
                .write("ours/rule.drl", file)
                .load()
                .ruleSet("ours");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Step(name == "check")                    | checks
            Step(name in ("checks", "verdicts"))     | verdict
            Value(name == "P_Me")                    | P_ME
            Value(name == "f_j[shutle]")             | f_j[shuttle]
            Value(symbol == "Sfc")                   | SFC
            Used(quantity.name == "Vref")            | V_ref
            Raised(code == "out-of-scop")            | out-of-scope
            Raised(pointer == "/ship/deadweight")    | deadweightT
            Row() from tables.rows("fuel")           | fuels
            Row(number("lvc") > 1) from tables.rows("fuels") | lcv
            """)
    void aMisspeltNameInAConditionIsRefused(String when, String nearest) {
        assertRefused(rule(when, "sheet.report(\"extra\", \"kW\", \"1\");"), WHEN_LINE, nearest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sheet.offer("f_J[ours]", "", "0.9");                        | f_j
            sheet.conclude("f_J[ours]", "", "0.9");                     | f_j
            sheet.conclude("f_jj[ours]", "", "0.9");                    | f_j
            sheet.offer("f_J[ours]", "0.9");                            | f_j
            sheet.report("extra", "kW", "2 * P_AF");                    | P_AE
            sheet.report("extra", "kW", "sum(groupLoads[*])");          | groupLoad
            sheet.report("extra", "t", "{/ship/deadweight}");           | deadweightT
            sheet.report("extra", "kW", "sum({/mainEngines}, {mcr})");  | mcrKw
            sheet.report("extra[i]", "kW", "{mcrKW}").of($engine);      | mcrKw
            sheet.report("extra", "kW", "1").from("/ship/typ");         | type
            sheet.raise("needs-aceptance", "", "Ours.");                | needs-acceptance
            sheet.raise("unused-input", "/propulsionLimit", "Ours.");   | propulsionLimitKw
            sheet.raise("unused-input", $engine.pointer() + "/fule", "Ours."); | fuel
            """)
    void aMisspeltNameInAConsequenceIsRefused(String then, String nearest) {
        assertRefused(rule("$engine: EngineEntry(main == true)", then), WHEN_LINE + 2, nearest);
    }

    private void assertRefused(String file, int line, String nearest) {
        assertThatThrownBy(() -> own(file))
                .isInstanceOf(BrokenRules.class)
                .hasMessageStartingWith("ours/rule.drl:" + line + ": ")
                .hasMessageContaining("The nearest is \"" + nearest + "\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            policy/findings.csv     | imo-number,error,waivable | imo-number,eror,waivable    | nearest is "error"
            policy/findings.csv     | imo-number,error,waivable | imo-number,error,waiveable  | nearest is "waivable"
            policy/findings.csv     | imo-number,error,waivable | imo-number,warning,waivable | Only an error
            policy/verdicts.csv     | no-requirement,yes        | no-requirements,yes         | nearest is "no-requirement"
            annex-vi/minimum-power.csv | tanker,20000           | tankers,20000               | nearest is "tanker"
            names/names.csv         | containership,choice      | container-ship,choice       | nearest is "containership"
            common/index.drl        | "co2Saved", "sum          | "co2Saved", "kg/h", "sum    | declared in "g/h"
            common/index.drl        | capacity * V_ref          | {/ship/type} * V_ref        | not a number
            """)
    void aSlipInAShippedFileIsRefused(String file, String good, String bad, String cause) throws IOException {
        long line = 1
                + Files.readString(Ships.RULES.resolve(file))
                        .lines()
                        .takeWhile(text -> !text.contains(good))
                        .count();

        assertThatThrownBy(() -> RulesCopy.ofToday(copy).edit(file, good, bad).load())
                .hasMessageStartingWith(file + ":" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aRuleInsideACommentIsNoRule() throws IOException {
        String live = rule("Design()", "sheet.report(\"extra\", \"kW\", \"2 * P_AE\"); // was \"P_Me\"");
        String dead = live.substring(live.indexOf("rule \"")).replace("\"ours\"", "\"old\"");
        RuleSet set = own(live + "/*\n" + dead + "*/\n");

        assertThat(set.text().rule("old")).isNull();
        assertThat(evaluate(set).value("extra")).isEqualTo(960);
    }

    @Test
    void aFactorThatAsksWhatIsAbsentCountsInTheIndexAndInEachRework() throws IOException {
        RuleSet set = own(rule("Step(name == \"plant\") not PassengerShip()", "sheet.offer(\"f_j[ours]\", \"0.9\");"));
        Result result = evaluate(set, "/powerTable", Map.of("totalKw", 300));

        assertThat(result.value("f_j")).isEqualTo(0.9);
        assertThat(result.value("attainedEedi.byTable")).isCloseTo(result.value("attainedEedi"), within(1e-12));
    }

    @Test
    void aFactorThatWouldComeTooLateIsRefused() {
        assertThatThrownBy(() -> own(rule("Step(name == \"checks\")", "sheet.offer(\"f_j[ours]\", \"0.9\");")))
                .hasMessageContaining("Wait for the step \"plant\"");
    }

    @Test
    void aManifestMayStillNameThePathsOfTheFirstRelease() throws IOException {
        RuleBook book = RulesCopy.ofToday(copy)
                .write("sets/less.properties", "title = Less\nparent = imo-2022\nomit = mepc-364-79/factor-claims.drl")
                .write(
                        "sets/anew.properties",
                        "title = Anew\ninclude = annex-vi, mepc-364-79, circ-896, iacs-pr-38, policy")
                .load();

        assertThat(book.ruleSet("less").changes().omitted())
                .extracting(Clause::id)
                .contains("claim.csr");
        assertThat(evaluate(book.ruleSet("anew")).reported(Result.ATTAINED)).isEqualTo("3.59");
    }

    @Test
    void theDefaultsAndTheApprovableVerdictsAreTheSocietys() throws IOException {
        RuleSet set = RulesCopy.ofToday(copy)
                .edit("policy/defaults.csv", "count,1", "count,none")
                .edit("policy/verdicts.csv", "no-requirement,yes", "no-requirement,no")
                .load()
                .ruleSet("imo-2022");

        assertThat(evaluate(set).verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(evaluate(set).errors()).extracting("pointer").containsExactly("/mainEngines/0/count");
        assertThat(set.approvableVerdicts()).containsExactly("compliant");
    }

    @Test
    void theDefaultRuleSetAndStageAreTheSocietysAndAreWrittenIntoADossierThatLeavesThemOut() throws IOException {
        RuleBook book = RulesCopy.ofToday(copy)
                .edit("policy/defaults.csv", "stage,preliminary", "stage,final")
                .edit("sets/imo-2022.properties", "default = true", "")
                .write("sets/ours.properties", "title = Ours\nparent = imo-2022\ndefault = true")
                .load();
        Dossier silent = Ships.dossier(Ships.ship("bulk"));
        Dossier stated = Ships.dossier(Ships.ship("bulk", "/stage", "preliminary", "/ruleSet", "imo-2018"));

        assertThat(book.ruleSets().get(0).id()).isEqualTo("ours");
        assertThat(book.evaluate(silent).ruleSet().id()).isEqualTo("ours");
        assertThat(book.evaluate(silent).errors())
                .extracting("pointer")
                .anyMatch(at -> at.toString().startsWith("/seaTrial"));
        assertThat(book.withDefaults(silent))
                .extracting(Dossier::ruleSet, Dossier::stage, Dossier::propulsion)
                .containsExactly("ours", Stage.FINAL, null);
        assertThat(book.withDefaults(stated)).isEqualTo(stated);
        assertThat(book.evaluate(stated).errors()).isEmpty();
        assertThat(Ships.BOOK.withDefaults(silent)).isEqualTo(silent);
    }

    @Test
    void twoDefaultRuleSetsAreRefused() throws IOException {
        RulesCopy rules = RulesCopy.ofToday(copy)
                .write("sets/ours.properties", "title = Ours\nparent = imo-2022\ndefault = true");

        assertThatThrownBy(rules::load)
                .isInstanceOf(BrokenRules.class)
                .hasMessageContainingAll("sets/ours.properties:3", "sets/imo-2022.properties");
    }

    private static Result evaluate(RuleSet set, Object... changes) {
        return set.evaluate(Ships.dossier(Ships.ship("bulk", changes)));
    }
}
