package eedi.engine.facts;

import eedi.dossier.Load;
import eedi.engine.formula.Place;

/** One row of the electric power table. */
public record TableRow(Place at, Load load) implements Subject {}
