package eedi.pdf.draft;

import eedi.intake.text.Words;
import eedi.pdf.layout.Place;
import eedi.pdf.reading.Conventions;
import eedi.pdf.reading.Machine;
import eedi.pdf.reading.Part;
import eedi.pdf.reading.Statement;
import eedi.pdf.reading.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Drafts the engines, generators, tanks and other machines. */
final class MachineDrafter {
    private static final Pattern OF_EACH_OR_ALL =
            Pattern.compile("(?i)(?!.*(each|per |rated|\\d ?[x×]|MCR)).*installed (power|output).*");

    private final Entries entries;

    MachineDrafter(Entries entries) {
        this.entries = entries;
    }

    void draft(Part part, List<Machine> printed) {
        List<Statement> unplaced = new ArrayList<>();
        int index = 0;
        List<Machine> machines = Plant.of(part, printed, unplaced);
        for (Machine machine : machines) {
            if (part == Part.CUSTOM_FUEL && !machine.states("id")) {
                continue;
            }
            if (part.isEngine() && isOfOtherKind(machine, printed)) {
                entries.notes.add("The engine on page "
                        + machine.statements().get(0).place().page() + " is left out. It seems to be "
                        + (part == Part.MAIN_ENGINE ? "a main" : "an auxiliary")
                        + " engine by its heading, but not by its figures.");
                continue;
            }
            if (part == Part.AUXILIARY_ENGINE && mayBeGenerator(machine, machines)) {
                Place place = machine.statements().get(0).place();
                entries.notes.add("Page " + place.page() + " does not say whether this is a further auxiliary engine"
                        + " or a generator, so it is left out: " + Words.quote(place.text()) + ".");
                continue;
            }
            String pointer = part.list() + "/" + index;
            Map<String, List<String>> loads = new HashMap<>();
            Map<String, List<Statement>> fields = Entries.byField(machine.statements());
            if (machine.about("count").stream()
                    .anyMatch(count -> count.value().json().asInt() > 1)) {
                fields.computeIfPresent("power", (field, ratings) -> ofOneMachine(ratings));
            }
            List<Statement> fuel = fields.get("fuel");
            if (fuel != null
                    && fuel.stream().allMatch(Statement::namesGas)
                    && fields.keySet().stream().anyMatch(field -> field.startsWith("gasMode/sfc"))) {
                fields.putIfAbsent("gasMode/fuel", fuel);
                fields.remove("fuel");
            }
            fields.forEach((field, statements) -> {
                if (field.contains("sfc/") && part.isEngine()) {
                    point(pointer, field, statements, loads);
                } else if (part.has(part.field(field))) {
                    entries.settle(pointer + "/" + part.field(field), statements);
                }
            });
            if (part.isEngine() && entries.dossier.at(pointer).isObject() && !machine.states("count")) {
                entries.notes.add("The number of engines of the kind on page "
                        + machine.statements().get(0).place().page()
                        + " was not found. An empty count means one engine.");
            }
            index += entries.dossier.at(pointer).isObject() ? 1 : 0;
        }
        unplaced.stream()
                .map(Statement::place)
                .distinct()
                .forEach(place -> entries.notes.add("Page " + place.page() + " does not say which machine this is for: "
                        + Words.quote(place.text()) + "."));
    }

    /** A file that gives one kind of engine its SFC would say more of another kind than its number and rating. */
    private static boolean mayBeGenerator(Machine engine, List<Machine> engines) {
        return engine.isBare() && engines.stream().anyMatch(Machine::statesSfc);
    }

    /** A heading may have been misread. The test cycle shows it, and so does a main engine's SFC load or size. */
    private static boolean isOfOtherKind(Machine engine, List<Machine> printed) {
        Set<Part> byCycle = engine.about("testCycle").stream()
                .map(cycle -> Conventions.engineOf(cycle.value()))
                .collect(Collectors.toSet());
        Set<Part> byLoad = engine.statements().stream()
                .filter(one -> one.field().contains("sfc/"))
                .map(one -> Conventions.engineAt(one.field()))
                .collect(Collectors.toSet());
        if (!byCycle.isEmpty() || engine.part() != Part.MAIN_ENGINE || byLoad.contains(Part.MAIN_ENGINE)) {
            return byCycle.stream().anyMatch(Part::isEngine) && !byCycle.contains(engine.part());
        }
        double auxiliary = printed.stream()
                .filter(other -> other.part() == Part.AUXILIARY_ENGINE)
                .mapToDouble(Machine::power)
                .max()
                .orElse(0);
        return auxiliary > 0 && engine.power() > 0
                ? engine.power() < auxiliary
                : byLoad.equals(Set.of(Part.AUXILIARY_ENGINE));
    }

    /** The "installed power" of several machines may be that of each, or of all. */
    private List<Statement> ofOneMachine(List<Statement> ratings) {
        List<Statement> clear = ratings.stream()
                .filter(one -> !OF_EACH_OR_ALL.matcher(one.place().text()).matches())
                .toList();
        if (clear.isEmpty()) {
            Place place = ratings.get(0).place();
            entries.notes.add("Page " + place.page() + " does not say whether this is for one machine or for all: "
                    + Words.quote(place.text()) + ".");
        }
        return clear;
    }

    /** A statement names an SFC by its load, and the dossier by its place in a list. */
    private void point(String engine, String field, List<Statement> statements, Map<String, List<String>> loads) {
        int end = field.lastIndexOf('/');
        int start = field.lastIndexOf('/', end - 1);
        String list = engine + "/" + field.substring(0, start);
        String load = field.substring(start + 1, end);
        List<String> known = loads.computeIfAbsent(list, key -> new ArrayList<>());
        if (!known.contains(load)) {
            known.add(load);
        }
        String point = list + "/" + known.indexOf(load);
        entries.put(
                point + "/loadPct",
                Value.of(Integer.parseInt(load), 0).json(),
                statements.get(0).place());
        boolean twice = (field.endsWith("/kjPerKwh")
                        && entries.dossier.at(point).has("gPerKwh"))
                || (field.endsWith("/gPerKwh") && entries.dossier.at(point).has("kjPerKwh"));
        if (!twice) {
            entries.settle(point + field.substring(end), statements);
        }
    }
}
