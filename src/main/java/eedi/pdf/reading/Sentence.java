package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sentence, as the phrases that the vocabulary has.
 *
 * @param subject the machine of which the paragraph last spoke
 */
record Sentence(Phrase phrase, List<Lexicon.Term> terms, Part subject) {
    private static final Pattern PROPULSION = Pattern.compile(
            "(?i)\\b(propelled|propulsion is( \\w+)?|(ship|vessel|propellers?) (is|are) driven) by\\b|\\bpropulsion comes from\\b");
    private static final Pattern FITTED = Pattern.compile(
            "\\b(is (fitted|equipped|provided) with|(ship|vessel) has|power is (supplied|provided|generated|produced) by) |^(N\\. [2-9]|One|Two|Three|Four|Five|Six) ");
    private static final Pattern ELECTRIC_DRIVE =
            Pattern.compile("(?i)\\b(motors?|pods?|diesel-electric|driving (\\w+ )?(alternators|generators))\\b");
    private static final Set<String> ROLES =
            Stream.concat(Label.ROLES.stream(), Stream.of("driving")).collect(Collectors.toSet());

    /**
     * A bare "diesel engine" or "electric motor" is what propels the ship if the sentence says so first. In an engine's
     * section, it is that engine.
     */
    static Sentence of(Phrase phrase, Part subject, Part section) {
        String text = phrase.text();
        Matcher propulsion = PROPULSION.matcher(text);
        boolean propels = propulsion.find();
        if (!propels && !(section.isEngine() && FITTED.matcher(text).find())) {
            return new Sentence(phrase, Lexicon.terms(text, Label.ROLES), subject);
        }
        List<Lexicon.Term> terms = new ArrayList<>();
        Part first = Part.NONE;
        for (Lexicon.Term term : Lexicon.terms(text, ROLES)) {
            Lexicon.Sense driving = term.as("driving");
            Part part = Part.NONE;
            if (driving != null
                    && Character.isLowerCase(text.charAt(term.start()))
                    && (first == Part.NONE || !driving.vague())) {
                part = first == Part.NONE
                        ? meant(Label.part(driving), text, propels, section)
                        : first == Part.PROPULSION_MOTOR && Label.part(driving).isEngine()
                                ? Part.AUXILIARY_ENGINE
                                : Part.OTHER;
            }
            terms.add(
                    part == Part.NONE
                            ? term
                            : new Lexicon.Term(
                                    term.key(),
                                    term.start(),
                                    term.end(),
                                    List.of(new Lexicon.Sense("part", part.name(), false))));
            // Neither the propeller nor the "ME" in "6S50ME" is what propels the ship.
            boolean inModel = term.start() > 0 && Character.isDigit(text.charAt(term.start() - 1));
            Lexicon.Sense named =
                    inModel || Lexicon.meaning("driven", term.key()).isPresent() ? null : term.as("part");
            first = first != Part.NONE ? first : named == null || named.vague() ? part : Label.part(named);
        }
        return new Sentence(phrase, terms, subject);
    }

    private static Part meant(Part machine, String text, boolean propels, Part section) {
        if (!machine.isEngine()) {
            return propels ? machine : Part.NONE;
        }
        return !propels ? section : ELECTRIC_DRIVE.matcher(text).find() ? Part.NONE : machine;
    }

    String text() {
        return phrase.text();
    }

    boolean isOfAllEngines() {
        return !Lexicon.meanings("all-engines", text()).isEmpty();
    }

    List<Part> parts(int before) {
        return terms.stream()
                .filter(term -> term.end() <= before)
                .flatMap(term -> term.senses().stream())
                .filter(sense -> sense.role().equals("part") && !sense.vague())
                .map(Label::part)
                .toList();
    }

    /** The one thing that the sentence names. */
    Part topic() {
        List<Part> named = named();
        return named.size() == 1 && parts(text().length()).get(0) == named.get(0) ? named.get(0) : Part.OTHER;
    }

    boolean namesOtherEquipment() {
        return named().contains(Part.OTHER);
    }

    /** Apart from the propeller or gearbox that an engine turns. */
    private List<Part> named() {
        return terms.stream()
                .filter(term -> Lexicon.meaning("driven", term.key()).isEmpty())
                .flatMap(term -> term.senses().stream())
                .filter(sense -> sense.role().equals("part") && !sense.vague())
                .map(Label::part)
                .distinct()
                .toList();
    }

    /** The label for something at a place in the sentence, from the words of its clause. */
    Label label(int from, int to) {
        Label words = Label.of(text().substring(Math.min(to, Math.max(from, to - 300)), to));
        Label label = Label.EMPTY.copy();
        List<Part> named = parts(to);
        label.text = text();
        label.part = named.isEmpty() ? subject : named.get(named.size() - 1);
        label.stage = words.stage == null ? Label.of(text().substring(0, Math.min(to, 300))).stage : words.stage;
        label.mode = words.mode;
        label.load = words.load;
        label.vetoed = terms.stream()
                .anyMatch(term ->
                        term.start() >= from && term.end() <= to && term.as("veto") != null && term.as("item") == null);
        return label;
    }
}
