package eedi.pdf.reading;

import java.util.List;

/** In a calculation, a bare "Auxiliary engine power" is P_AE and no rating. So it is with the main engine and P_ME. */
final class WorkedPowers {
    private WorkedPowers() {}

    static List<Statement> removed(List<Statement> all) {
        return all.stream().filter(one -> !isBare(one) || !isWorked(one, all)).toList();
    }

    private static boolean isBare(Statement one) {
        return one.field().equals("power")
                && one.part().isEngine()
                && !one.firm()
                && one.units().isEmpty()
                && !one.place().text().matches("(?i).*(MCR|rat(ed|ing)|rpm|r/min|each).*");
    }

    private static boolean isWorked(Statement power, List<Statement> all) {
        String symbol = power.part() == Part.MAIN_ENGINE ? "/declared/P_ME" : "/declared/P_AE";
        List<Statement> declared =
                all.stream().filter(one -> one.field().equals(symbol)).toList();
        if (!declared.isEmpty()) {
            return declared.stream().anyMatch(one -> one.value().agrees(power.value()));
        }
        List<Statement> beside =
                all.stream().filter(one -> one.section() == power.section()).toList();
        return beside.stream().anyMatch(one -> one.field().matches("/referenceSpeedKn|/declared/(capacity|attainedEedi|P_.E)"))
                && beside.stream().noneMatch(one -> one.part() == power.part() && one.field().matches("count|maker|model"));
    }
}
