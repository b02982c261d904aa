package eedi.engine.facts;

/** At least one finding with this code and pointer stands. */
public record Raised(String code, String pointer, boolean blocksResult) {}
