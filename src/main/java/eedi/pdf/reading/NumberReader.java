package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.intake.text.Words;
import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a label and a figure into statements. */
record NumberReader(Statements statements, Label context, Figures figures) {
    private static final Pattern NEXT_POINT = Pattern.compile("(?<=[^\\d])(?:[;,]| /) (?=\\d)| and (?=\\d)");
    static final Pattern NEXT_CASE = Pattern.compile("(?<=\\))(?:[;,]| /| and)? (?=\\d[^(]{1,20}\\(\\p{L})");
    static final Pattern PLUS_PILOT = Pattern.compile(" \\+ (?=[\\d.,]+ ?g/kWh \\S)");
    static final Pattern WITH_EFFICIENCY = Pattern.compile(", (?:η|efficiency) ?=? ?(\\d[\\d.,]*\\d) ?(%)?\\.?$");
    private static final Pattern OTHER_STAGE =
            Pattern.compile("([^(]{1,30}) \\(([\\p{L} -]{3,30}):? (\\d[^()%]{1,20})\\)");
    private static final Pattern SHOP_TEST = Pattern.compile("(?i)shop|NOx|test|EIAPP|final|after|verif|calcul");
    private static final Pattern TOLERANCE = Pattern.compile("[ ,(]*(?:\\+|±|plus) ?(\\d\\d?) ?%");
    private static final Pattern PHASE = Pattern.compile("(?i)\\bphase ([0-3])\\b");
    private static final Pattern REACH = Pattern.compile(
            " ?(?:SWL ?)?(?:at|[x×@]|,(?=.*reach)) ?(\\d\\d?(?:[.,]\\d\\d?)?) ?m\\b(?![/,] ?\\d| (?:and|/) \\d)");
    static final Pattern NUMBERED_COUNT = Pattern.compile("(?i)n[o°]?\\.? ?\\d\\d?");
    static final Pattern SETS = Pattern.compile("(?i)(\\d|\\p{L}+)( \\(\\d\\))? (sets?|units?|off)");
    private static final Lexicon.Item GAS_ENERGY = new Lexicon.Item("sfc", "kJ/kWh", 4000, 20_000);

    void read(Label label, Phrase cell) {
        Matcher both = OTHER_STAGE.matcher(cell.text());
        Stage stage = both.matches() ? Label.of(both.group(2)).stage : null;
        if (stage != null) {
            // In "81,900 t (design: 82,000 t)", the stage is that of the second figure, and the first has the other.
            Label staged = label.copy();
            staged.stage = stage == Stage.FINAL ? Stage.PRELIMINARY : Stage.FINAL;
            // A bare "design" may mean the design draught, which leaves both figures in doubt.
            if (!Label.of(both.group(2)).vagueStage) {
                number(staged, cell.slice(0, both.end(1)));
                staged.stage = stage;
                number(staged, cell.slice(both.start(3), both.end(3)));
            }
            return;
        }
        for (Phrase value : cell.split(
                PLUS_PILOT.matcher(cell.text()).find()
                        ? PLUS_PILOT
                        : cell.text().contains("%") ? NEXT_POINT : NEXT_CASE)) {
            number(label, value);
        }
    }

