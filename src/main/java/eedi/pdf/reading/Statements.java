package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.pdf.layout.Phrase;
import eedi.pdf.layout.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a label and the value beside it into statements, or into none where the two do not plainly belong together. */
final class Statements {
    private static final Pattern LCV = Pattern.compile("(?<![\\d.,])(" + Figures.NUMBER + ") ?([kM]J/kg)");
    private static final Pattern FACTOR = Pattern.compile("/declared/(f_[jiclm])");
    private static final Pattern LASTING =
            Pattern.compile("/ship/(?!.*(weightT|Tonnage|displacement)).*|/propulsion|maker|model|count|power|fuel");
    private static final Pattern CONSUMPTION = Pattern.compile("[\\d.,]+ ?(g|kJ)/kWh");
    private static final List<String> COUNTS = List.of("one", "two", "three", "four", "five", "six", "seven", "eight");

    private static final int MOST_UNKNOWN = 6;

    final List<Statement> all = new ArrayList<>();
    /** The sections whose heading names only generators. */
    final Set<Integer> underGenerators = new HashSet<>();

    private final Figures figures;
    private final Outline outline;

    Statements(Figures figures, Outline outline) {
        this.figures = figures;
        this.outline = outline;
    }

    static int count(String word) {
        return word.matches("\\d{1,2}")
                ? Integer.parseInt(word)
                : COUNTS.indexOf(word.toLowerCase(Locale.ROOT).replace("single", "one")) + 1;
    }

    /** Whether the cell held a value for the label. */
    boolean take(Label label, Phrase cell) {
        int before = all.size();
        // Two values mean that the other half of the label was another item, and no translation.
        if (label.translated && cell.text().matches("(?!\\d+/\\d+/\\d+$).*( / |/\\d).*")) {
            return false;
        }
        if (label.is("count") && ChoiceReader.isSetsOfModel(cell.text())) {
            new ChoiceReader(this, outline.context(), figures).read(label, "model", cell);
        } else if (label.item == null
                || label.item.isNumber()
                || (label.is("fuel")
                        && (cell.isFigure() || CONSUMPTION.matcher(cell.text()).lookingAt()))) {
            numbers().read(label, cell);
        } else {
            new ChoiceReader(this, outline.context(), figures).read(label, label.item.field(), cell);
        }
        Matcher lcv = LCV.matcher(label.text + " " + cell.text());
        // A test fuel's own calorific value may not be the one to which the SFC was corrected.
        if (lcv.find()
                && all.subList(before, all.size()).stream()
                        .anyMatch(one ->
                                one.field().matches(label.text.contains("eference") ? "sfc/.*|fuel" : "sfc/.*"))) {
            add(
                    label,
                    "sfcLcvKjPerKg",
                    figures.read(lcv.group(1), Unit.named(lcv.group(2)), Lexicon.item("sfcLcvKjPerKg")),
                    cell);
        }
        return all.size() > before;
    }

    Label context() {
        return outline.context();
    }

    NumberReader numbers() {
        return new NumberReader(this, outline.context(), figures);
    }

    /** A final figure under a label that is only partly known is not read, but it does replace the design stage's. */
    void doubt(Label unclear, Phrase cell) {
        if (unclear.item == null
                || !unclear.item.isNumber()
                || unclear.isKnown()
                || unclear.unknownWords > MOST_UNKNOWN) {
            return;
        }
        int before = all.size();
        Label label = unclear.copy();
        label.unknownWords = 0;
        take(label, cell);
        List<Statement> added = all.subList(before, all.size());
        added.removeIf(one -> one.stage() != Stage.FINAL || !one.field().matches("/.*|.*sfc/.*"));
        added.replaceAll(one -> one.about(one.field(), Value.UNREAD));
    }

    /** A row of the final stage that gave nothing. */
    void passOver(Label label, List<Phrase> row) {
        if ((label.stage == null ? outline.context().stage : label.stage) == Stage.FINAL
                && outline.context().part != Part.POWER_TABLE) {
            Replacements.note(row, label, figures, all);
        }
    }

    /** Keeps the design figures stated since {@code from} out of the final stage. */
    void confineToDesign(int from) {
        for (Statement one : List.copyOf(all.subList(from, all.size()))) {
            if (one.stage() != Stage.FINAL
                    && one.part() != Part.TANK
                    && !one.field().equals("count")) {
                all.add(one.replaced());
            }
        }
    }

    static String fuelField(String mode) {
        return mode.equals("gas") ? "gasMode/fuel" : mode.equals("pilot") ? "gasMode/pilotFuel" : "fuel";
    }

