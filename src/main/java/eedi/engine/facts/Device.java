package eedi.engine.facts;

import eedi.dossier.TechnologyCategory;
import eedi.engine.formula.Place;
import eedi.engine.result.Figures;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One innovative technology. */
public record Device(
        Place at,
        @Nullable TechnologyCategory category,
        @Nullable Double availability) implements Subject, Reason {
    @Override
    public String reason() {
        return Figures.fill("{} is of category {}", title().toLowerCase(Locale.ROOT), category);
    }
}
