package eedi.engine.facts;

import eedi.engine.result.Figures;

/** The latest phase that one date reaches, for one of the ship's types. */
public record Reached(TypeEntry type, double phase, KeyDate by, Row row) implements Reason {
    @Override
    public String reason() {
        return Figures.fill("the {} date {} reaches phase {} for type {}", by.column(), by.date(), phase, type.type());
    }
}