    private void number(Label named, Phrase printedCell) {
        Label given = named.copy();
        if (given.item == null
                && given.isKnown()
                && SETS.matcher(printedCell.text()).matches()) {
            given.item = Lexicon.item("count");
        }
        Phrase cell =
                given.is("count") && NUMBERED_COUNT.matcher(printedCell.text()).matches()
                        ? printedCell.meaning(printedCell.text().replaceAll("\\D", ""))
                        : printedCell;
        int spelt = given.is("count") ? Statements.count(cell.text().split("[ (]", -1)[0]) : 0;
        Figures.Printed printed = Figures.printed(
                spelt > 0 && Character.isLetter(cell.text().charAt(0)) ? String.valueOf(spelt) : cell.text());
        if (printed == null) {
            return;
        }
        Label rest =
                Label.of(printed.rest().replaceAll("(?i)[\\d.,]+\\s?(rpm|r/min|min-1)|SWL|(incl|η|efficiency).*", ""));
        Label label = given.copy();
        label.load = rest.load > 0 ? rest.load : label.load;
        label.stage = rest.stage == null ? label.stage : rest.stage;
        label.vagueStage = rest.stage == null ? label.vagueStage : rest.vagueStage;
        label.mode = label.mode.isEmpty() || rest.mode.equals("pilot") ? rest.mode : label.mode;
        label.fuel = label.fuel.isEmpty() && (label.is("sfc") || label.is("fuel")) ? rest.fuel : label.fuel;
        label.vetoed |= rest.vetoed || rest.part == Part.FOREIGN;
        label.accepted |= rest.accepted;
        label.part = rest.part == Part.GENERATOR && rest.isKnown() && label.is("power") ? rest.part : label.part;
        if (label.is("efficiency") && Label.of("efficiency " + printed.rest()).is("chainEfficiency")) {
            label.item = Lexicon.item("chainEfficiency");
        }
        Matcher tolerance = TOLERANCE.matcher(printed.rest());
        if (label.is("sfc") && tolerance.lookingAt()) {
            statements.add(label, "sfcTolerancePct", Value.of(Integer.parseInt(tolerance.group(1)), 0), cell);
        }
        if (label.item == null
                && label.part == Part.CRANE
                && label.isKnown()
                && printed.unit() != null
                && printed.unit().base().equals("t")) {
            label.item = Lexicon.item("swlT");
        }
        reach(label, printed.rest(), cell);
        fuelOfFactor(label, label.fuel.isEmpty() ? rest.fuel : label.fuel, cell);
        label.unit = printed.unit() == null ? label.unit : printed.unit();
        boolean taken = figure(label, printed.number(), cell);
        if (taken) {
            efficiency(label, printed.rest(), cell);
        }
        if (taken && printed.times() > 0 && !label.is("volumeM3")) {
            statements.add(label, "count", Value.of(printed.times(), 0), cell);
        } else if (taken && printed.times() > 1) {
            Statement each = statements.all.remove(statements.all.size() - 1);
            statements.all.add(each.about(
                    "volumeM3",
                    Value.of(
                            each.value().number() * printed.times(),
                            each.value().rounding() * printed.times())));
        }
    }

    private void efficiency(Label label, String afterRating, Phrase cell) {
        Matcher share = WITH_EFFICIENCY.matcher(afterRating);
        if (label.is("power") && share.find()) {
            Unit unit = share.group(2) == null ? null : Unit.named("%");
            statements.add(label, "efficiency", figures.read(share.group(1), unit, Lexicon.item("efficiency")), cell);
        }
    }

    /** An engine's carbon factor often names its fuel, as in "CF (MDO)". */
    private void fuelOfFactor(Label label, String fuel, Phrase cell) {
        if (label.is("carbonFactor")
                && (label.part == Part.NONE ? context.part : label.part).isEngine()
                && !fuel.isEmpty()
                && !Choices.isGas(fuel)
                && (label.mode + context.mode).isEmpty()) {
            Label aside = label.copy();
            aside.vague = true;
            statements.add(aside, "fuel", Value.of(fuel), cell);
        }
    }

    /** A crane's load is often given with its reach, as in "40 t at 22 m". */
    void reach(Label label, String afterLoad, Phrase cell) {
        Matcher reach = REACH.matcher(afterLoad);
        if (label.is("swlT") && reach.lookingAt()) {
            statements.add(label, "reachM", figures.read(reach.group(1), null, Lexicon.item("reachM")), cell);
        }
    }

    /** Completes the label where the unit leaves only one item possible. */
    boolean figure(Label label, String number, Phrase cell) {
        Unit unit = label.unit == null && label.load > 0 && !label.is("power") ? context.unit : label.unit;
        String base = unit == null ? "" : unit.base();
        Lexicon.Item item = implied(label, base, context);
        if (item == null || (label.vague && unit == null && !item.field().equals("count"))) {
            return false;
        }
        // A bare "Tonnage" in tonnes may be the deadweight.
        if (label.is("/ship/grossTonnage") && label.vague && !base.equals("GT")) {
            return false;
        }
        label.item = item;
        Value value =
                figures.read(number, unit, item.field().equals("sfc") && base.equals("kJ/kWh") ? GAS_ENERGY : item);
        // A file lists the savings that the ship lacks as zero.
        if (value == null
                || (item.field().matches("powerKw|power") && value.number() == 0)
                || (!label.isKnown() && unit == null && !item.unit().equals("index"))) {
            return false;
        }
        int before = statements.all.size();
        if (item.field().equals("sfc")) {
            sfc(label, context, base, value, cell);
        } else if (label.load == 0 || takesLoad(label)) {
            statements.add(label, item.field(), value, cell);
            if (statements.all.size() > before) {
                phase(label, cell);
            }
        }
        return statements.all.size() > before;
    }

    /** The label of the required value or of its reduction often names the phase. */
    private void phase(Label label, Phrase cell) {
        Matcher phase = PHASE.matcher(label.text);
        if ((label.is("/declared/requiredEedi") || label.is("/declared/reductionPct"))
                && phase.results().count() == 1
                && phase.find(0)) {
            Label aside = label.copy();
            aside.vague = true;
            statements.add(aside, "/declared/phase", Value.of(Integer.parseInt(phase.group(1)), 0), cell);
        }
    }

