package eedi.pdf.reading;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A heading such as "Propulsion" names no engine. Figures under it are an engine's if an SFC is among them. */
final class UnnamedEngines {
    private static final double FAR_LARGER = 3;

    private final Map<Integer, Part> sections = new HashMap<>();

    void note(int section, String heading) {
        List<String> implied = Lexicon.meanings("plant", heading);
        if (implied.size() == 1) {
            sections.putIfAbsent(section, Part.named(implied.get(0)));
        }
    }

    List<Statement> placed(List<Statement> all) {
        // In an electric plant, the engines that give the propulsion power are generator engines.
        boolean electric = all.stream()
                .anyMatch(one -> one.part() == Part.PROPULSION_MOTOR
                        || (one.field().equals("/propulsion") && !one.value().equals(Value.of("diesel"))));
        // An engine's own papers are matched to a dossier's engine by more than its cycle.
        if (all.stream().anyMatch(one -> one.field().matches("/referenceSpeedKn|/declared/attainedEedi"))) {
            byTestCycle(all);
        }
        byContrast(all);
        Set<Integer> ofPlant = Set.copyOf(sections.keySet());
        sections.entrySet().removeIf(section -> electric || !isOfOneEngine(all, section.getKey(), section.getValue()));
        return all.stream()
                // A bare "Builder" under such a heading is the engine's.
                .filter(one ->
                        !ofPlant.contains(one.section()) || !one.place().text().matches("(?i)\\W*builder:.*"))
                .map(one -> isUnnamed(one) ? one.of(sections.getOrDefault(one.section(), Part.NONE)) : one)
                .toList();
    }

    /** A test cycle tells the engine's use under any heading. Where the two disagree, neither counts. */
    private void byTestCycle(List<Statement> all) {
        for (Statement one : all) {
            if (isUnnamed(one) && one.field().equals("testCycle") && Conventions.engineOf(one.value()) != Part.NONE) {
                sections.merge(
                        one.section(), Conventions.engineOf(one.value()), (old, next) -> old == next ? old : Part.NONE);
            }
        }
    }

    /** Of a file's only two engines, one with an SFC at 75% and a far smaller one with an SFC at 50%, the first drives. */
    private void byContrast(List<Statement> all) {
        List<Machine> engines = Machine.asPrinted(all).stream()
                .filter(machine -> machine.part() == Part.NONE || machine.part().isEngine())
                .filter(machine -> machine.states("power")
                        && machine.statements().stream()
                                .anyMatch(one -> one.field().contains("sfc/")))
                .sorted(Comparator.comparingDouble(Machine::power))
                .toList();
        if (engines.size() != 2
                || all.stream()
                        .anyMatch(one -> one.part().isEngine()
                                && one.field().equals("power")
                                && engines.stream().noneMatch(engine -> engine.part() == one.part()))) {
            return;
        }
        Machine small = engines.get(0);
        Machine large = engines.get(1);
        if (large.power() > FAR_LARGER * small.power()
                && suits(large, Part.MAIN_ENGINE)
                && suits(small, Part.AUXILIARY_ENGINE)) {
            Map.of(Part.MAIN_ENGINE, large, Part.AUXILIARY_ENGINE, small).forEach((part, engine) -> {
                if (engine.part() == Part.NONE) {
                    sections.putIfAbsent(engine.statements().get(0).section(), part);
                }
            });
        }
    }

    private static boolean suits(Machine engine, Part part) {
        return engine.part() == part
                || (engine.part() == Part.NONE
                        && engine.statements().stream()
                                .filter(one -> one.field().contains("sfc/"))
                                .anyMatch(one -> Conventions.engineAt(one.field()) == part));
    }

    private static boolean isOfOneEngine(List<Statement> all, int section, Part engine) {
        List<Statement> inside =
                all.stream().filter(one -> one.section() == section).toList();
        List<String> fields = inside.stream()
                .filter(UnnamedEngines::isUnnamed)
                .map(Statement::field)
                .toList();
        // Under "Electric plant", a rating with no SFC may be the generator's.
        return (fields.stream().anyMatch(field -> field.contains("sfc/"))
                        || (engine == Part.MAIN_ENGINE && fields.containsAll(List.of("model", "power"))))
                && inside.stream().noneMatch(one -> one.part().isEngine() && one.part() != engine)
                && Collections.frequency(fields, "power") < 2;
    }

    private static boolean isUnnamed(Statement one) {
        return one.part() == Part.NONE && !one.field().startsWith("/");
    }
}
