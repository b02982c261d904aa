package eedi.engine.facts;

import eedi.dossier.Engine;
import eedi.engine.formula.Place;
import eedi.engine.result.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A place where the dossier names a fuel. Its key is that of the engine, tank or boiler, followed by {@code .gas} or
 * {@code .pilot} in gas mode.
 *
 * @param field the pointer to the fuel's name
 * @param engine the engine that burns it, if one does
 */
public record FuelUse(
        Place at,
        Use use,
        String field,
        @Nullable String fuel,
        @Nullable Engine engine) implements Subject, Reason {

    /** What the fuel is named for. */
    public enum Use {
        LIQUID,
        GAS,
        PILOT,
        TANK,
        BOILER
    }

    @Override
    public String reason() {
        return Figures.fill("{} is {}", field, fuel);
    }
}
