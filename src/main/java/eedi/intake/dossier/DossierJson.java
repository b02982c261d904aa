package eedi.intake.dossier;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.dossier.Coded;
import eedi.dossier.Dossier;
import eedi.dossier.Shape;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** The JSON form of a dossier: fields in the order of their definition, and nothing for what is absent. */
public final class DossierJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private DossierJson() {}

    public static byte[] write(Dossier dossier) {
        return tree(dossier).toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The tree of a dossier or of any record in it. */
    public static ObjectNode tree(Record record) {
        ObjectNode object = NODES.objectNode();
        for (Shape.Member member : Shape.of(record.getClass()).members()) {
            Object value = member.valueIn(record);
            if (value != null) {
                JsonNode node = node(value);
                if (member.arity() == Shape.Arity.ONE || !node.isEmpty()) {
                    object.set(member.name(), node);
                }
            }
        }
        return object;
    }

    static JsonNode node(Object value) {
        if (value instanceof Record record) {
            return tree(record);
        }
        if (value instanceof Number number) {
            boolean whole = number.doubleValue() == (double) number.longValue();
            return whole ? NODES.numberNode(number.longValue()) : NODES.numberNode(number.doubleValue());
        }
        if (value instanceof String text) {
            return NODES.textNode(text);
        }
        if (value instanceof List<?> list) {
            ArrayNode array = NODES.arrayNode();
            list.forEach(entry -> array.add(node(entry)));
            return array;
        }
        if (value instanceof Map<?, ?> map) {
            ObjectNode object = NODES.objectNode();
            map.forEach((key, entry) -> object.set(key.toString(), node(entry)));
            return object;
        }
        if (value instanceof Boolean truth) {
            return NODES.booleanNode(truth);
        }
        return NODES.textNode(value instanceof Coded coded ? coded.code() : value.toString());
    }
}
