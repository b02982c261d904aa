package eedi.pdf.draft;

import eedi.pdf.reading.Machine;
import eedi.pdf.reading.Part;
import eedi.pdf.reading.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Works out which of a file's sections speak of the same machine. */
final class Plant {
    private static final double FAR_APART = 1.5;

    private Plant() {}

    /** One entry for each different machine of a kind. Figures that could belong to several go to {@code unplaced}. */
    static List<Machine> of(Part part, List<Machine> printed, List<Statement> unplaced) {
        List<Machine> groups =
                printed.stream().filter(group -> group.part() == part).toList();
        List<Machine> machines = new ArrayList<>();
        List<Machine> rest = new ArrayList<>();
        boolean numbered = groups.stream().anyMatch(group -> !group.units().isEmpty() && group.states(group.rating()));
        for (Machine group : groups) {
            if (!group.states(group.rating()) || (group.units().isEmpty() && (numbered || !isDescribed(group)))) {
                rest.add(group);
                continue;
            }
            Optional<Machine> same =
                    machines.stream().filter(machine -> isSame(machine, group)).findFirst();
            if (same.isPresent()) {
                same.get().statements().addAll(group.statements());
            } else {
                machines.add(new Machine(part, group.units(), new ArrayList<>(group.statements())));
            }
        }
        rest.sort(Comparator.comparing(group -> !group.states(group.rating())));
        rest.forEach(group -> place(group, machines, unplaced));
        return machines.stream()
                .filter(machine -> machine.about("count").stream()
                        .noneMatch(count -> count.value().json().asInt() == 0))
                .toList();
    }

    /** A rating that comes with a count or a model introduces a machine. A rating alone only speaks of one. */
    private static boolean isDescribed(Machine group) {
        return group.states("count")
                || group.states("model")
                || group.states("efficiency")
                || group.states("category")
                || group.states("id")
                || (group.part() == Part.TANK && group.states("fuel"));
    }

    private static boolean isSame(Machine machine, Machine group) {
        boolean oneList = machine.statements().get(0).section()
                        == group.statements().get(0).section()
                && sameStage(machine, group);
        if (!machine.units().isEmpty()) {
            return !Collections.disjoint(machine.units(), group.units()) && !(group.part() == Part.TANK && oneList);
        }
        if (machine.states("model") && group.states("model")) {
            return !oneList && (machine.agreesOn("model", group) || machine.agreesOn("power", group));
        }
        if (group.part() == Part.TANK) {
            return machine.agreesOn("fuel", group) && machine.agreesOn("volumeM3", group);
        }
        return machine.agreesOn(group.rating(), group) || (!oneList && machine.agreesOn("count", group));
    }

    /** A far other rating, with figures of its own, is that of a machine whose heading was not understood. */
    private static boolean isAnother(Machine group, List<Machine> machines) {
        return group.power() > 0
                && group.statements().stream().anyMatch(one -> !one.field().equals("power"))
                && machines.stream()
                        .allMatch(machine -> machine.power() > 0
                                && Math.max(group.power(), machine.power())
                                        > FAR_APART * Math.min(group.power(), machine.power()));
    }

    private static boolean sameStage(Machine one, Machine other) {
        return one.about(one.rating()).get(0).stage()
                == other.about(other.rating()).get(0).stage();
    }

    private static void place(Machine group, List<Machine> machines, List<Statement> unplaced) {
        List<Machine> meant = machines.stream()
                .filter(machine -> !Collections.disjoint(machine.units(), group.units())
                        || (group.units().isEmpty()
                                && (machine.agreesOn(group.rating(), group) || machine.agreesOn("model", group))))
                .toList();
        boolean alike = !machines.isEmpty()
                && group.units().isEmpty()
                && group.part() != Part.TANK
                && (machines.stream()
                                .allMatch(machine ->
                                        machines.size() == 1 || machine.agreesOn(group.rating(), machines.get(0)))
                        || (machines.stream().allMatch(Machine::isOneOfSizes)
                                && !group.states("model")
                                && !group.states(group.rating())));
        if (meant.isEmpty()
                && !isAnother(group, machines)
                && (alike
                        || (machines.size() == 1 && machines.get(0).units().isEmpty() && group.part() != Part.TANK))) {
            meant = machines;
        }
        boolean stands = group.states(group.rating()) || group.states("efficiency") || group.statesSfc();
        if (machines.isEmpty() && stands) {
            machines.add(new Machine(group.part(), group.units(), new ArrayList<>(group.statements())));
        } else if (meant.isEmpty() && stands) {
            unplaced.addAll(group.statements());
        }
        // The number of all the engines is not the number of each.
        boolean several = meant.size() > 1;
        meant.forEach(machine -> group.statements().stream()
                .filter(one -> !several || !one.field().equals("count"))
                .forEach(machine.statements()::add));
    }
}
