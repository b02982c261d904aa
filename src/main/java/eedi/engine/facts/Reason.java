package eedi.engine.facts;

/** A fact that can say, in the trace, why a rule fired. */
public interface Reason {
    String reason();
}
