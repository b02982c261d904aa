package eedi.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eedi.dossier.Dossier;
import eedi.engine.facts.Tables;
import eedi.engine.result.Result;
import eedi.engine.sheet.CompiledRuleSet;
import eedi.engine.sheet.Evaluation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing of one ship may be left in a session for the next. */
class SessionReuseTest {
    @Test
    void everyCaseComesOutAsInNewSessionsWhateverWentBeforeItAndOnWhicheverThread() {
        List<ClauseCase> cases = new ArrayList<>(ClauseCase.all());
        Map<ClauseCase, List<Object>> expected = new HashMap<>();
        cases.forEach(each -> expected.put(each, each.outcome(Bases::withNewSessions)));

        for (int seed = 1; seed <= 3; seed++) {
            Collections.shuffle(cases, new Random(seed));
            (seed == 1 ? cases.parallelStream() : cases.stream())
                    .forEach(each -> assertThat(each.outcome(RuleSet::compiled))
                            .as(each.title())
                            .isEqualTo(expected.get(each)));
        }
    }

    @Test
    void aSessionInWhichARuleFailedDoesNotTroubleTheNextShip() {
        RuleSet set = Ships.BOOK.defaultRuleSet();
        Dossier ship = Ships.dossier(Ships.ship("bulk"));
        Result before = set.evaluate(ship);
        CompiledRuleSet own = set.compiled();

        for (String lost : List.of("fuels", "reductions", "quantities", "unused")) {
            Map<String, List<Map<String, String>>> tables =
                    new HashMap<>(set.text().tables());
            tables.remove(lost);
            CompiledRuleSet broken =
                    new CompiledRuleSet(own.edition(), own.sessions(), own.clauses(), Tables.of(tables));

            assertThatThrownBy(() -> Evaluation.evaluate(broken, before.ruleSet(), ship))
                    .isInstanceOfAny(EngineError.class, IllegalArgumentException.class);
            assertThat(set.evaluate(ship)).isEqualTo(before);
        }
    }

    /** Drools 10.2 empties a session's parts in no fixed order, and can then lose the link of such a group. */
    @Test
    void noShippedRuleHasAGroupOfConditionsThatHoldsWithNoFacts() {
        Ships.BOOK.ruleSets().stream()
                .flatMap(set -> set.text().rules().stream())
                .forEach(rule -> assertThat(rule.text())
                        .doesNotContainPattern("\\bforall\\b|\\b(exists|not|accumulate|collect)\\s*\\(\\s*not\\b"));
    }

    @Test
    void aSocietysOwnRulesGetNewSessionsAndItsOwnTablesDoNot(@TempDir Path copy) throws IOException {
        RuleBook book = RulesCopy.ofToday(copy)
                .edit("policy/verdicts.csv", "no-requirement,yes", "no-requirement,no")
                .write("sets/ours.properties", "title = Ours\nparent = imo-2022\ninclude = ours")
                .write("ours/rule.drl", OwnRulesTest.rule("exists (not Design() and not Step())", ""))
                .load();

        assertThat(book.ruleSet("ours").compiled().sessions().isReusing()).isFalse();
        assertThat(book.ruleSet("imo-2022").compiled().sessions().isReusing()).isTrue();
    }
}