    void add(Label label, String stated, @Nullable Value value, Phrase cell) {
        Label context = outline.context();
        String field = Subject.field(label, context, stated);
        if (value == null || label.vetoed || label.part == Part.FOREIGN || context.part == Part.FOREIGN) {
            return;
        }
        if (field.matches("maker|model") && CountedName.isOne(value.json().asText())) {
            return;
        }
        if (context.part == Part.GENERATOR) {
            underGenerators.add(outline.section());
        }
        if (field.equals("/ship/deadweightT") && label.part == Part.TRIAL && isAsDesigned(value)) {
            all.add(new Statement(
                    field,
                    value,
                    Part.NONE,
                    Set.of(),
                    outline.section(),
                    Stage.FINAL,
                    label.isKnown() && label.stage == Stage.FINAL && !label.vagueStage,
                    cell.place(label.text + ": " + cell.text())));
            return;
        }
        Part part = field.startsWith("/")
                ? Part.NONE
                : Subject.machine(Served.by(label, context, this::hasEnginesElsewhere), context, field);
        if ((label.is(field) || field.contains("sfc/")) && Subject.isAnother(label, part)) {
            return;
        }
        if (field.startsWith("/") ? !Subject.isOfShip(label, context, field) : part != Part.NONE && !part.isMachine()) {
            // In a trial's report a bare "deadweight" may be that day's, or the ship's final one.
            if (field.equals("/ship/deadweightT")
                    && !label.partLoaded
                    && (label.part == Part.TRIAL || outline.isAtSea())) {
                all.add(new Statement(
                        field,
                        Value.UNREAD,
                        part,
                        Set.of(),
                        outline.section(),
                        Stage.FINAL,
                        false,
                        cell.place(label.text)));
            }
            return;
        }
        Set<String> units = units(label, context);
        String fuel = label.fuel.isEmpty() ? context.fuel : label.fuel;
        Stage stage = stage(label, context, field);
        boolean firm = isFirm(label, field);
        Place place = cell.place(
                label.text.contains(cell.text()) && label.text.length() > 40
                        ? label.text
                        : label.text + ": " + cell.text());
        if (part == Part.TANK && !fuel.isEmpty() && field.equals("volumeM3")) {
            all.add(new Statement(
                    "fuel", Value.of(fuel), part, tank(fuel, units), outline.section(), stage, true, place));
        }
        boolean unproven = field.equals(Capacity.DEADWEIGHT)
                && LabelReader.isOfDesignOnly(label.clause.isEmpty() ? label.text : label.clause);
        all.add(new Statement(
                unproven ? DesignDeadweight.FIELD : field,
                value,
                part,
                part == Part.TANK ? tank(fuel, units) : units,
                outline.section(),
                stage,
                firm,
                place));
        Matcher factor = FACTOR.matcher(field);
        if (factor.matches() && firm && (label.accepted || context.accepted)) {
            all.add(all.get(all.size() - 1).about("/acceptedValues/" + factor.group(1) + "/value", value));
        }
    }

    private @Nullable Stage stage(Label label, Label context, String field) {
        // A file that is titled "final" still gives the names and sizes that the design had.
        boolean lasting = context.stage == Stage.FINAL && LASTING.matcher(field).matches() && outline.isStagedByTitle();
        Stage stage = label.stage == null && !lasting ? context.stage : label.stage;
        if (stage == null
                && (outline.isAtSea() || label.part == Part.TRIAL)
                && field.matches("/referenceSpeedKn|/declared/.*|/ship/(deadweightT|lightweightT)")) {
            stage = Stage.FINAL;
        }
        return stage;
    }

    private static boolean isFirm(Label label, String field) {
        return label.isKnown()
                && (!label.vague || field.equals("count"))
                && !((label.vagueStage || label.unknownAside || label.text.contains("EEDI"))
                        && Subject.OF_LOADING.contains(field));
    }

    private static Set<String> units(Label label, Label context) {
        return label.units.isEmpty()
                        && (label.part == Part.NONE
                                || label.part == context.part
                                || (context.part == Part.AUXILIARY_ENGINE && label.part == Part.GENERATOR))
                ? context.units
                : label.units;
    }

    private boolean hasEnginesElsewhere() {
        return all.stream()
                .anyMatch(one -> one.part() == Part.AUXILIARY_ENGINE
                        && one.field().equals("power")
                        && one.section() != outline.section());
    }

    /** In a table that sets the design against the trial, nearly the same deadweight is the final one. */
    private boolean isAsDesigned(Value deadweight) {
        return all.stream()
                .anyMatch(one -> one.field().equals("/ship/deadweightT")
                        && one.stage() == Stage.PRELIMINARY
                        && one.section() == outline.section()
                        && deadweight.isNear(one.value()));
    }

    private static Set<String> tank(String fuel, Set<String> units) {
        return fuel.isEmpty()
                ? units
                : Set.of(fuel + String.join("", units.stream().sorted().toList()));
    }
}
