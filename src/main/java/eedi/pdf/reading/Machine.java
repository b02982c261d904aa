package eedi.pdf.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The statements about one engine, generator, motor, tank or crane, or about several that are alike. */
public record Machine(Part part, Set<String> units, List<Statement> statements) {
    private static final Set<String> OPENING =
            Set.of("power", "maker", "model", "count", "swlT", "powerKw", "category", "volumeM3", "fuel", "id");

    /** The statements in the groups in which the document prints them, in its order. */
    public static List<Machine> asPrinted(List<Statement> statements) {
        List<Machine> printed = new ArrayList<>();
        Map<List<Object>, Machine> open = new HashMap<>();
        for (Statement statement : statements) {
            if (!statement.field().startsWith("/")) {
                List<Object> key = List.of(statement.part(), statement.units(), statement.section());
                Machine machine = open.get(key);
                if (machine == null || machine.isEndedBy(statement)) {
                    machine = new Machine(statement.part(), statement.units(), new ArrayList<>());
                    printed.add(machine);
                    open.put(key, machine);
                }
                machine.statements.add(statement);
            }
        }
        printed.forEach(machine -> machine.implyCount(open));
        return printed;
    }

    /** "No. 1 to 3" are three, and a generating set has one generator for each engine. */
    private void implyCount(Map<List<Object>, Machine> all) {
        Statement first = statements.get(0);
        Machine engine =
                part == Part.GENERATOR ? all.get(List.of(Part.AUXILIARY_ENGINE, units, first.section())) : null;
        if (states("count") || !states("power")) {
            return;
        }
        if (engine != null
                && engine.about("count").size() == 1
                && equals(all.get(List.of(part, units, first.section())))) {
            Statement count = engine.about("count").get(0);
            statements.add(new Statement(
                    "count", count.value(), part, units, first.section(), first.stage(), false, count.place()));
        } else if (units.size() > 1) {
            statements.add(new Statement(
                    "count",
                    Value.of(units.size(), 0),
                    part,
                    units,
                    first.section(),
                    first.stage(),
                    false,
                    first.place()));
        }
    }

    /** A second rating or model under one heading begins another machine. */
    private boolean isEndedBy(Statement next) {
        return OPENING.contains(next.field())
                && (part == Part.TANK || !next.field().equals("fuel"))
                && statements.stream()
                        .anyMatch(old -> old.field().equals(next.field())
                                && old.stage() == next.stage()
                                && old.firm() == next.firm());
    }

    public List<Statement> about(String field) {
        return statements.stream()
                .filter(statement -> statement.field().equals(field))
                .toList();
    }

    public boolean states(String field) {
        return statements.stream().anyMatch(statement -> statement.field().equals(field));
    }

    public boolean statesSfc() {
        return statements.stream().anyMatch(one -> one.field().contains("sfc/"));
    }

    /** Whether nothing shows it to be an engine: no maker, model, SFC, test cycle or certificate. */
    public boolean isBare() {
        return !statesSfc()
                && statements.stream().noneMatch(one -> one.field().matches("maker|model|testCycle|eiappNumber"));
    }

    /** Whether it is one part of "2 x 800 kW + 1 x 600 kW". What else the file says of such machines holds for all. */
    public boolean isOneOfSizes() {
        return units.stream().anyMatch(unit -> unit.endsWith("kW"));
    }

    /** Its first rating in kilowatts, or 0. */
    public double power() {
        return about("power").stream()
                .mapToDouble(one -> one.value().number())
                .findFirst()
                .orElse(0);
    }

    /** The field that gives its size. */
    public String rating() {
        return part.isRatedByPower() ? "power" : part.rating();
    }

    public boolean agreesOn(String field, Machine other) {
        return about(field).stream()
                .anyMatch(one ->
                        other.about(field).stream().anyMatch(two -> one.value().agrees(two.value())));
    }
}
