package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the fuels, types and notations that a sentence names. */
record ProseChoices(Statements statements, Sentence sentence) {
    private static final Pattern TYPE = Pattern.compile(
            "(?i)(?:^(?:The|This) (?=[\\d,. ]+(?:dwt|teu|m3|cbm|GT) )|(?:\\b(?:(?:ship|vessel|she|newbuilding) (?:is|will be)|(?:ship|vessel|she) (?:counts|ranks|is (?:classed|classified|treated|regarded|defined|assessed)) as|(?:ship|vessel), which is|is (?:building|constructing)|(?:file|document|report) (?:concerns|covers|describes))|\\b(?:hull|no\\.|number|newbuilding) (?:NB )?\\S+(?:,| is)) an? )((?:[\\w,./()-]+ ?){1,8})");
    private static final Pattern CHOICE = Pattern.compile(
            "(?i)test|measured|burn|uses|fuel is|, fuel |fuell?ed|runs? on|running on|cycle|15016|ITTC| an? |^Th\\w+ \\d|(built|conforms?|designed) (to|in accordance|according|under)|complies with|follows|notation|ice class");
    private static final Pattern GIVEN_AT =
            Pattern.compile("(?i)(?!.*kWh).*\\b((given|stated|quoted) (at|for)|refers? to|appl(y|ies) (at|to))\\b.*");
    private static final Pattern BURNS = Pattern.compile(
            "(?i)\\b(tested|measured (with|on)|shop tests?|test fuel|the fuel is|(?<=, )fuel|uses|fuell?ed (with|by)|burn(s|ing)?|runs? on|running on)\\b");
    private static final Pattern DENIAL = Pattern.compile("(?i)\\b(no|not|without|neither)\\b(?!\\.)");
    private static final Pattern ENGINE_TURNS_PROPELLER = Pattern.compile(
            "(?i)diesel (main )?engines? (directly )?(drives?|turns?|(is|are) (directly )?(coupled|connected) to) .{0,40}(propeller|\\b[FC]PP)"
                    + "|propellers? (is|are) (directly )?driven by .{0,30}diesel (main )?engine");
    private static final Pattern OTHER_DRIVE = Pattern.compile("(?i)electric|motor|turbine|hybrid|generat|alternator");
    private static final Pattern CLAUSE = Pattern.compile(",? and |, ");

    void read() {
        String text = sentence.text();
        loads();
        sayings();
        if (!CHOICE.matcher(text).find()) {
            return;
        }
        Label label = sentence.label(0, text.length());
        label.vague = true;
        label.vetoed = DENIAL.matcher(text).find();
        List<Part> engines = sentence.parts(text.length()).stream()
                .filter(Part::isEngine)
                .distinct()
                .toList();
        if (sentence.isOfAllEngines()) {
            for (Part engine : List.of(Part.MAIN_ENGINE, Part.AUXILIARY_ENGINE)) {
                label.part = engine;
                fuel(label);
            }
        } else if (engines.size() < 2) {
            fuel(label);
            if (text.contains("cycle")) {
                statements.add(label, "testCycle", Choices.read("testCycle", text), sentence.phrase());
            }
        }
        label.part = Part.NONE;
        statements.add(label, "/seaTrial/standard", Choices.read("/seaTrial/standard", text), sentence.phrase());
        Matcher type = TYPE.matcher(text);
        if (type.find()) {
            List<String> words = List.of(type.group(1).strip().split(" ", -1));
            IntStream.iterate(words.size(), n -> n > 0, n -> n - 1)
                    // What follows in brackets may make it another type.
                    .filter(n -> n == words.size() || !words.get(n).startsWith("("))
                    .mapToObj(n -> String.join(" ", words.subList(0, n)))
                    .filter(name -> Choices.shipType(name) != null)
                    .findFirst()
                    .ifPresent(name -> {
                        statements.add(label, "/ship/type", Choices.shipType(name), sentence.phrase());
                        Choices.notations(name)
                                .forEach((field, value) -> statements.add(label, field, value, sentence.phrase()));
                    });
        }
        if (text.matches(
                "(?i).*\\b((built|conforms?|designed) (to|in accordance|according|under)|complies with|(structure|hull) follows|is a CSR|notation|ice class)\\b.*")) {
            Choices.notations(text).forEach((field, value) -> statements.add(label, field, value, sentence.phrase()));
        }
    }

    /** Set phrases that each stand for one value, unless the sentence denies them. */
    private void sayings() {
        String text = sentence.text();
        List<String> sayings = Lexicon.meanings("says", text);
        boolean direct = ENGINE_TURNS_PROPELLER.matcher(text).find()
                && !OTHER_DRIVE.matcher(text).find();
        Value atEediDraught = CurveKinds.trialAtEediDraught(text);
        // Most sentences say none of these, and a label takes long to read.
        if (sayings.isEmpty() && !direct && atEediDraught == null) {
            return;
        }
        Label label = sentence.label(0, text.length());
        label.vague = true;
        label.vetoed = DENIAL.matcher(text).find();
        List<Part> parts =
                sentence.isOfAllEngines() ? List.of(Part.MAIN_ENGINE, Part.AUXILIARY_ENGINE) : List.of(label.part);
        for (String saying : sayings) {
            String[] fieldAndValue = saying.split("=", 2);
            if (saying.startsWith("/lngCargo") && !text.matches("(?i).*\\b(gas|boil|BOG)\\b.*")) {
                continue;
            }
            for (Part part : fieldAndValue[0].startsWith("/") ? List.of(Part.NONE) : parts) {
                label.part = part;
                statements.add(
                        label, fieldAndValue[0], Choices.read(fieldAndValue[0], fieldAndValue[1]), sentence.phrase());
            }
        }
        if (direct) {
            label.part = Part.NONE;
            statements.add(label, "/propulsion", Choices.read("/propulsion", "diesel"), sentence.phrase());
        }
        label.part = Part.TRIAL;
        statements.add(label, "/seaTrial/atEediDraught", atEediDraught, sentence.phrase());
    }

    private void fuel(Label label) {
        List<String> fuels = Choices.fuels(sentence.text());
        if (fuels.size() == 1
                && !Choices.isGas(fuels.get(0))
                && Lexicon.terms(sentence.text(), Set.of("mode", "fuel")).stream()
                        .noneMatch(term -> term.as("mode") != null)
                && BURNS.matcher(sentence.text()).find()) {
            statements.add(label, "fuel", Value.of(fuels.get(0)), sentence.phrase());
        }
    }

    /** "The SFC is given at 75% for the main engine, and at 50% for the auxiliary engines." */
    private void loads() {
        if (!GIVEN_AT.matcher(sentence.text()).matches()
                || !Lexicon.meanings("item", sentence.text()).contains("sfc")) {
            return;
        }
        List<Phrase> clauses = sentence.phrase().split(CLAUSE).stream()
                .filter(clause -> Label.LOAD.matcher(clause.text()).find())
                .toList();
        for (Phrase clause : clauses) {
            Label words = Label.of(clause.text());
            Label label = Label.EMPTY.copy();
            label.text = sentence.text();
            label.part = words.part;
            label.vague = words.part == Part.NONE;
            label.vetoed = words.vetoed || words.load == 0;
            statements.add(label, SeparateLoads.LOAD, Value.of(words.load, 0), clause);
        }
    }
}
