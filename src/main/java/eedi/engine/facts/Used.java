package eedi.engine.facts;

import eedi.engine.result.Evidence;

/** A quantity that the result rests on, as against one that was worked out in case it was needed. */
public record Used(String symbol, String key, Value quantity, String rule, Evidence evidence) implements Reason {
    @Override
    public String reason() {
        return quantity.reason();
    }
}
