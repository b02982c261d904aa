package eedi.engine;

import eedi.dossier.Dossier;
import eedi.dossier.Engine;
import eedi.dossier.Stage;
import eedi.engine.formula.Formula;
import eedi.engine.result.Figures;
import eedi.engine.result.Result;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is on record for one verification, as the survey rules see it.
 *
 * @param documents the kinds of document that are attached
 * @param earlierDocuments the kinds attached at the ship's earlier stages
 * @param closedPoints the survey points that are ticked off
 * @param beforeConversion the ship as last approved, for a conversion
 */
public record SurveyFile(
        Dossier dossier,
        Result result,
        Set<String> documents,
        Set<String> earlierDocuments,
        Set<String> closedPoints,
        boolean preliminaryApproved,
        @Nullable Dossier beforeConversion) {

    public Stage stage() {
        return dossier.stageOrDefault();
    }

    /** NaN where the result has no such quantity. */
    public double value(String quantity) {
        Double value = result.value(quantity);
        return value == null ? Double.NaN : value;
    }

    public List<Engine> engines() {
        return Stream.concat(dossier.mainEngines().stream(), dossier.auxiliaryEngines().stream())
                .toList();
    }

    /** By how much the conversion raised a formula over the dossier's fields, in per cent; NaN if that is unknown. */
    public double risePct(String formula) {
        double now = Formula.parse(formula).evaluate(dossier, Map.of());
        double before =
                beforeConversion == null ? Double.NaN : Formula.parse(formula).evaluate(beforeConversion, Map.of());
        return Math.copySign(Figures.apartPct(now, before), now - before);
    }
}
