package eedi.engine.facts;

import eedi.engine.formula.Place;
import org.jspecify.annotations.Nullable;

/** A fuel that the dossier defines. */
public record CustomFuelEntry(
        Place at, @Nullable String id, @Nullable String agreement) implements Subject {}
