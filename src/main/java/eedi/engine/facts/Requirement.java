package eedi.engine.facts;

/** Whether one of the ship's types has a required value, and if not, why. */
public record Requirement(TypeEntry type, boolean applies, String reason) implements Reason {}
