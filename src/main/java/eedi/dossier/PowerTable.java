package eedi.dossier;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The electric power table: the load at sea at the reference speed. */
public record PowerTable(
        @Field(label = "Ambient condition", help = "The climate and passenger load that the table describes.") @Nullable
        AmbientCondition condition,

        @Field(
                label = "Stated total",
                help = "The total electric load, as the yard added it up.",
                unit = "kW",
                min = 0,
                max = 1_000_000)
        @Nullable
        Double totalKw,

        @Field(label = "Loads", help = "One row per consumer.", max = 20_000)
        List<Load> loads) {}