    private static Lexicon.@Nullable Item implied(Label label, String unit, Label context) {
        boolean open = label.item == null && label.isKnown();
        if (unit.endsWith("/kWh") && (open || label.is("fuel") || (label.is("power") && label.load > 0))) {
            label.vague = false;
            return Lexicon.item("sfc");
        }
        if (label.is("/ship/displacementM3") && unit.equals("t")) {
            return Lexicon.item(Displacement.TONNES);
        }
        // Under the heading "Attained EEDI", a row may be labelled by its stage alone.
        if (open
                && (label.stage != null || label.text.equals("EEDI"))
                && context.item != null
                && context.item.field().startsWith("/")
                && unit.equals(context.item.unit())) {
            return context.item;
        }
        if (open && unit.equals("m3") && !label.fuel.isEmpty()) {
            return Lexicon.item("volumeM3");
        }
        if ((open || label.is("volumeM3"))
                && (unit.equals("kW") || unit.equals("kVA"))
                && (label.part.isMachine() || (!open && context.part.isMachine()))) {
            label.vague = true;
            return Lexicon.item("power");
        }
        if (label.is("volumeM3")
                && !unit.equals("m3")
                && label.fuel.isEmpty()
                && label.part == Part.NONE
                && context.part == Part.NONE) {
            return label.isKnown() && Words.key(label.text).startsWith("capacity") && !label.text.contains("factor")
                    ? Lexicon.item("/declared/capacity")
                    : null;
        }
        return label.item;
    }

    private static boolean takesLoad(Label label) {
        if (label.is("/referenceSpeedKn")) {
            return Lexicon.meaning("reference-load", String.valueOf(label.load)).isPresent();
        }
        return label.is("power") || label.is("volumeM3")
                ? label.load == 100
                : label.is("efficiency") || label.is("/declared/P_ME") || label.is("/ship/cargoVolumeM3");
    }

    private void sfc(Label label, Label context, String unit, Value value, Phrase cell) {
        int load = label.load == 0 ? context.load : label.load;
        String mode = label.mode.isEmpty() ? context.mode : label.mode;
        if (mode.isEmpty() && (Choices.isGas(label.fuel) || unit.equals("kJ/kWh"))) {
            mode = "gas";
        }
        // In gas mode, the oil that is burnt is the pilot fuel.
        if (mode.equals("gas") && !label.fuel.isEmpty() && !Choices.isGas(label.fuel)) {
            mode = "pilot";
        }
        boolean energy = unit.equals("kJ/kWh");
        // Emissions and lubricating oil are printed in the same unit, in smaller figures.
        boolean tooLittle = !mode.equals("pilot")
                && value.number() < Lexicon.item("mainFuelSfc").least();
        // "SFC at MCR" has a load of its own, whatever another row says.
        boolean otherLoad = load == 0
                && (!label.isKnown()
                        || label.unknownAside
                        || Lexicon.meanings("item", label.text + " " + cell.text())
                                .contains("power"));
        // What an engine burnt at sea is not its certified SFC.
        boolean atSea = context.part == Part.TRIAL
                && !SHOP_TEST.matcher(label.text + " " + context.text).find();
        if (otherLoad || atSea || tooLittle || (energy && !mode.equals("gas"))) {
            return;
        }
        String point = "sfc/" + (load == 0 ? SeparateLoads.OPEN : load);
        statements.add(
                label,
                switch (mode) {
                    case "gas" -> "gasMode/" + point + (energy ? "/kjPerKwh" : "/gPerKwh");
                    case "pilot" -> "gasMode/" + point + "/pilotGPerKwh";
                    default -> point + "/gPerKwh";
                },
                value,
                cell);
        List<String> sources = Lexicon.terms(label.text + " " + cell.text(), Set.of("says", "label-says")).stream()
                .flatMap(term -> term.senses().stream())
                .map(Lexicon.Sense::meaning)
                .filter(saying -> saying.startsWith("sfcSource="))
                .distinct()
                .toList();
        if (load > 0 && sources.size() == 1) {
            statements.add(label, "sfcSource", Value.of(sources.get(0).split("=", 2)[1]), cell);
        }
        if (load > 0 && !label.fuel.isEmpty() && !(mode.equals("pilot") && Choices.isGas(label.fuel))) {
            Label aside = label.copy();
            aside.vague = true;
            statements.add(aside, Statements.fuelField(mode), Value.of(label.fuel), cell);
        }
    }
}
