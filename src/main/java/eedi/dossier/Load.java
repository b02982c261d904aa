package eedi.dossier;

import org.jspecify.annotations.Nullable;

/** One row of the electric power table. */
public record Load(
        @Field(label = "Group", help = "The load group, A to N.") @Nullable
        LoadGroup group,

        @Field(label = "Description", help = "What the load is.", max = 500) @Nullable
        String description,

        @Field(label = "Tag", help = "The load's identification tag.", max = 200) @Nullable
        String tag,

        @Field(label = "Circuit", help = "The electric circuit that feeds it.", max = 200) @Nullable
        String circuit,

        @Field(
                label = "Mechanical power Pm",
                help = "Rated power of the driven machine.",
                unit = "kW",
                min = 0,
                max = 1_000_000)
        @Nullable
        Double mechanicalKw,

        @Field(
                label = "Motor rated output",
                help = "Rated output of its electric motor.",
                unit = "kW",
                min = 0,
                max = 1_000_000)
        @Nullable
        Double motorRatedKw,

        @Field(label = "Motor efficiency e", help = "As a fraction.", min = 0.01, max = 1, fraction = true) @Nullable
        Double efficiency,

        @Field(
                label = "Rated electric power Pr",
                help = "Else it is worked out as Pm / e.",
                unit = "kW",
                min = 0,
                max = 1_000_000)
        @Nullable
        Double ratedKw,

        @Field(
                label = "Load factor kl",
                help = "Share of the rated power that is drawn.",
                min = 0,
                max = 1,
                fraction = true)
        @Nullable
        Double kl,

        @Field(
                label = "Duty factor kd",
                help = "Share of the duty, among loads that stand in for each other.",
                min = 0,
                max = 1,
                fraction = true)
        @Nullable
        Double kd,

        @Field(label = "Time factor kt", help = "Share of 24 hours in use.", min = 0, max = 1, fraction = true)
        @Nullable
        Double kt,

        @Field(label = "Use factor ku", help = "kl × kd × kt.", min = 0, max = 1, fraction = true) @Nullable
        Double ku,

        @Field(
                label = "Necessary power Pload",
                help = "Pr × ku, as the yard worked it out.",
                unit = "kW",
                min = 0,
                max = 1_000_000)
        @Nullable
        Double loadKw,

        @Field(label = "Notes", help = "Remarks on this load.", max = 1000) @Nullable
        String notes) {}
