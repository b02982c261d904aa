package eedi.dossier;

import eedi.dossier.Field.Format;
import org.jspecify.annotations.Nullable;

/** A fired boiler. */
public record Boiler(
        @Field(
                label = "Count",
                help = "How many identical units this entry stands for.",
                min = 1,
                max = 100,
                byDefault = "1")
        @Nullable
        Integer count,

        @Field(label = "Fuel", help = "The fuel burnt.", max = 60, format = Format.FUEL) @Nullable
        String fuel,

        @Field(label = "Capacity", help = "Steam output of one unit.", unit = "kg/h", min = 0.001, max = 10_000_000)
        @Nullable
        Double capacityKgPerH) {}
