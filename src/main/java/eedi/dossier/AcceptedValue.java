package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** A correction factor agreed with the flag. */
public record AcceptedValue(
        @Field(label = "Value", help = "The agreed factor.", min = 0.001, max = 100) @Nullable
        Double value,

        @Field(label = "Reason", help = "The agreement with the flag.", max = 2000) @Nullable
        String reason) {}
