package eedi.pdf.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import eedi.intake.text.Words;
import eedi.pdf.layout.Place;
import eedi.pdf.reading.Machine;
import eedi.pdf.reading.Part;
import eedi.pdf.reading.Statement;
import eedi.pdf.reading.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which of a dossier's machines each part of a document is about. A test report often names only the model. */
final class MachineMatcher {
    private static final double NEAR = 0.15;

    /** A statement, and whether it can be about no other machine. */
    record Claim(Statement statement, boolean certain) {}

    private record Entry(Part part, String pointer, JsonNode json) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, List<Claim>> claims = new HashMap<>();

    MachineMatcher(List<Statement> statements, JsonNode dossier) {
        for (Part part : Part.values()) {
            for (int i = 0; part.isMachine() && i < dossier.at(part.list()).size(); i++) {
                entries.add(new Entry(
                        part, part.list() + "/" + i, dossier.at(part.list()).get(i)));
            }
        }
        List<Machine> groups = Machine.asPrinted(statements);
        List<Entry> previous = List.of();
        for (Machine group : groups) {
            List<Entry> meant = meant(group, groups, previous);
            for (Entry entry : meant) {
                boolean certain = meant.stream().allMatch(other -> other.json.equals(entry.json))
                        || (!isIdentified(group)
                                && groups.stream()
                                        .anyMatch(other -> other.part() == group.part() && other.isOneOfSizes()));
                boolean shared = meant.size() > 1 || isOneOfSeveral(group, groups);
                group.statements().stream()
                        .filter(one -> !shared
                                || !one.field().matches("count|volumeM3")
                                || one.value().prints(entry.json.path(one.field())))
                        .forEach(one -> claims.computeIfAbsent(entry.pointer, key -> new ArrayList<>())
                                .add(new Claim(one, certain)));
            }
            previous = isIdentified(group) ? meant : previous;
        }
        entries.stream().filter(entry -> entry.part == Part.TANK).forEach(entry -> addUp(entry, groups));
    }

    /** A capacity plan lists the tanks one by one, where the dossier has one volume for their fuel. */
    private void addUp(Entry entry, List<Machine> groups) {
        JsonNode fuel = entry.json.path("fuel");
        if (entries.stream()
                        .filter(other -> other.part == Part.TANK
                                && other.json.path("fuel").equals(fuel))
                        .count()
                > 1) {
            return;
        }
        Map<Integer, List<Statement>> lists = groups.stream()
                .filter(group -> group.part() == Part.TANK && matches(group, "fuel", fuel))
                .flatMap(group -> group.about("volumeM3").stream())
                .collect(Collectors.groupingBy(Statement::section, TreeMap::new, Collectors.toList()));
        for (List<Statement> tanks : lists.values()) {
            if (tanks.size() > 1) {
                Value sum = Value.of(
                        tanks.stream()
                                .map(tank -> tank.value().json().decimalValue())
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .doubleValue(),
                        tanks.stream()
                                .mapToDouble(tank -> tank.value().rounding())
                                .sum());
                Statement first = tanks.get(0);
                Place place = new Place(
                        first.place().page(),
                        "The sum of " + tanks.size() + " tanks, from "
                                + first.place().text(),
                        first.place().box());
                claims.computeIfAbsent(entry.pointer, key -> new ArrayList<>())
                        .add(new Claim(
                                new Statement(
                                        "volumeM3",
                                        sum,
                                        Part.TANK,
                                        Set.of(),
                                        first.section(),
                                        first.stage(),
                                        true,
                                        place),
                                lists.size() == 1));
            }
        }
    }

    /** A dossier may count as one entry what a document lists one by one. */
    private static boolean isOneOfSeveral(Machine group, List<Machine> groups) {
        return groups.stream()
                .anyMatch(other -> !other.equals(group)
                        && other.part() == group.part()
                        && (group.part() == Part.TANK
                                ? other.agreesOn("fuel", group)
                                : !other.units().equals(group.units()) && other.agreesOn("power", group)));
    }

    List<Claim> about(String machine) {
        return claims.getOrDefault(machine, List.of());
    }

    private static boolean isIdentified(Machine group) {
        return Stream.of("power", "model", "eiappNumber", "testCycle", "swlT", "powerKw")
                .anyMatch(group::states);
    }

    private List<Entry> meant(Machine group, List<Machine> groups, List<Entry> previous) {
        boolean named = group.part() != Part.NONE;
        List<Entry> possible = entries.stream()
                .filter(entry -> named ? entry.part == group.part() : entry.part != Part.TANK)
                .toList();
        if (group.part() == Part.TANK) {
            possible = possible.stream()
                    .filter(entry -> matches(group, "fuel", entry.json.path("fuel")))
                    .toList();
        }
        if (!named && !isIdentified(group)) {
            // A technical file's calculation also gives figures under no machine's heading.
            return groups.stream()
                                    .map(Machine::part)
                                    .filter(Part::isEngine)
                                    .distinct()
                                    .count()
                            > 1
                    ? List.of()
                    : previous;
        }
        int best =
                possible.stream().mapToInt(entry -> score(group, entry)).max().orElse(0);
        List<Entry> meant =
                possible.stream().filter(entry -> score(group, entry) == best).toList();
        if (!named) {
            return best >= 2 && meant.stream().map(Entry::part).distinct().count() == 1 ? meant : List.of();
        }
        if (best == 0 && !isIdentified(group)) {
            List<Machine> rated = groups.stream()
                    .filter(other -> other.part() == group.part() && isIdentified(other))
                    .toList();
            Optional<Machine> same = rated.stream()
                    .filter(other -> rated.size() == 1 || !Collections.disjoint(other.units(), group.units()))
                    .findFirst();
            if (same.isPresent()) {
                return meant(same.get(), groups, previous);
            }
        }
        return meant;
    }

    private static int score(Machine group, Entry entry) {
        JsonNode rating = entry.json.path(entry.part.rating());
        String model = Words.key(entry.json.path("model").asText());
        boolean sameModel = model.length() > 2
                && group.about("model").stream()
                        .anyMatch(one -> Words.key(one.place().text()).contains(model));
        boolean near = group.about(group.rating()).stream()
                .anyMatch(one -> Math.abs(one.value().number() / rating.asDouble() - 1) < NEAR);
        boolean burns = group.statements().stream()
                .anyMatch(one -> one.field().matches("sfc.*|gasMode.*|testCycle|eiappNumber"));
        if (burns && !entry.part.isEngine()) {
            return -1;
        }
        boolean sameUse = group.about("testCycle").stream()
                .anyMatch(one -> one.value().json().asText().startsWith("E") == (entry.part == Part.MAIN_ENGINE));
        return (matches(group, "eiappNumber", entry.json.path("eiappNumber")) ? 16 : 0)
                + (sameModel ? 6 : 0)
                + (matches(group, group.rating(), rating) ? 6 : 0)
                + (near ? (burns || group.part() != Part.NONE ? 2 : 1) : 0)
                + (sameUse ? (group.states("power") ? 1 : 2) : 0);
    }

    private static boolean matches(Machine group, String field, JsonNode value) {
        return !value.isMissingNode()
                && group.about(field).stream().anyMatch(one -> one.value().prints(value));
    }
}
