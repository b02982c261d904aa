package eedi.engine.sheet;

import eedi.engine.Clause;
import eedi.engine.facts.Edition;
import eedi.engine.facts.Tables;
import java.util.Map;

/** A rule set, ready to run. */
public record CompiledRuleSet(
        Edition edition, SessionPool sessions, Map<String, Clause> clauses, Tables tables, Formulas formulas) {
    public CompiledRuleSet(Edition edition, SessionPool sessions, Map<String, Clause> clauses, Tables tables) {
        this(edition, sessions, clauses, tables, new Formulas());
    }
}
