package eedi.engine.formula;

import org.jspecify.annotations.Nullable;

/** A quantity's name, in which {@code [i]} or {@code [i.gas]} stands for the key of a rule's subject. */
public record QuantityName(String head, @Nullable String tail) {

    public static QuantityName of(String text) {
        int at = Math.max(text.indexOf("[i]"), text.indexOf("[i."));
        return at < 0
                ? new QuantityName(text, null)
                : new QuantityName(text.substring(0, at + 1), text.substring(at + 2));
    }

    public String with(String key) {
        return tail == null ? head : head + key + tail;
    }
}
