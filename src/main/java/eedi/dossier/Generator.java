package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** A generator of the electric plant. */
public record Generator(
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
                help = "Electrical output of one generator.",
                unit = "kW",
                min = 0.001,
                max = 1_000_000)
        @Nullable
        Double ratedKw,

        @Field(
                label = "Efficiency",
                help = "Generator efficiency, as a fraction.",
                min = 0.01,
                max = 1,
                fraction = true)
        @Nullable
        Double efficiency) {}
