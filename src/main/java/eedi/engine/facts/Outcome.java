package eedi.engine.facts;

import eedi.engine.result.Figures;

/** The index that a mistake leads to; NaN if the dossier cannot be worked that way. */
public record Outcome(Mistake mistake, double index) implements Reason {
    @Override
    public String reason() {
        return Figures.fill("had the yard {}, the index would be {}", mistake.description(), index);
    }
}
