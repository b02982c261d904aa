package eedi.dossier;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cargo gear of a general cargo ship. */
public record CargoGear(
        @Field(label = "Cranes", help = "The cargo cranes.", max = 100)
        List<Crane> cranes,

        @Field(label = "Side loaders", help = "Their total weight.", unit = "t", min = 0, max = 1_000_000) @Nullable
        Double sideLoaderWeightT,

        @Field(label = "Ro-ro ramps", help = "Their total weight.", unit = "t", min = 0, max = 1_000_000) @Nullable
        Double rampWeightT) {}
