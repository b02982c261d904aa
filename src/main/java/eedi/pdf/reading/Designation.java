package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A machine's maker and model in one run of words, such as "Kolben Diesel 6M43C". */
final class Designation {
    /** Words with capitals and no digit, then a word with a capital and a digit. */
    static final String PATTERN =
            "(?<maker>(?:(?:\\p{Lu}[\\p{L}&.-]*+|&),? (?:[/-] |(?:d[aeiou][ls]?|v[ao]n|und|y) (?:la )?)?){0,5})(?:(?:model|type) )?"
                    + "(?<model>(?=[\\w/.:-]*\\d)(?=[\\w/.:-]*\\p{Lu})[\\p{Lu}\\d][\\w/.:-]{1,24}\\w(?: (?:DF|Mk ?\\d\\w?)\\b)?)";

    private static final Pattern BETWEEN = Pattern.compile(", (?!Ltd|Inc|S\\.)| / | [-–] ");
    private static final Pattern WHOLE = Pattern.compile(PATTERN);

    private Designation() {}

    /** Whether the text was a maker and a model. A short last word, as in "Kolben W 32", may be the model's. */
    static boolean read(Statements statements, Label label, Phrase text) {
        List<Phrase> halves = text.split(BETWEEN);
        if (halves.size() == 2
                && halves.stream()
                                .filter(half -> Choices.isDesignation(half.text()))
                                .count()
                        == 1
                && halves.stream().allMatch(half -> half.text().matches("[\\p{Lu}\\d].*"))) {
            halves.forEach(half -> {
                String field = Choices.isDesignation(half.text()) ? "model" : "maker";
                statements.add(label, field, Choices.read(field, half.text()), half);
            });
            return true;
        }
        Matcher name = WHOLE.matcher(Choices.unwrapped(text.text()));
        if (!name.matches()) {
            return false;
        }
        String maker = name.group("maker")
                .replaceFirst("(?i)(\\b(model|type))?[ ,/-]+$", "")
                .replaceFirst("[ ,]+$", "");
        if (maker.matches("(.* )?\\p{Lu}{1,2}") || Label.of(maker).namesNumber()) {
            return false;
        }
        statements.add(label, "maker", maker.isEmpty() ? null : Value.of(maker), text);
        statements.add(label, "model", Value.of(name.group("model")), text);
        return true;
    }
}
