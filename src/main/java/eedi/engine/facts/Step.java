package eedi.engine.facts;

/** The evaluation has reached this step: all that earlier steps can conclude is in. */
public record Step(String name) {}
