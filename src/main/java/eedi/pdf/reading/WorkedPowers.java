package eedi.pdf.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** In a calculation, a bare "Auxiliary engine power" is P_AE and no rating. So it is with P_ME and the rest. */
final class WorkedPowers {
    private static final Map<Part, String> SYMBOLS = Map.of(
            Part.MAIN_ENGINE, "/declared/P_ME",
            Part.AUXILIARY_ENGINE, "/declared/P_AE",
            Part.SHAFT_GENERATOR, "/declared/P_PTO",
            Part.SHAFT_MOTOR, "/declared/P_PTI",
            Part.PROPULSION_MOTOR, "/declared/P_PTI");
    private static final Pattern CALCULATION = Pattern.compile("(?i)^(?!.*(input|data)).*(calculat|attained)");
    private static final Pattern RATING = Pattern.compile("(?i)MCR|\\brat(ed|ing)|rpm|r/min|each");

    private final Set<Integer> calculations = new HashSet<>();

    void note(int section, String heading) {
        if (CALCULATION.matcher(heading).find() && !Headings.isTitle(heading)) {
            calculations.add(section);
        }
    }

    List<Statement> removed(List<Statement> all) {
        return all.stream().filter(one -> !isBare(one) || !isWorked(one, all)).toList();
    }

    private static boolean isBare(Statement one) {
        return one.field().equals("power")
                && SYMBOLS.containsKey(one.part())
                && !one.firm()
                && one.units().isEmpty()
                && !RATING.matcher(one.place().text()).find();
    }

    private boolean isWorked(Statement power, List<Statement> all) {
        String symbol = SYMBOLS.get(power.part());
        List<Statement> declared =
                all.stream().filter(one -> one.field().equals(symbol)).toList();
        if (!declared.isEmpty()) {
            return declared.stream().anyMatch(one -> one.value().agrees(power.value()));
        }
        List<Statement> beside =
                all.stream().filter(one -> one.section() == power.section()).toList();
        boolean calculation = calculations.contains(power.section())
                || beside.stream()
                        .anyMatch(
                                one -> one.field().matches("/referenceSpeedKn|/declared/(capacity|attainedEedi|P_.E)"));
        // A list that names a maker or a model describes the plant, even if it ends in the index.
        return calculation
                && beside.stream()
                        .noneMatch(one -> one.field().matches("maker|model")
                                || (one.part() == power.part() && one.field().equals("count")));
    }
}
