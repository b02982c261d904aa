package eedi.pdf.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A heading such as "Propulsion" names no engine. Figures under it are the engine's if an SFC is among them. */
final class UnnamedEngines {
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
        byTestCycle(all);
        Set<Integer> ofPlant = Set.copyOf(sections.keySet());
        sections.entrySet().removeIf(section -> electric || !isOfOneEngine(all, section.getKey(), section.getValue()));
        return all.stream()
                // A bare "Builder" under such a heading is the engine's.
                .filter(one -> !ofPlant.contains(one.section()) || !one.place().text().matches("(?i)\\W*builder:.*"))
                .map(one -> isUnnamed(one) ? one.of(sections.getOrDefault(one.section(), Part.NONE)) : one)
                .toList();
    }

    /** A test cycle tells the engine's use under any heading. Where the two disagree, neither counts. */
    private void byTestCycle(List<Statement> all) {
        for (Statement one : all) {
            if (isUnnamed(one) && one.field().equals("testCycle")) {
                Lexicon.meaning("cycle", one.value().json().asText())
                        .map(Part::named)
                        .ifPresent(part -> sections.merge(one.section(), part, (old, next) -> old == next ? old : Part.NONE));
            }
        }
    }

    private static boolean isOfOneEngine(List<Statement> all, int section, Part engine) {
        List<Statement> inside =
                all.stream().filter(one -> one.section() == section).toList();
        return inside.stream().anyMatch(one -> isUnnamed(one) && one.field().contains("sfc/"))
                && inside.stream().noneMatch(one -> one.part().isEngine() && one.part() != engine)
                && inside.stream()
                                .filter(one -> isUnnamed(one) && one.field().equals("power"))
                                .count()
                        < 2;
    }

    private static boolean isUnnamed(Statement one) {
        return one.part() == Part.NONE && !one.field().startsWith("/");
    }
}
