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
import java.util.function.ToDoubleFunction;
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
        @Nullable Dossier beforeConversion,
        SurveyHistory history) {

    public SurveyFile(
            Dossier dossier,
            Result result,
            Set<String> documents,
            Set<String> earlierDocuments,
            Set<String> closedPoints,
            boolean preliminaryApproved,
            @Nullable Dossier beforeConversion) {
        this(
                dossier,
                result,
                documents,
                earlierDocuments,
                closedPoints,
                preliminaryApproved,
                beforeConversion,
                SurveyHistory.since(beforeConversion, dossier));
    }

    /** Whether one of these fields first appears or changes at this stage. See {@link FieldChanges}. */
    public boolean changes(String pointers) {
        return history.sinceEarlierStage().touches(pointers);
    }

    /** Whether one of them was stated at the earlier stage, and now differs. */
    public boolean restates(String pointers) {
        return history.sinceEarlierStage().restates(pointers);
    }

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
        return rise(ship -> Formula.parse(formula).evaluate(ship, Map.of()));
    }

    /** The same for a formula that is held to a limit, on whichever side states one. */
    public double risePct(String formula, String limit) {
        return rise(ship -> {
            double value = Formula.parse(formula).evaluate(ship, Map.of());
            double most = Formula.parse(limit).evaluate(ship, Map.of());
            return Double.isNaN(most) ? value : Math.min(value, most);
        });
    }

    /** Whether such a formula rose by this many per cent or more, or the record cannot tell. */
    public boolean mayHaveRisen(String formula, String limit, double pct) {
        double rise = risePct(formula, limit);
        return Double.isNaN(rise) || rise >= pct;
    }

    private double rise(ToDoubleFunction<Dossier> measure) {
        double now = measure.applyAsDouble(dossier);
        double before = beforeConversion == null ? Double.NaN : measure.applyAsDouble(beforeConversion);
        return Math.copySign(Figures.apartPct(now, before), now - before);
    }
}
