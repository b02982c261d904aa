package eedi.dossier;

import eedi.dossier.Field.Format;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a yard submits, as it stated it: a field left out is null, a list left out is empty. */
public record Dossier(
        @Field(
                label = "Rule set",
                help = "The rule set to verify under.",
                max = 60,
                byDefault = "imo-2022",
                format = Format.RULE_SET)
        @Nullable
        String ruleSet,

        @Field(
                label = "Stage",
                help = "Design stage, after sea trials, or after a conversion.",
                byDefault = "preliminary")
        @Nullable
        Stage stage,

        @Field(label = "Ship", help = "The particulars of the ship.")
        Ship ship,

        @Field(label = "Conversion", help = "For a major conversion.") @Nullable
        Conversion conversion,

        @Field(label = "Propulsion", help = "The kind of propulsion plant.", byDefault = "diesel") @Nullable
        Propulsion propulsion,

        @Field(label = "Main engines", help = "Engines and turbines that drive a shaft.", max = 100)
        List<Engine> mainEngines,

        @Field(
                label = "Auxiliary engines",
                help = "Generator engines, and all engines of a diesel-electric plant.",
                max = 100)
        List<Engine> auxiliaryEngines,

        @Field(label = "Generators", help = "Needed with a power table or electric motors.", max = 100)
        List<Generator> generators,

        @Field(label = "Shaft generators", help = "Power take-off.", max = 100)
        List<ShaftGenerator> shaftGenerators,

        @Field(label = "Shaft motors", help = "Power take-in.", max = 100)
        List<ShaftMotor> shaftMotors,

        @Field(label = "Propulsion motors", help = "Of a diesel-electric plant.", max = 100)
        List<PropulsionMotor> propulsionMotors,

        @Field(
                label = "Electrical efficiency",
                help = "Of a diesel-electric LNG carrier, where it is not the default.",
                min = 0.01,
                max = 1,
                fraction = true)
        @Nullable
        Double electricalEfficiency,

        @Field(
                label = "Propulsion power limit",
                help = "A limit set by verified technical means.",
                unit = "kW",
                min = 0.001,
                max = 1_000_000)
        @Nullable
        Double propulsionLimitKw,

        @Field(
                label = "Weather factor",
                help = "Gives a second, non-statutory index.",
                min = 0.01,
                max = 1,
                fraction = true)
        @Nullable
        Double weatherFactor,

        @Field(
                label = "Reference speed",
                help = "In calm, deep water at the capacity loading.",
                unit = "kn",
                min = 0.01,
                max = 1000)
        @Nullable
        Double referenceSpeedKn,

        @Field(label = "Electric power table", help = "Needed for passenger types; other ships may give one.") @Nullable
        PowerTable powerTable,

        @Field(label = "Fuel tanks", help = "Needed with dual-fuel engines.", max = 100)
        List<FuelTank> fuelTanks,

        @Field(label = "LNG cargo", help = "Boil-off handling of an LNG carrier.") @Nullable
        LngCargo lngCargo,

        @Field(label = "Cargo gear", help = "Of a general cargo ship.") @Nullable
        CargoGear cargoGear,

        @Field(label = "Innovative technologies", help = "Devices that save propulsion or auxiliary power.", max = 100)
        List<InnovativeTechnology> innovativeTechnologies,

        @Field(label = "Speed-power curves", help = "Predicted from tank tests.") @Nullable
        SpeedPower speedPower,

        @Field(label = "Sea trial", help = "Needed at the final stage.") @Nullable
        SeaTrial seaTrial,

        @Field(label = "Load cases", help = "For Japan's 2008 proposal.", max = 100)
        List<LoadCase> loadCases,

        @Field(label = "Turbo generators", help = "For Japan's 2008 proposal.", max = 100)
        List<TurboGenerator> turboGenerators,

        @Field(label = "Boilers", help = "For Japan's 2008 proposal.", max = 100)
        List<Boiler> boilers,

        @Field(label = "Economizers", help = "For Japan's 2008 proposal.", max = 100)
        List<Economizer> economizers,

        @Field(label = "Custom fuels", help = "Fuels that the rule set lacks.", max = 100)
        List<CustomFuel> customFuels,

        @Field(
                label = "Accepted values",
                help = "Factors agreed with the flag in place of the rule's.",
                keys = {"f_j", "f_i", "f_c", "f_l", "f_m"})
        Map<String, AcceptedValue> acceptedValues,

        @Field(
                label = "Declared values",
                help = "What the yard's own calculation came to.",
                min = -1e15,
                max = 1e15,
                keys = {
                    "capacity",
                    "V_ref",
                    "P_ME",
                    "P_PTO",
                    "P_PTI",
                    "P_AE",
                    "electricLoad",
                    "boilerHeat",
                    "SFC_ME",
                    "SFC_AE",
                    "f_DFgas",
                    "f_j",
                    "f_i",
                    "f_c",
                    "f_l",
                    "f_m",
                    "co2Propulsion",
                    "co2Auxiliaries",
                    "co2Saved",
                    "numerator",
                    "transportWork",
                    "attainedEedi",
                    "attainedEediWeather",
                    "phase",
                    "referenceLine",
                    "reductionPct",
                    "requiredEedi",
                    "marginPct",
                    "baseline"
                })
        Map<String, Double> declared) {

    /**
     * What a dossier on record means by naming no rule set. For a new one the rules decide this, the stage and the
     * propulsion, and {@code RuleBook.withDefaults} writes in whatever they have otherwise.
     */
    public static final String DEFAULT_RULE_SET = "imo-2022";

    public String ruleSetOrDefault() {
        return ruleSet == null ? DEFAULT_RULE_SET : ruleSet;
    }

    public Stage stageOrDefault() {
        return stage == null ? Stage.PRELIMINARY : stage;
    }

    public Propulsion propulsionOrDefault() {
        return propulsion == null ? Propulsion.DIESEL : propulsion;
    }
}
