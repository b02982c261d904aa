package eedi.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.dossier.Dossier;
import eedi.dossier.Refusal;
import eedi.engine.result.Finding;
import eedi.engine.sheet.CompiledRuleSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Drools interprets a condition at first, and compiles it after twenty uses. The two differ over an unknown number, so
 * a rule could mean one thing in a command and another in a service that has run for a while.
 */
class CompiledConditionsTest {
    private static final int FIELDS_DROPPED = Integer.getInteger("dropped", 2);

    @TempDir
    Path copy;

    @Test
    void theShippedRulesMeanTheSameCompiledAsInterpretedAlsoWithFieldsLeftOut() {
        Function<RuleSet, CompiledRuleSet> interpreted = compilingAfter(-1);
        Function<RuleSet, CompiledRuleSet> compiled = compilingAfter(0);
        Random random = new Random(1);

        for (ClauseCase each : ClauseCase.all()) {
            assertThat(each.outcome(compiled)).as(each.title()).isEqualTo(each.outcome(interpreted));
            List<String> fields = new ArrayList<>();
            addFields(each.json(), "", fields);
            Collections.shuffle(fields, random);
            for (String field : fields.subList(0, Math.min(FIELDS_DROPPED, fields.size()))) {
                ObjectNode ship = each.json();
                int last = field.lastIndexOf('/');
                ((ObjectNode) ship.at(field.substring(0, last))).remove(field.substring(last + 1));
                if (isReadable(ship)) {
                    assertThat(each.outcome(ship, compiled))
                            .as(each.title() + ", without " + field)
                            .isEqualTo(each.outcome(ship, interpreted));
                }
            }
        }
    }

    @Test
    void aSocietysRuleNeverComesToTakeAnUnknownNumberForASmallOne() throws IOException {
        RuleSet set = RulesCopy.ofToday(copy)
                .write("sets/ours.properties", "title = Ours\nparent = imo-2022\ninclude = ours")
                .write("ours/limits.csv", "name,most\nblank,\nsmall,1\n")
                .write(
                        "ours/rule.drl",
                        OwnRulesTest.rule(
                                "Step(name == \"checks\") $row: Row(number(\"most\") < 2) from tables.rows(\"limits\")",
                                "sheet.raise(\"unused-input\", \"/\" + $row.key(), \"Small.\");"))
                .load()
                .ruleSet("ours");
        Dossier ship = Ships.dossier(Ships.ship("bulk"));

        for (int use = 0; use < 200; use++) {
            assertThat(set.evaluate(ship).findings())
                    .filteredOn(finding -> finding.rule().equals("ours"))
                    .extracting(Finding::pointer)
                    .containsExactly("/small");
        }
    }

    @Test
    void aRangeOfSizesOrPhasesMustSayWhereItBegins() throws IOException {
        RulesCopy rules = RulesCopy.ofToday(copy).edit("annex-vi/reductions.csv", "bulk-carrier,0,", "bulk-carrier,,");

        assertThatThrownBy(rules::load)
                .isInstanceOf(BrokenRules.class)
                .hasMessageContainingAll("annex-vi/reductions.csv:", "The column from needs a number");
    }

    private static Function<RuleSet, CompiledRuleSet> compilingAfter(int uses) {
        Map<RuleSet, CompiledRuleSet> made = new HashMap<>();
        return set -> made.computeIfAbsent(set, key -> Bases.compilingAfter(set, uses));
    }

    private static void addFields(JsonNode node, String pointer, List<String> fields) {
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            addFields(node.get(i), pointer + "/" + i, fields);
        }
        node.properties().forEach(field -> {
            fields.add(pointer + "/" + field.getKey());
            addFields(field.getValue(), pointer + "/" + field.getKey(), fields);
        });
    }

    private static boolean isReadable(JsonNode ship) {
        try {
            Ships.dossier(ship);
            return true;
        } catch (Refusal refused) {
            return false;
        }
    }
}
