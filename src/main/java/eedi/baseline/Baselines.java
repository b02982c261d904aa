package eedi.baseline;

import eedi.dossier.Fault;
import eedi.dossier.Refusal;
import eedi.dossier.ShipType;
import eedi.engine.RuleBook;
import eedi.intake.Mapping;
import eedi.intake.dossier.Faults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Fits a reference line to each ship type of a fleet table: fit, drop the outliers, fit again. */
public final class Baselines {
    private static final int CURVE_STEPS = 16;

    private final RuleBook rules;
    private final Method method;

    public Baselines(RuleBook rules) {
        this.rules = rules;
        this.method = new Method(rules);
    }

    /**
     * Fits the lines of a CSV file or workbook.
     *
     * @throws Refusal if the table cannot be read, or if no type gives a line
     */
    public Baseline fit(byte[] file, boolean paperFilters) {
        return fit(file, paperFilters, Mapping.NONE);
    }

    /** The same, with what a person says of the table's sheets and columns. */
    public Baseline fit(byte[] file, boolean paperFilters, Mapping mapping) {
        Fleet fleet = new Fleet(file, mapping, method, paperFilters);
        List<Baseline.Line> lines = new ArrayList<>();
        List<Baseline.Unfitted> unfitted = new ArrayList<>();
        List<Baseline.Skipped> skipped = new ArrayList<>(fleet.skipped());
        fleet.ships().forEach((type, ships) -> {
            Optional<String> obstacle = obstacle(ships);
            if (obstacle.isEmpty()) {
                Predicate<Baseline.Vessel> outlier =
                        PowerLaw.fit(ships).outlierAmong(ships, method.outlierDeviations());
                List<Baseline.Vessel> used =
                        ships.stream().filter(outlier.negate()).toList();
                obstacle = obstacle(used).map(reason -> "once the outliers are dropped, " + reason);
                if (obstacle.isEmpty()) {
                    lines.add(line(
                            type, ships, used, ships.stream().filter(outlier).toList()));
                }
            }
            obstacle.ifPresent(reason -> {
                unfitted.add(new Baseline.Unfitted(type, ships.size(), reason));
                ships.forEach(ship -> skipped.add(new Baseline.Skipped(
                        ship.row(), "", ship.ship(), "no line for " + type.code() + ": " + reason)));
            });
        });
        if (lines.isEmpty()) {
            throw noLine(unfitted, fleet.skipped());
        }
        skipped.sort(Comparator.comparingInt(Baseline.Skipped::row));
        return new Baseline(
                lines,
                skipped,
                unfitted,
                fleet.filters(),
                fleet.table().source(),
                fleet.table().columns());
    }

    private Optional<String> obstacle(List<Baseline.Vessel> ships) {
        if (ships.size() < method.fewestShips()) {
            return Optional.of("too few ships (" + ships.size() + "); a line needs at least " + method.fewestShips());
        }
        if (ships.stream().mapToDouble(Baseline.Vessel::deadweightT).distinct().count() == 1) {
            return Optional.of("all ships are of one size; a line needs different deadweights");
        }
        PowerLaw law = PowerLaw.fit(ships);
        boolean finite = ships.stream().allMatch(ship -> Double.isFinite(Math.log(law.at(ship.deadweightT()))));
        return finite ? Optional.empty() : Optional.of("the ships are too nearly of one size to give a line");
    }

    private Baseline.Line line(
            ShipType type, List<Baseline.Vessel> all, List<Baseline.Vessel> used, List<Baseline.Vessel> dropped) {
        PowerLaw law = PowerLaw.fit(used);
        Baseline.Published paper = method.published(type);
        RegulationLine regulation = new RegulationLine(rules.defaultRuleSet(), type, method.regulationPhase(), all);
        DoubleSummaryStatistics sizes =
                used.stream().mapToDouble(Baseline.Vessel::deadweightT).summaryStatistics();
        List<Baseline.Point> curve = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> step == CURVE_STEPS
                        ? sizes.getMax()
                        : sizes.getMin() * Math.pow(sizes.getMax() / sizes.getMin(), (double) step / CURVE_STEPS))
                .mapToObj(size -> new Baseline.Point(
                        size,
                        law.at(size),
                        paper == null ? null : new PowerLaw(paper.a(), paper.c(), paper.r2()).at(size),
                        regulation.at(size)))
                .toList();
        return new Baseline.Line(
                type,
                law.a(),
                law.c(),
                used.size(),
                dropped.size(),
                law.r2(),
                paper,
                regulation.summary(sizes.getMax()),
                curve,
                dropped,
                used);
    }

    private static Refusal noLine(List<Baseline.Unfitted> unfitted, List<Baseline.Skipped> skipped) {
        Faults faults = new Faults();
        unfitted.forEach(
                type -> faults.add(new Fault("", "No line for " + type.type().code() + ": " + type.reason() + ".")));
        if (unfitted.isEmpty()) {
            faults.add(new Fault("", "Too few ships: the table has none that can be used."));
        }
        skipped.forEach(row -> faults.add(new Fault("", "skipped: " + row.reason()).at(row.cell())));
        return faults.refusal();
    }
}
