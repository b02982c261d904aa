package eedi.engine.facts;

import eedi.engine.result.Figures;

/** What the yard's own calculation came to for one quantity. */
public record Declared(String name, double value) implements Reason {
    public String pointer() {
        return "/declared/" + name;
    }

    @Override
    public String reason() {
        return Figures.fill("{} is declared as {}", name, value);
    }
}
