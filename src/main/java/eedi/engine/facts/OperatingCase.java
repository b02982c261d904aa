package eedi.engine.facts;

import eedi.dossier.LoadCase;
import eedi.engine.formula.Place;
import java.util.Locale;

/** One load case of the electric and steam balance. */
public record OperatingCase(Place at, LoadCase loads) implements Subject, Reason {
    @Override
    public String reason() {
        return title().toLowerCase(Locale.ROOT);
    }
}
