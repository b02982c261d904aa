package eedi.pdf.reading;

import eedi.dossier.Stage;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what a value is about, from its label and the headings above it: the ship, a machine, or neither. */
final class Subject {
    static final Set<String> OF_LOADING = Set.of(
            "/ship/draughtM", "/ship/displacementM3", "/ship/deadweightT", Displacement.TONNES, Displacement.DENSITY);
    private static final Set<String> OF_SHIP_ONLY = Set.of("/ship/builder", "/ship/deliveryDate", "/ship/contractDate");

    private static final Pattern ELECTRIC_OUTPUT = Pattern.compile(
            "(?i)(rated |nominal )?elec(\\.|tric|trical) (power|output|rating)(?=$|[,(]| [(\\[]| each| per)");

    private static final Pattern MOULDED = Pattern.compile("(?i)\\b(mou?lded|mld)\\b");

    private static final Pattern NUMBERED_LOADING =
            Pattern.compile("(?i)\\b(LC|case|loading|cond(ition|\\.)?)[ -]?(no\\.? ?)?\\d\\d?\\b(?![.,]\\d| ?%)");

    private Subject() {}

    /** Some labels mean another field under the heading of a conversion or of a fuel. */
    static String field(Label label, Label context, String stated) {
        Part part = label.part == Part.NONE ? context.part : label.part;
        if (part == Part.CONVERSION && stated.equals("/ship/contractDate") && !isOfNewbuilding(label)) {
            return "/conversion/date";
        }
        if (part.isEngine()
                && stated.equals("/ship/builder")
                && label.text.matches("(?i)\\W*(builder|built by|constructor)(, .*)?")) {
            return "maker";
        }
        if (stated.equals("/electricalEfficiency")
                && part.isMachine()
                && part != Part.PROPULSION_MOTOR
                && part != Part.MAIN_ENGINE
                && !label.text.matches("(?i).*(chain|total|overall|propuls|\\bto\\b).*")) {
            return "efficiency";
        }
        return part == Part.CUSTOM_FUEL && stated.equals("sfcLcvKjPerKg") ? "lcvKjPerKg" : stated;
    }

    /** Whether a word of the label makes it another figure, as "hatch" does to the breadth. */
    static boolean isAnother(Label label, Part part) {
        if (label.item == null) {
            return false;
        }
        String field = label.item.field();
        // A ship has many powers, draughts and breadths, so an unknown word most likely names another of them.
        boolean oneOfMany = field.equals("power")
                ? label.vague && Lexicon.meanings("item", label.text).contains(field)
                : field.matches("/ship/(draughtM|breadthM)")
                        && !isEediLoading(label.text)
                        && !MOULDED.matcher(label.text).find();
        return (oneOfMany && !label.isKnown())
                || Lexicon.terms(label.clause.isEmpty() ? label.text : label.clause, Set.of("another")).stream()
                        .flatMap(term -> term.senses().stream())
                        .filter(sense -> label.vague || !sense.vague())
                        .flatMap(sense -> Stream.of(sense.meaning().split(" ", -1)))
                        .anyMatch(one -> one.equals(field) || one.equals(part.list() + "/" + field));
    }

    private static boolean isOfNewbuilding(Label label) {
        return label.text.matches("(?i).*(original|building).*");
    }

