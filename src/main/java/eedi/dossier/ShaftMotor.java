package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** An electric motor on the propeller shaft (power take-in). */
public record ShaftMotor(
        @Field(
                label = "Count",
                help = "How many identical units this entry stands for.",
                min = 1,
                max = 100,
                byDefault = "1")
        @Nullable
        Integer count,

        @Field(
                label = "Rated consumption",
                help = "Electrical consumption of one motor.",
                unit = "kW",
                min = 0.001,
                max = 1_000_000)
        @Nullable
        Double ratedConsumptionKw,

        @Field(label = "Efficiency", help = "Motor efficiency, as a fraction.", min = 0.01, max = 1, fraction = true)
        @Nullable
        Double efficiency,

        @Field(
                label = "Chain efficiency",
                help = "From switchboard to shaft, as a fraction.",
                min = 0.01,
                max = 1,
                fraction = true)
        @Nullable
        Double chainEfficiency) {}
