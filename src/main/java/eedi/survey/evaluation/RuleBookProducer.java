package eedi.survey.evaluation;

import eedi.dossier.ShipType;
import eedi.engine.RuleBook;
import eedi.engine.RuleSet;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Loads the knowledge base at the start, so that a broken rule file stops it. */
@Singleton
public class RuleBookProducer {
    private static @Nullable RuleBook book;

    /**
     * For a caller that wants {@link eedi.engine.BrokenRules} before the framework starts. The default rule set is then
     * made ready meanwhile, so that the first dossier does not wait for it.
     */
    public static void loadEarly() {
        RuleSet usual = load().defaultRuleSet();
        Thread warming = new Thread(() -> usual.line(ShipType.BULK_CARRIER, 1, 1, 0), "rules-warm-up");
        warming.setDaemon(true);
        warming.start();
    }

    private static synchronized RuleBook load() {
        if (book == null) {
            book = RuleBook.load();
        }
        return book;
    }

    @Produces
    @Singleton
    @Startup
    RuleBook ruleBook() {
        return load();
    }
}
