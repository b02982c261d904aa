package eedi.engine.facts;

/** The rule set that is running. */
public record Edition(String id, boolean statutory) {}
