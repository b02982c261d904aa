package eedi.dossier;

import eedi.dossier.Field.Format;
import org.jspecify.annotations.Nullable;

/** A fuel that the rule set lacks, as agreed with the flag. */
public record CustomFuel(
        @Field(label = "Id", help = "The name by which engines and tanks refer to it.", max = 60, format = Format.FUEL)
        @Nullable
        String id,

        @Field(label = "Carbon factor", help = "Tonnes of CO2 per tonne of fuel.", unit = "t/t", min = 0, max = 4)
        @Nullable
        Double carbonFactor,

        @Field(label = "LCV", help = "Lower calorific value.", unit = "kJ/kg", min = 1, max = 200_000) @Nullable
        Double lcvKjPerKg,

        @Field(label = "Reason", help = "The agreement with the flag.", max = 2000) @Nullable
        String reason) {}
