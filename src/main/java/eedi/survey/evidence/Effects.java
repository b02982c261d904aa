package eedi.survey.evidence;

import eedi.dossier.AcceptedValue;
import eedi.dossier.Dossier;
import eedi.dossier.PowerTable;
import eedi.engine.RuleSet;
import eedi.engine.facts.DossierEdit;
import eedi.engine.result.Result;
import eedi.service.RecentlyUsed;
import eedi.survey.revision.RevisionRow;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** How far each input moves the attained index, found by working the dossier again with 1% more of it. */
@Singleton
class Effects {
    private static final double STEP = 0.01;
    private static final String TABLE = "/powerTable/";
    private static final String ROWS = TABLE + "loads/";
    private static final String ACCEPTED = "/acceptedValues";
    private static final String ROUTE = "tableRoute";
    private static final int KEPT = 200;

    /** Each trial works the whole power table, so a long table gets trials for its first rows only. */
    private static final int MOST_ROWS_WORKED = 60_000;

    private static final int MOST_ROWS_IN_PARALLEL = 100;

    /** The dossier that a trial starts from, and the quantities that it leaves as they are. */
    private record Basis(RuleSet rules, Dossier dossier, Map<String, Double> fixed) {
        double index(Dossier tried) {
            return rules.attained(tried, fixed);
        }
    }

    private final RecentlyUsed<String, Map<String, Double>> known = new RecentlyUsed<>(KEPT);

    /** In per cent, by pointer. It lacks what is no number, and what leaves the rules with no index. */
    Map<String, Double> of(RuleSet rules, RevisionRow revision, Dossier dossier, List<Input> inputs) {
        return known.get(
                revision.id + rules.digest(),
                () -> work(rules, dossier, revision.content().readResult(), inputs));
    }

    private static Map<String, Double> work(RuleSet rules, Dossier dossier, Result result, List<Input> inputs) {
        Basis whole = new Basis(rules, dossier, Map.of());
        double index = whole.index(dossier);
        if (!(index > 0)) {
            return Map.of();
        }
        PowerTable table = dossier.powerTable();
        int rows = table == null ? 1 : Math.max(1, table.loads().size());
        List<Input> numbers =
                inputs.stream().filter(input -> input.value().isNumber()).toList();
        Basis summed = withTableSummed(whole, result, index);
        Map<String, Double> effects = new ConcurrentHashMap<>();
        List<Input> tried = Stream.concat(
                        numbers.stream().filter(input -> !input.pointer().startsWith(ROWS)),
                        numbers.stream()
                                .filter(input -> input.pointer().startsWith(ROWS))
                                .limit(MOST_ROWS_WORKED / rows))
                .toList();
        // A reader waits for these. A long table's are not spread over the processors, which others need too.
        (rows <= MOST_ROWS_IN_PARALLEL ? tried.parallelStream() : tried.stream()).forEach(input -> {
            Basis basis = input.pointer().startsWith(TABLE) ? whole : summed;
            double effect = effect(basis, index, input, 1);
            // One per cent more may leave a curve, or a table of the rules.
            effect = Double.isFinite(effect) ? effect : effect(basis, index, input, -1);
            if (Double.isFinite(effect)) {
                effects.put(input.pointer(), Math.round(effect * 1e6) / 1e6);
            }
        });
        // One engine more or fewer may leave the curve too. The count then weighs what the rating does.
        for (Input input : numbers) {
            Double ofRating = effects.get(input.pointer().replaceFirst("/count$", "/mcrKw"));
            if (ofRating != null) {
                effects.putIfAbsent(input.pointer(), ofRating);
            }
        }
        return effects;
    }

    /** The trials of other inputs need not add the table up again, nor test both routes to P_AE. */
    private static Basis withTableSummed(Basis whole, Result result, double index) {
        Double total = result.value("electricLoad");
        Double route = result.value(ROUTE);
        if (total == null || route == null || whole.dossier().powerTable() == null) {
            return whole;
        }
        Dossier summed = DossierEdit.with(
                DossierEdit.with(whole.dossier(), TABLE + "loads", List.of()), TABLE + "totalKw", total);
        Basis basis = new Basis(whole.rules(), summed, Map.of(ROUTE, route));
        return basis.index(summed) == index ? basis : whole;
    }

    private static double effect(Basis basis, double index, Input input, int direction) {
        Dossier dossier = basis.dossier();
        String pointer = input.pointer();
        double value = input.value().doubleValue();
        // A count moves by a whole unit, and the change is scaled to 1%.
        boolean count = pointer.endsWith("/count");
        double step = direction * (count ? 1 / value : STEP);
        Dossier moved = count
                ? DossierEdit.with(dossier, pointer, input.value().intValue() + direction)
                : with(dossier, pointer, value * (1 + step));
        return (basis.index(moved) / index - 1) / step;
    }

    private static Dossier with(Dossier dossier, String pointer, double value) {
        if (!pointer.startsWith(ACCEPTED)) {
            return DossierEdit.with(dossier, pointer, value);
        }
        Map<String, AcceptedValue> accepted = new LinkedHashMap<>(dossier.acceptedValues());
        accepted.computeIfPresent(pointer.split("/", -1)[2], (factor, old) -> new AcceptedValue(value, old.reason()));
        return DossierEdit.with(dossier, ACCEPTED, accepted);
    }
}
