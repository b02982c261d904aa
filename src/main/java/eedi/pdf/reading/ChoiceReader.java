package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a label and a value that is no number into statements. */
record ChoiceReader(Statements statements, Label context, Figures figures) {
    private static final Pattern MODEL_AND_SETS =
            Pattern.compile("(?i)(.{1,100}?)\\s*(?:[,x×]| / )\\s*(\\d)( ?(?:sets?|units?|off))?");
    private static final Pattern SHIP = Pattern.compile("(?i)\\b(ship|vessel)\\b");
    private static final Pattern SETS_OF_MODEL = Pattern.compile("([1-9]) ?[x×] ((?!.*kW).{3,60})");
    private static final Pattern BOX = Pattern.compile("[☐□☒☑■⊠]|\\[[ xX]?]");
    private static final Pattern TICKED = Pattern.compile("(?:[☒☑■⊠]|\\[[xX]])([^☐□☒☑■⊠\\[]+)");
    private static final Pattern MAKER = Pattern.compile(
            "(?i)\\b(maker?|manufacturer|brand|producer|builder|supplier|mfr)\\b|^(engine|description)$");
    /** Such a value shows by itself that its label was understood. */
    private static final Set<String> SELF_EVIDENT = Set.of(
            "/ship/type", "/ship/flag", "/ship/iceClass", "/propulsion", "/seaTrial/standard", "testCycle", "notation");

    private static final Pattern SAME_AS =
            Pattern.compile("(?i)\\(?(?:(?:the )?same as|identical to|as(?= (?:for|the|main|above)\\b)) (.*)");
    private static final Pattern LIST = Pattern.compile("[,;] | and ");

    /** As in "2 x 6L46F". */
    static boolean isSetsOfModel(String text) {
        Matcher sets = SETS_OF_MODEL.matcher(text);
        return sets.matches() && sets.group(2).matches(Designation.PATTERN) && Figures.printed(text) == null;
    }

    /** Of a form's boxes, the one that is ticked is the value. */
    void read(Label label, String field, Phrase cell) {
        List<MatchResult> ticked = TICKED.matcher(cell.text()).results().toList();
        if (ticked.size() == 1 && BOX.matcher(cell.text()).lookingAt()) {
            choice(
                    label,
                    field,
                    cell.slice(ticked.get(0).start(1), ticked.get(0).end(1)));
        } else if (!BOX.matcher(cell.text()).find()) {
            choice(label, field, cell);
        }
    }

    private void choice(Label label, String field, Phrase cell) {
        String text = cell.text();
        if (label.unknownWords > (SELF_EVIDENT.contains(field) ? 1 : 0)) {
            return;
        }
        Part part = label.part == Part.NONE ? context.part : label.part;
        CountedName counted = field.matches("maker|model") && part.isMachine() ? CountedName.of(label, cell) : null;
        Matcher several = SETS_OF_MODEL.matcher(text);
        Matcher sets = MODEL_AND_SETS.matcher(text);
        Matcher same = SAME_AS.matcher(text);
        if (same.matches()) {
            sameAs(Label.of(same.group(1)).part, label, field, cell);
        } else if (part == Part.CUSTOM_FUEL && field.matches("fuel|model|/ship/name")) {
            otherFuel(label, "id", cell);
        } else if (part == Part.TECHNOLOGY && field.equals("model") && label.vague && !Choices.isDesignation(text)) {
            statements.add(label, "description", Names.plain(text), cell);
        } else if (field.equals("fuel")
                && !Lexicon.meanings("all-engines", label.text).isEmpty()) {
            for (Part engine : List.of(Part.MAIN_ENGINE, Part.AUXILIARY_ENGINE)) {
                Label each = label.copy();
                each.part = engine;
                fuel(each, cell);
            }
        } else if (field.equals("fuel")) {
            fuel(label, cell);
        } else if (field.equals("notation")
                || field.equals("/ship/type")
                || (field.matches("model|category|/ship/name")
                        && part == Part.NONE
                        && Choices.shipType(text) != null)) {
            Choices.notations(text).forEach((pointer, value) -> statements.add(label, pointer, value, cell));
            statements.add(label, "/ship/type", field.equals("notation") ? null : Choices.shipType(text), cell);
        } else if (field.equals("/ship/name") && label.vague) {
            boolean name = text.matches("(?i)(M/?[VTS] )?[\\p{L} .'-]{3,40}")
                    && Label.of(text).item == null
                    && !Label.of(text).isKnown();
            // A bare "Name" may be a signer's.
            name &= SHIP.matcher(label.text + " " + context.text).find();
            statements.add(label, field, name ? Choices.read(field, text) : null, cell);
        } else if (field.equals("/seaTrial/atEediDraught") && label.vague) {
            List<String> loadings = Lexicon.meanings("curve", text);
            if ((part == Part.TRIAL || label.text.contains("rial"))
                    && loadings.size() == 1
                    && loadings.get(0).matches("eedi|trial")) {
                statements.add(label, field, text.contains("rial") ? null : Value.of(loadings.contains("eedi")), cell);
            }
        } else if (field.equals("/ship/additionalTypes")) {
            furtherTypes(label, cell);
        } else if (field.equals("model") && several.matches()) {
            model(label, cell.slice(several.start(2), several.end(2)));
            statements.add(label, "count", Value.of(Statements.count(several.group(1)), 0), cell);
        } else if (counted != null && counted.certain()) {
            choice(label, field, counted.name());
            statements.add(label, "count", Value.of(counted.count(), 0), cell);
        } else if (field.equals("model")
                && sets.matches()
                && (sets.group(3) != null || label.text.matches("(?i).*\\b(sets?|no|number|qty|quantity)\\b.*"))) {
            model(label, cell.slice(sets.start(1), sets.end(1)));
            statements.add(label, "count", Value.of(Statements.count(sets.group(2)), 0), cell);
        } else if (field.equals("/ship/owner") && label.vague) {
            // A designer's customer is the yard.
            statements.add(
                    label, field, Lexicon.meanings("yard", text).isEmpty() ? Choices.read(field, text) : null, cell);
        } else if (field.equals("maker") && Choices.isDesignation(text)) {
            // No maker's name has a model in it, so the cell holds both or is not understood.
            Designation.read(statements, label, cell);
        } else if (field.equals("maker")) {
            // "Maker's data" says whose figures follow.
            statements.add(
                    label,
                    field,
                    label.text.matches("(?i)\\w+['’]s (?!name).*") ? null : Choices.read(field, text),
                    cell);
        } else if (field.equals("model")) {
            model(label, cell);
        } else {
            statements.add(
                    label, field, Choices.read(field, field.matches(".*[dD]ate") ? figures.date(text) : text), cell);
        }
    }

