package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** A generator driven by waste-heat steam. */
public record TurboGenerator(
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
                help = "Electrical output of one unit.",
                unit = "kW",
                min = 0.001,
                max = 1_000_000)
        @Nullable
        Double ratedKw) {}
