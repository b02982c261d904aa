package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** What an LNG carrier does with its boil-off gas. */
public record LngCargo(
        @Field(
                label = "Boil-off rate",
                help = "Design boil-off, in per cent of the cargo a day.",
                unit = "%/day",
                min = 0,
                max = 100)
        @Nullable
        Double boilOffPctPerDay,

        @Field(
                label = "Reliquefied share",
                help = "Share of the boil-off that is reliquefied.",
                min = 0,
                max = 1,
                fraction = true)
        @Nullable
        Double reliquefiedShare,

        @Field(
                label = "Cooling COP",
                help = "Coefficient of performance, where it is not the default.",
                min = 0.001,
                max = 100)
        @Nullable
        Double copCooling,

        @Field(label = "Gas compressor", help = "The compressor that feeds boil-off to the engines.") @Nullable
        Compressor compressor,

        @Field(label = "Boil-off as fuel", help = "The cargo tanks feed the engines.", byDefault = "false") @Nullable
        Boolean boilOffAsFuel) {}
