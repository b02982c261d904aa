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
    private static final Pattern PROPULSION = Pattern.compile("(?i)\\b(propelled|propulsion is \\w+|(ship|vessel|propellers?) (is|are) driven) by\\b");
    private static final Set<String> ROLES = Stream.concat(Label.ROLES.stream(), Stream.of("driving")).collect(Collectors.toSet());

    /**
     * A bare "diesel engine" or "electric motor" is what propels the ship if the sentence says so first. In an engine's
     * section, it is that engine.
     */
    static Sentence of(Phrase phrase, Part subject, Part section) {
        String text = phrase.text();
        Matcher propulsion = PROPULSION.matcher(text);
        int from = propulsion.find() ? propulsion.end() : -1;
        List<Lexicon.Term> plain = Lexicon.terms(text, Label.ROLES);
        if (from < 0 && !section.isEngine()) {
            return new Sentence(phrase, plain, subject);
        }
        List<Lexicon.Term> terms = new ArrayList<>(Lexicon.terms(text, ROLES));
        for (int i = 0; i < terms.size(); i++) {
            Lexicon.Term term = terms.get(i);
            Lexicon.Sense driving = term.as("driving");
            if (term.as("part") != null && term.start() >= from) {
                break;
            }
            if (driving != null && term.start() >= from && Character.isLowerCase(text.charAt(term.start()))
                    && (from >= 0 || Label.part(driving).isEngine())) {
                String part = Label.part(driving).isEngine() && section.isEngine() ? section.name() : driving.meaning();
                terms.set(i, new Lexicon.Term(term.key(), term.start(), term.end(), List.of(new Lexicon.Sense("part", part, false))));
                return new Sentence(phrase, terms, subject);
            }
        }
        return new Sentence(phrase, plain, subject);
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
