package eedi.dossier;

/** Why an input cannot be taken: the place, as a JSON pointer, and a message with the cure. */
public record Fault(String pointer, String message) {}
