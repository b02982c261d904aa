package eedi.dossier;

import eedi.dossier.Field.Format;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a dual-fuel engine runs on gas. */
public record GasMode(
        @Field(label = "Gas fuel", help = "The gas burnt, such as lng.", max = 60, format = Format.FUEL) @Nullable
        String fuel,

        @Field(label = "Pilot fuel", help = "The liquid fuel that ignites the gas.", max = 60, format = Format.FUEL)
        @Nullable
        String pilotFuel,

        @Field(label = "Gas-mode SFC", help = "Consumption by load in gas mode.", max = 20)
        List<GasSfcPoint> sfc) {}
