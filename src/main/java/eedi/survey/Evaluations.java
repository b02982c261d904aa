package eedi.survey;

import eedi.dossier.Dossier;
import eedi.engine.Comparison;
import eedi.engine.RuleBook;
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
        Result result = ruleSet == null || ruleSet.isBlank()
                ? book.evaluate(intake.dossier())
                : book.ruleSet(ruleSet.strip()).evaluate(intake.dossier());
        return result.located(intake::cell);
    }

    /** With no ids, under every rule set. */
    public Comparison compare(Dossier dossier, List<String> ruleSets) {
        return Comparison.of(book, dossier, ruleSets);
    }
}