    /** "Same as main engine" repeats that engine's maker or fuel, if it has only one. */
    private void sameAs(Part other, Label label, String field, Phrase cell) {
        List<Value> values = statements.all.stream()
                .filter(one -> one.part() == other && one.field().matches(field.equals("fuel") ? ".*[fF]uel" : field))
                .map(Statement::value)
                .distinct()
                .toList();
        if (other.isEngine() && field.matches("maker|fuel") && label.mode.isEmpty() && values.size() == 1) {
            statements.add(label, field, values.get(0), cell);
        }
    }

    private void model(Label label, Phrase cell) {
        if (!MAKER.matcher(label.text).find() || !Designation.read(statements, label, cell)) {
            statements.add(label, "model", Choices.read("model", cell.text()), cell);
        }
    }

    /** All or none, since the strictest of the types decides. */
    private void furtherTypes(Label label, Phrase cell) {
        List<Phrase> names = Choices.shipType(cell.text()) == null ? cell.split(LIST) : List.of(cell);
        if (names.stream().allMatch(name -> Choices.shipType(name.text()) != null)) {
            for (int i = 0; i < names.size(); i++) {
                statements.add(
                        label,
                        "/ship/additionalTypes/" + i,
                        Choices.shipType(names.get(i).text()),
                        names.get(i));
            }
        }
    }

    private void fuel(Label given, Phrase cell) {
        Label label = given.copy();
        label.vague = false;
        List<String> fuels = Choices.fuels(cell.text());
        String mode = label.mode.isEmpty() ? context.mode : label.mode;
        if (fuels.size() == 1) {
            boolean oilForGas = mode.equals("gas") && !Choices.isGas(fuels.get(0));
            statements.add(label, Statements.fuelField(oilForGas ? "" : mode), Value.of(fuels.get(0)), cell);
            if (mode.equals("pilot") && Lexicon.meanings("mode", label.text).contains("liquid")) {
                statements.add(label, "fuel", Value.of(fuels.get(0)), cell);
            }
        } else if (fuels.size() == 2 && Choices.isGas(fuels.get(0)) != Choices.isGas(fuels.get(1))) {
            String oil = (label.text + cell.text()).toLowerCase(Locale.ROOT).contains("pilot") ? "pilot" : "";
            fuels.forEach(fuel -> statements.add(
                    label, Statements.fuelField(Choices.isGas(fuel) ? "gas" : oil), Value.of(fuel), cell));
        } else if (mode.isEmpty()) {
            otherFuel(label, OtherFuels.NAMED, cell);
        }
    }

    private void otherFuel(Label label, String field, Phrase cell) {
        String name = cell.text().replaceAll("\\(.*", "").strip().toLowerCase(Locale.ROOT);
        if (Choices.fuels(cell.text()).isEmpty() && name.matches("\\p{L}.{0,59}") && !Choices.isNothing(name)) {
            statements.add(label, field, Value.of(name), cell);
        }
    }
}