    static boolean isOfShip(Label label, Label context, String field) {
        boolean otherLoading = (isOtherLoading(context.text)
                        || NUMBERED_LOADING.matcher(label.text).find())
                && !isEediLoading(label.text);
        if (field.equals("/referenceSpeedKn") && label.vague) {
            // A trial's own speed is at the trial's draught.
            boolean trial = label.part == Part.TRIAL || context.part == Part.TRIAL;
            return (label.load > 0 || label.text.contains("PME"))
                    && label.isKnown()
                    && !otherLoading
                    && (!trial || isEediLoading(label.text));
        }
        if (field.equals("/seaTrial/date") && label.vague) {
            return label.part == Part.TRIAL || context.part == Part.TRIAL;
        }
        if (otherLoading && OF_LOADING.contains(field)) {
            return false;
        }
        // At her weighing, the ship floats light.
        if (OF_LOADING.contains(field)
                && !field.equals("/ship/deadweightT")
                && !Lexicon.meanings("weighing", context.text).isEmpty()
                && !isEediLoading(label.text)) {
            return false;
        }
        if (field.startsWith("/powerTable")) {
            return context.part == Part.POWER_TABLE || (field.endsWith("totalKw") && !label.vague);
        }
        if (OF_LOADING.contains(field)
                && ((label.part == Part.TRIAL
                                && !(label.stage == Stage.FINAL && !label.vagueStage && field.endsWith("weightT")))
                        || label.partLoaded
                        || (context.part == Part.TRIAL
                                && label.stage != Stage.FINAL
                                && !label.text.matches("(?i).*(summer|final|EEDI|scantling).*")))) {
            return false;
        }
        if ((label.part == Part.CONVERSION || context.part == Part.CONVERSION) && OF_SHIP_ONLY.contains(field)) {
            return isOfNewbuilding(label);
        }
        // A tank test has its own contract and delivery.
        if (field.matches("/ship/(contract|delivery)Date")
                && Lexicon.meanings("stage", context.text).isEmpty()
                && !Lexicon.meanings("tank-test", context.text).isEmpty()) {
            return isOfNewbuilding(label) || label.text.matches("(?i).*\\b(ship|vessel)\\b.*");
        }
        // One hold's volume, or one engine's share of the power, is not the ship's.
        if (!label.units.isEmpty() && field.matches("/ship/cargoVolumeM3|/declared/P_.*")) {
            return false;
        }
        boolean named = label.part.isMachine() || label.part == Part.OTHER;
        return !(named && field.startsWith("/ship") && !field.endsWith("VolumeM3"))
                && !(context.part.isMachine() && OF_SHIP_ONLY.contains(field));
    }

    private static boolean isEediLoading(String text) {
        return Lexicon.meanings("curve", text).contains("eedi");
    }

    private static boolean isOtherLoading(String heading) {
        List<String> loadings = Lexicon.meanings("curve", heading);
        return !loadings.contains("eedi")
                && (loadings.contains("trial")
                        || loadings.contains("other")
                        || NUMBERED_LOADING.matcher(heading).find());
    }

    /** A generating set's figures are its engine's or its generator's, whichever heading they stand under. */
    static Part machine(Label label, Label context, String field) {
        Part part = label.part == Part.NONE || label.part == Part.TRIAL ? context.part : label.part;
        if (part == Part.GENERATOR
                && (context.part == Part.SHAFT_GENERATOR || context.part == Part.OTHER)
                && !label.text.matches("(?i)main .*")) {
            return context.part;
        }
        if (label.text.matches("(?i)prime mover.*")
                && (context.part == Part.AUXILIARY_ENGINE || context.part == Part.GENERATOR)) {
            return Part.AUXILIARY_ENGINE;
        }
        // In a power table, "Propulsion auxiliaries" is a load. At a trial, a machine's output is that of one run.
        if ((context.part == Part.POWER_TABLE || context.part == Part.TRIAL)
                && field.equals("power")
                && label.vague
                && (part.isEngine() || (part.isMachine() && context.part == Part.TRIAL))) {
            return Part.OTHER;
        }
        // Under "Energy saving device", only the guidance's own terms show that the index counts it.
        boolean counted = context.part == Part.OTHER
                && (field.equals("category") || label.text.matches("(?i).*\\b(P(AE)?|f) ?eff\\b.*"));
        if ((counted || context.part == Part.TECHNOLOGY)
                && field.matches("powerKw|category|availability|description")) {
            return Part.TECHNOLOGY;
        }
        if (field.matches("volumeM3|densityKgM3|fillingRate")) {
            return part == Part.TANK || (!label.fuel.isEmpty() && !label.text.matches("(?i).*cargo.*"))
                    ? Part.TANK
                    : Part.OTHER;
        }
        boolean electric = field.equals("efficiency")
                || (field.equals("power")
                        && ((label.unit != null && label.unit.isElectric())
                                || ELECTRIC_OUTPUT.matcher(label.text).lookingAt()));
        if (part == Part.AUXILIARY_ENGINE && electric) {
            return Part.GENERATOR;
        }
        boolean burns = field.matches("sfc.*|gasMode.*|fuel|testCycle|eiappNumber")
                || (field.equals("power")
                        && (label.clause.isEmpty() ? label.text : label.clause)
                                .matches(
                                        "(?i).*(MCR|engine(?!s? (drives?|is coupled|are coupled|turns?)))..*|.*(MCR|engine)"));
        return part == Part.GENERATOR && burns && !electric ? Part.AUXILIARY_ENGINE : part;
    }
}
