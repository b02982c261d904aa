package eedi.pdf.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import eedi.intake.text.Words;

/**
 * A number, a choice or a text, as the dossier's JSON has it.
 *
 * @param rounding how far a number may be from the one printed, and still be printed so
 */
public record Value(JsonNode json, double rounding) {
    /** Stands for a figure that may replace the design stage's, under a title that the vocabulary lacks. */
    static final Value UNREAD = new Value(JsonNodeFactory.instance.missingNode(), 0);

    private static final double NOISE = 1e-9;
    private static final double NEARLY = 0.02;

    public static Value of(String text) {
        return new Value(JsonNodeFactory.instance.textNode(text), 0);
    }

    public static Value of(boolean truth) {
        return new Value(JsonNodeFactory.instance.booleanNode(truth), 0);
    }

    public static Value of(double number, double rounding) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return new Value(
                number == Math.rint(number) ? nodes.numberNode((long) number) : nodes.numberNode(number), rounding);
    }

    public double number() {
        return json.asDouble();
    }

    /** Whether this is a way to print the other. */
    public boolean prints(JsonNode other) {
        if (json.isNumber() && other.isNumber()) {
            return Math.abs(json.asDouble() - other.asDouble()) <= rounding + NOISE;
        }
        return Words.key(json.asText()).equals(Words.key(other.asText()));
    }

    /** As close as a finished ship's figure is to its design figure. */
    boolean isNear(Value design) {
        return Math.abs(number() / design.number() - 1) < NEARLY;
    }

    public boolean agrees(Value other) {
        return prints(other.json) || other.prints(json);
    }
}
