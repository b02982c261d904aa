package eedi.engine.facts;

import eedi.dossier.Coded;
import eedi.dossier.Dossier;
import eedi.dossier.Propulsion;
import eedi.dossier.Stage;
import java.util.Arrays;

/** Applies the table {@code defaults} to a dossier. */
public final class Defaults {
    private Defaults() {}

    /**
     * The dossier with the table's stage and propulsion written in where it leaves them out. A default that the
     * dossier's format already implies is not written, so the shipped table changes no dossier.
     */
    public static Dossier applied(Dossier dossier, Tables tables) {
        Dossier filled = dossier;
        if (dossier.stage() == null) {
            filled = fill(filled, tables, "stage", dossier.stageOrDefault(), Stage.values());
        }
        if (dossier.propulsion() == null) {
            filled = fill(filled, tables, "propulsion", dossier.propulsionOrDefault(), Propulsion.values());
        }
        return filled;
    }

    private static Dossier fill(Dossier dossier, Tables tables, String field, Coded implied, Coded[] choices) {
        return tables.rows("defaults", field).stream()
                .map(row -> row.text("value"))
                .filter(code -> !code.equals(implied.code()))
                .flatMap(code ->
                        Arrays.stream(choices).filter(choice -> choice.code().equals(code)))
                .findFirst()
                .map(choice -> DossierEdit.with(dossier, "/" + field, choice))
                .orElse(dossier);
    }
}
