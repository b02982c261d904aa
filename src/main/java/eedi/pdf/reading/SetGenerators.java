package eedi.pdf.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** "Diesel generator" and "DG 1" name a whole set, so a rating beside them may be the generator's and not the engine's. */
final class SetGenerators {
    private static final Pattern OF_ENGINE = Pattern.compile("(?i)MCR|engine|\\bA/?E\\b|prime mover");
    private static final double LEAST_SHARE = 0.85;

    private SetGenerators() {}

    /** @param underGenerators the sections whose heading names only generators */
    static List<Statement> placed(List<Statement> all, Set<Integer> underGenerators) {
        List<Machine> printed = Machine.asPrinted(all);
        List<Machine> sets = printed.stream()
                .filter(one -> one.part() == Part.AUXILIARY_ENGINE)
                .toList();
        Set<Statement> ofGenerators = new HashSet<>();
        Set<Statement> unclear = new HashSet<>();
        for (Machine set : sets) {
            if (!set.states("power") || saysEngine(set)) {
                continue;
            }
            int section = set.statements().get(0).section();
            if (underGenerators.contains(section) && !set.units().isEmpty() && !burnsFuel(sets, section)) {
                // With a maker or a model, the row could describe either half of the set.
                (set.isBare() ? ofGenerators : unclear).addAll(set.statements());
            } else if (set.isBare()
                    && sets.stream().anyMatch(engine -> drives(engine, set))
                    && !isRatedOtherwise(set, printed)) {
                ofGenerators.addAll(set.statements());
            }
        }
        return all.stream()
                .filter(one -> !unclear.contains(one))
                .map(one -> ofGenerators.contains(one) ? one.of(Part.GENERATOR) : one)
                .toList();
    }

    private static boolean saysEngine(Machine set) {
        return set.about("power").stream()
                .anyMatch(one -> OF_ENGINE.matcher(one.place().text()).find());
    }

    private static boolean burnsFuel(List<Machine> sets, int section) {
        return sets.stream()
                .flatMap(set -> set.statements().stream())
                .anyMatch(one -> one.section() == section && !one.field().matches("power|count|maker|model"));
    }

    /** There is one generator to each engine, and it gives a little less than the engine does. */
    private static boolean drives(Machine engine, Machine set) {
        return !engine.isBare()
                && set.power() < engine.power()
                && set.power() >= LEAST_SHARE * engine.power()
                && !engine.agreesOn("power", set)
                && engine.about("power").get(0).stage()
                        == set.about("power").get(0).stage()
                && (set.units().isEmpty() || engine.units().isEmpty()
                        ? engine.agreesOn("count", set)
                        : engine.units().equals(set.units()));
    }

    /** The file may have a described engine of that very size, or give its generators another. */
    private static boolean isRatedOtherwise(Machine set, List<Machine> printed) {
        List<Machine> generators = printed.stream()
                .filter(one -> one.part() == Part.GENERATOR && one.states("power"))
                .toList();
        return (!generators.isEmpty() && generators.stream().noneMatch(one -> one.agreesOn("power", set)))
                || printed.stream()
                        .anyMatch(one -> one.part() == set.part() && !one.isBare() && one.agreesOn("power", set));
    }
}
