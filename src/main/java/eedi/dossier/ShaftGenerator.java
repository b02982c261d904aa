package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** A generator driven by the main engine (power take-off). */
public record ShaftGenerator(
        @Field(
                label = "Count",
                help = "How many identical units this entry stands for.",
                min = 1,
                max = 100,
                byDefault = "1")
        @Nullable
        Integer count,

        @Field(
                label = "Rated output",
                help = "Electrical output of one shaft generator.",
                unit = "kW",
                min = 0.001,
                max = 1_000_000)
        @Nullable
        Double ratedKw) {}
