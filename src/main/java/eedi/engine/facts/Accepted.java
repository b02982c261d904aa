package eedi.engine.facts;

import eedi.dossier.AcceptedValue;
import eedi.engine.formula.Place;

/** A correction factor agreed with the flag. */
public record Accepted(Place at, String factor, AcceptedValue agreed) implements Subject, Reason {
    @Override
    public String reason() {
        return "the dossier gives an accepted value for " + factor;
    }
}
