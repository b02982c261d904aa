package eedi.engine.facts;

import eedi.engine.result.Figures;

/** A quantity that is known. {@code SFC[ME1]} has the symbol SFC and the key ME1. */
public record Value(String name, String symbol, String key, double value, String unit) implements Reason {
    @Override
    public String reason() {
        return name + " = " + Figures.text(value) + (unit.isEmpty() ? "" : " " + unit);
    }
}
