package eedi.dossier;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A major conversion. */
public record Conversion(
        @Field(label = "Conversion date", help = "When the conversion was contracted.") @Nullable
        LocalDate date,

        @Field(label = "Regarded as new", help = "The flag regards the converted ship as newly built.") @Nullable
        Boolean regardedAsNew) {}
