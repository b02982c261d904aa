package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** One operating condition of the electric and steam balance. */
public record LoadCase(
        @Field(label = "Name", help = "The operating condition.", max = 200) @Nullable
        String name,

        @Field(label = "Normal seagoing", help = "This is a normal seagoing condition.") @Nullable
        Boolean normalSeagoing,

        @Field(label = "Electric load", help = "In this condition.", unit = "kW", min = 0, max = 1_000_000) @Nullable
        Double electricKw,

        @Field(label = "Steam load", help = "In this condition.", unit = "kg/h", min = 0, max = 10_000_000) @Nullable
        Double steamKgPerH) {}
