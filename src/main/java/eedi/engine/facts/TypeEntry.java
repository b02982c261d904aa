package eedi.engine.facts;

import eedi.dossier.ShipType;
import eedi.engine.formula.Place;

/** The main type of the ship, or a further one. */
public record TypeEntry(Place at, ShipType type, boolean main) implements Subject, Reason {
    @Override
    public String reason() {
        return (main ? "type " : "further type ") + type.code();
    }
}
