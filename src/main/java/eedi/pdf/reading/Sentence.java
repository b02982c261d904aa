package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.List;

/**
 * A sentence, as the phrases that the vocabulary has.
 *
 * @param subject the machine of which the paragraph last spoke
 */
record Sentence(Phrase phrase, List<Lexicon.Term> terms, Part subject) {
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
