package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** An exhaust gas economizer. */
public record Economizer(
        @Field(
                label = "Count",
                help = "How many identical units this entry stands for.",
                min = 1,
                max = 100,
                byDefault = "1")
        @Nullable
        Integer count,

        @Field(label = "Capacity", help = "Steam output of one unit.", unit = "kg/h", min = 0.001, max = 10_000_000)
        @Nullable
        Double capacityKgPerH) {}
