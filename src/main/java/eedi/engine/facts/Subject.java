package eedi.engine.facts;

import eedi.engine.formula.Place;

/** A part of the dossier that has quantities of its own. */
public interface Subject {
    Place at();

    default String key() {
        return at().key();
    }

    default String pointer() {
        return at().pointer();
    }

    default String title() {
        return at().title();
    }
}
