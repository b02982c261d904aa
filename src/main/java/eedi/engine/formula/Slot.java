package eedi.engine.formula;

/** A named quantity, which may not be known yet. */
public interface Slot {
    String name();

    /** NaN while unknown. */
    double value();
}
