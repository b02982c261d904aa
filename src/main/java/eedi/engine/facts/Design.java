package eedi.engine.facts;

import eedi.dossier.Propulsion;
import eedi.dossier.ShipType;
import eedi.dossier.Stage;
import eedi.engine.result.Figures;
import org.jspecify.annotations.Nullable;

/** The three things that most clauses turn on, with the dossier's defaults applied. */
public record Design(@Nullable ShipType type, Propulsion propulsion, Stage stage) implements Reason {
    @Override
    public String reason() {
        return Figures.fill("type {}, {} propulsion, {} stage", type, propulsion, stage);
    }
}
