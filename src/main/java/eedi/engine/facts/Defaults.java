package eedi.engine.facts;

import eedi.dossier.Coded;
import eedi.dossier.Dossier;
import eedi.dossier.Propulsion;
import eedi.dossier.Stage;
import java.util.Arrays;
import java.util.List;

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
        List<Row> rows = tables.rows("defaults", field);
        String code = rows.isEmpty() ? implied.code() : rows.get(0).text("value");
        if (code.equals(implied.code())) {
            return dossier;
        }
        return DossierEdit.with(
                dossier,
                "/" + field,
                Arrays.stream(choices)
                        .filter(choice -> choice.code().equals(code))
                        .findFirst()
                        .orElseThrow());
    }
}
