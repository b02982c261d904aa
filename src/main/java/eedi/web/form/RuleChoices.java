package eedi.web.form;

import eedi.dossier.Dossier;
import eedi.dossier.Shape.Member;
import eedi.engine.RuleBook;
import eedi.engine.RuleSet;
import eedi.engine.facts.DossierEdit;
import java.util.List;
import java.util.Map;

/**
 * What the society's rules put into the form.
 *
 * @param defaults by pointer, what the rules take for a field that is left empty
 */
public record RuleChoices(List<String> ruleSets, Map<String, String> defaults) {
    /** Under the rule set that the draft names, or else the default one. */
    public static RuleChoices of(RuleBook book, Draft draft) {
        RuleSet rules = book.find(draft.at("/ruleSet").asText()).orElseGet(book::defaultRuleSet);
        Dossier usual = rules.withDefaults(DossierEdit.blank(Dossier.class));
        return new RuleChoices(
                book.ruleSets().stream().map(RuleSet::id).toList(),
                Map.of(
                        "/ruleSet", book.defaultRuleSet().id(),
                        "/stage", usual.stageOrDefault().code(),
                        "/propulsion", usual.propulsionOrDefault().code()));
    }

    String byDefault(String pointer, Member member) {
        return defaults.getOrDefault(pointer, member.field().byDefault());
    }
}
