package eedi.survey.evaluation;

import eedi.dossier.Dossier;
import eedi.engine.Comparison;
import eedi.engine.RuleBook;
import eedi.engine.RuleSet;
import eedi.engine.result.Result;
import eedi.intake.Intake;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Verifies a dossier and stores nothing. */
@Singleton
public class Evaluations {
    private final RuleBook book;

    Evaluations(RuleBook book) {
        this.book = book;
    }

    /** The result, with the sheet and cell of each finding; under the dossier's own rule set when none is named. */
    public Result evaluate(Intake intake, @Nullable String ruleSet) {
        Dossier dossier = intake.dossier();
        RuleSet set = ruleSet == null || ruleSet.isBlank() ? book.ruleSetOf(dossier) : book.ruleSet(ruleSet.strip());
        return evaluate(dossier, set).located(intake::cell);
    }

    public Result evaluate(Dossier dossier, RuleSet set) {
        awaitTurn(dossier);
        return set.evaluate(dossier);
    }

    /** With no ids, under every rule set. */
    public Comparison compare(Dossier dossier, List<String> ruleSets) {
        awaitTurn(dossier);
        return Comparison.of(book, dossier, ruleSets);
    }

    private static void awaitTurn(Dossier dossier) {
        if (LargeDossierLimiter.isLarge(dossier)) {
            LargeDossierTurn.await();
        }
    }
}
