package eedi.survey;

import eedi.engine.RuleBook;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Loads the knowledge base at the start, so that a broken rule file stops it. */
@Singleton
public class Rules {
    @Produces
    @Singleton
    @Startup
    RuleBook ruleBook() {
        return RuleBook.load();
    }
}
