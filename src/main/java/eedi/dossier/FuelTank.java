package eedi.dossier;

import eedi.dossier.Field.Format;
import org.jspecify.annotations.Nullable;

/** The net capacity for one fuel. */
public record FuelTank(
        @Field(label = "Fuel", help = "The fuel held.", max = 60, format = Format.FUEL) @Nullable
        String fuel,

        @Field(label = "Volume", help = "Net tank volume.", unit = "m³", min = 0.001, max = 5_000_000) @Nullable
        Double volumeM3,

        @Field(label = "Density", help = "Needed where the fuel has no default.", unit = "kg/m³", min = 1, max = 3000)
        @Nullable
        Double densityKgM3,

        @Field(
                label = "Filling rate",
                help = "As a fraction; needed where the fuel has no default.",
                min = 0.01,
                max = 1,
                fraction = true)
        @Nullable
        Double fillingRate) {}
