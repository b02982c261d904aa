package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** An innovative energy-efficiency technology. */
public record InnovativeTechnology(
        @Field(label = "Description", help = "What the technology is.", max = 500) @Nullable
        String description,

        @Field(label = "Category", help = "Under MEPC.1/Circ.896.") @Nullable
        TechnologyCategory category,

        @Field(
                label = "Power saved",
                help = "Propulsion or auxiliary power that it saves.",
                unit = "kW",
                min = 0,
                max = 1_000_000)
        @Nullable
        Double powerKw,

        @Field(
                label = "Availability",
                help = "As a fraction; needed for B-2 and C-2.",
                min = 0,
                max = 1,
                fraction = true)
        @Nullable
        Double availability) {}
