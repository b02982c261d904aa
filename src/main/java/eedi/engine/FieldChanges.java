package eedi.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import eedi.dossier.Dossier;
import eedi.intake.dossier.DossierJson;
import eedi.intake.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields in which a dossier differs from an earlier one, for the survey rules. Their methods take pointers with
 * spaces between. Each stands for all beneath it, and has a star in place of an entry's number.
 */
public final class FieldChanges {
    /** "H-101" and "h 101" are one hull. */
    private static final String HULL_NUMBER = "/ship/hullNumber";

    // Made on first use: no rule asks what has changed in most new ships.
    private final Supplier<JsonNode> before;
    private final Supplier<JsonNode> after;

    /** Whether each changed field was stated before. */
    private final Supplier<Map<String, Boolean>> changed;

    /** @param earlier null where there is none, so that all is new */
    public FieldChanges(@Nullable Dossier earlier, Dossier later) {
        before = new Lazy<>(() -> earlier == null ? MissingNode.getInstance() : DossierJson.tree(earlier));
        after = new Lazy<>(() -> DossierJson.tree(later));
        changed = new Lazy<>(() -> {
            Map<String, Boolean> found = new HashMap<>();
            compare("", before.get(), after.get(), found);
            return found;
        });
    }

    /** Whether one of these was added, altered or removed. */
    public boolean touches(String pointers) {
        return changed.get().keySet().stream().anyMatch(field -> isAmong(field, pointers));
    }

    public boolean touchesOtherThan(String pointers) {
        return changed.get().keySet().stream().anyMatch(field -> !isAmong(field, pointers));
    }

    /** Whether one of these was altered or removed. Stating it for the first time does not count. */
    public boolean restates(String pointers) {
        return changed.get().entrySet().stream()
                .anyMatch(field -> field.getValue() && isAmong(field.getKey(), pointers));
    }

    public String was(String pointer) {
        return text(before.get().at(pointer));
    }

    public String now(String pointer) {
        return text(after.get().at(pointer));
    }

    private static void compare(String pointer, JsonNode old, JsonNode now, Map<String, Boolean> changed) {
        if (old.equals(now)
                || pointer.equals(HULL_NUMBER) && Words.key(old.asText()).equals(Words.key(now.asText()))) {
            return;
        }
        if (old.isValueNode() || now.isValueNode()) {
            changed.merge(pointer, !old.isMissingNode(), Boolean::logicalOr);
        } else if (old.isArray() || now.isArray()) {
            for (int i = 0; i < Math.max(old.size(), now.size()); i++) {
                compare(pointer + "/*", old.path(i), now.path(i), changed);
            }
        } else {
            Set<String> names = new HashSet<>();
            old.fieldNames().forEachRemaining(names::add);
            now.fieldNames().forEachRemaining(names::add);
            names.forEach(name -> compare(pointer + "/" + name, old.path(name), now.path(name), changed));
        }
    }

    private static boolean isAmong(String field, String pointers) {
        return Stream.of(pointers.split(" "))
                .anyMatch(pointer -> !pointer.isEmpty() && (field + "/").startsWith(pointer + "/"));
    }

    private static String text(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(JsonNode::asText).collect(Collectors.joining(" and "));
        }
        return value.isMissingNode() ? "not stated" : value.asText();
    }
}
