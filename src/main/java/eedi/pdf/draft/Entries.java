package eedi.pdf.draft;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.dossier.Stage;
import eedi.intake.text.Words;
import eedi.pdf.layout.Place;
import eedi.pdf.reading.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The draft being filled in. It takes the statements that agree, and reports those that do not. */
final class Entries {
    private static final Set<String> NAMES =
            Set.of("maker", "model", "/ship/name", "/ship/builder", "/ship/owner", "/seaTrial/standard");

    final ObjectNode dossier = JsonNodeFactory.instance.objectNode();
    final Map<String, Place> sources = new LinkedHashMap<>();
    final List<Draft.Conflict> conflicts = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    private final Map<String, Statement> taken = new HashMap<>();
    private final Stage stage;

    Entries(Stage stage) {
        this.stage = stage;
    }

    void settle(String pointer, List<Statement> all) {
        List<Statement> due = Statement.at(stage, all);
        List<Statement> distinct = new ArrayList<>();
        for (Statement one : due.stream()
                .sorted(Comparator.comparingDouble(
                        statement -> statement.value().rounding()))
                .toList()) {
            if (distinct.stream()
                    .noneMatch(other ->
                            other.value().agrees(one.value()) || (NAMES.contains(one.field()) && holds(one, other)))) {
                distinct.add(one);
            }
        }
        distinct.sort(Comparator.comparingInt(due::indexOf));
        if (distinct.size() == 1) {
            put(pointer, distinct.get(0).value().json(), distinct.get(0).place());
            taken.put(pointer, distinct.get(0));
        } else if (distinct.size() > 1) {
            conflict(pointer, distinct);
        }
    }

    /** The statement that settled a field. */
    @Nullable
    Statement taken(String pointer) {
        return taken.get(pointer);
    }

    /** Takes out a field, with all that it holds. */
    void remove(String pointer) {
        int last = pointer.lastIndexOf('/');
        ((ObjectNode) dossier.at(pointer.substring(0, last))).remove(pointer.substring(last + 1));
        sources.keySet().removeIf(source -> (source + "/").startsWith(pointer + "/"));
        taken.remove(pointer);
    }

    private static boolean holds(Statement one, Statement other) {
        String first = Words.key(one.value().json().asText());
        String second = Words.key(other.value().json().asText());
        return first.contains(second) || second.contains(first);
    }

    void conflict(String pointer, List<Statement> rivals) {
        conflicts.add(new Draft.Conflict(
                pointer,
                rivals.stream().map(one -> one.value().json()).toList(),
                rivals.stream().map(Statement::place).toList()));
    }

    void put(String pointer, JsonNode value, Place place) {
        int last = pointer.lastIndexOf('/');
        String name = pointer.substring(last + 1);
        if (name.matches("\\d+")) {
            dossier.withArray(pointer.substring(0, last)).add(value);
        } else {
            (last == 0 ? dossier : dossier.withObject(pointer.substring(0, last))).set(name, value);
        }
        sources.putIfAbsent(pointer, place);
    }

    static Map<String, List<Statement>> byField(List<Statement> statements) {
        return statements.stream()
                .collect(Collectors.groupingBy(Statement::field, LinkedHashMap::new, Collectors.toList()));
    }
}
