package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** One point of a speed-power curve. */
public record SpeedPoint(
        @Field(label = "Speed", help = "In calm, deep water.", unit = "kn", min = 0.01, max = 1000) @Nullable
        Double speedKn,

        @Field(label = "Power", help = "Propulsion power at this speed.", unit = "kW", min = 0.001, max = 1_000_000)
        @Nullable
        Double powerKw) {}
