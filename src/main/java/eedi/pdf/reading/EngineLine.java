package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** In an engine's section, a line may give the engine and no word for it: "Three sets of Daito 6DK-20, 800 kW". */
final class EngineLine {
    private static final Pattern OPENING = Pattern.compile(
            "\\W*(?:(?<count>[1-9]|One|Two|Three|Four|Five|Six)(?: \\(\\d\\))?(?: ?[x×]| (?:sets?|units?)(?: of)?| off)? )?(?<name>"
                    + Designation.PATTERN + ")(?=\\.?$|[,;] | \\p{Ll}| \\()");

    private EngineLine() {}

    /** Whether the sentence began with the engine's maker and model. */
    static boolean read(Phrase sentence, Statements statements) {
        Matcher engine = OPENING.matcher(sentence.text());
        Part section = statements.context().part;
        if (!section.isEngine() || !engine.lookingAt() || engine.group("maker").isEmpty()) {
            return false;
        }
        Label maker = Label.of(engine.group("maker"));
        Label label = Label.EMPTY.copy();
        label.text = sentence.text();
        label.vague = true;
        if (maker.isKnown()
                || maker.part != Part.NONE
                || maker.item != null
                || maker.vetoed
                || Lexicon.meanings("part", sentence.text().substring(engine.end()))
                        .contains("other")
                || !Designation.read(statements, label, sentence.slice(engine.start("name"), engine.end("name")))) {
            return false;
        }
        if (engine.group("count") != null) {
            statements.add(
                    label,
                    "count",
                    Value.of(Statements.count(engine.group("count")), 0),
                    sentence.slice(engine.start("count"), engine.end("count")));
        }
        return true;
    }
}
