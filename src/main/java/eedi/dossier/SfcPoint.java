package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** One line of an engine test report. */
public record SfcPoint(
        @Field(label = "Load", help = "Engine load, in per cent of MCR.", unit = "%", min = 1, max = 120) @Nullable
        Double loadPct,

        @Field(
                label = "SFC",
                help = "Specific fuel consumption at this load.",
                unit = "g/kWh",
                min = 0.001,
                max = 100_000)
        @Nullable
        Double gPerKwh) {}
