package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** The conditions for which a power table was drawn up. */
public record AmbientCondition(
        @Field(label = "Air temperature", help = "Outside air.", unit = "°C", min = -80, max = 80) @Nullable
        Double airC,

        @Field(label = "Relative humidity", help = "Of the outside air.", unit = "%", min = 0, max = 100) @Nullable
        Double relativeHumidityPct,

        @Field(label = "Sea water temperature", help = "At the inlet.", unit = "°C", min = -5, max = 50) @Nullable
        Double seaWaterC,

        @Field(label = "Passenger load", help = "In per cent of the full complement.", unit = "%", min = 0, max = 200)
        @Nullable
        Double passengerLoadPct) {}
