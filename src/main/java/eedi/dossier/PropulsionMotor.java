package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** A propulsion motor of a diesel-electric plant. */
public record PropulsionMotor(
        @Field(
                label = "Count",
                help = "How many identical units this entry stands for.",
                min = 1,
                max = 100,
                byDefault = "1")
        @Nullable
        Integer count,

        @Field(label = "Rated output", help = "Shaft output of one motor.", unit = "kW", min = 0.001, max = 1_000_000)
        @Nullable
        Double ratedOutputKw,

        @Field(
                label = "Chain efficiency",
                help = "From switchboard to shaft, as a fraction.",
                min = 0.01,
                max = 1,
                fraction = true)
        @Nullable
        Double chainEfficiency) {}
