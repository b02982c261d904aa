package eedi.engine.facts;

import eedi.dossier.Engine;
import eedi.dossier.GasMode;
import eedi.dossier.GasSfcPoint;
import eedi.dossier.SfcPoint;
import eedi.engine.formula.Place;
import eedi.engine.result.Figures;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** One entry of the main or auxiliary engines. */
public record EngineEntry(Place at, boolean main, Engine engine) implements Subject, Reason {
    public boolean dualFuel() {
        return engine.gasMode() != null;
    }

    /** The loads at which its test reports give a figure, in either mode. */
    public List<Double> testedLoads() {
        GasMode gas = engine.gasMode();
        Stream<Double> gasLoads = gas == null ? Stream.of() : gas.sfc().stream().map(GasSfcPoint::loadPct);
        return Stream.concat(engine.sfc().stream().map(SfcPoint::loadPct), gasLoads)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    @Override
    public String reason() {
        return Figures.fill(
                "{} of {} kW on cycle {}", title().toLowerCase(Locale.ROOT), engine.mcrKw(), engine.testCycle());
    }
}
