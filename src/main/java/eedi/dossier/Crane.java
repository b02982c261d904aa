package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** A cargo crane. */
public record Crane(
        @Field(
                label = "Count",
                help = "How many identical units this entry stands for.",
                min = 1,
                max = 100,
                byDefault = "1")
        @Nullable
        Integer count,

        @Field(label = "Safe working load", help = "At the stated reach.", unit = "t", min = 0.001, max = 100_000)
        @Nullable
        Double swlT,

        @Field(
                label = "Reach",
                help = "At which the safe working load can be lifted.",
                unit = "m",
                min = 0.001,
                max = 500)
        @Nullable
        Double reachM) {}
