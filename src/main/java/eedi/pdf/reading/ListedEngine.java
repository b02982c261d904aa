package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** In a list without headings, "Main engine: 6S50ME" says whose figures follow. */
final class ListedEngine {
    private static final Pattern COUNT_AND_MODEL = Pattern.compile(
            "(?:([1-9]) ?(?:[x×]|off|(?:sets?|units?)(?: of)?) )?((?!.*([kM]W|kVA|rpm|%|(?i:\\b(see|refer|section)\\b)))[^,;]{3,40})");

    private Label engine = Label.EMPTY;
    private Label above = Label.EMPTY;
    private boolean rated;

    Label label() {
        return engine;
    }

    void end() {
        engine = Label.EMPTY;
        above = Label.EMPTY;
    }

    /** A bare "Maker" or "Number" just under "Propeller" is the propeller's, whatever the heading is. */
    boolean isOfOtherEquipment(Label first, Phrase value) {
        boolean named = above.item == null && !rated && (above.part == Part.OTHER || above.part == Part.GENERATOR);
        boolean other = first.part == Part.NONE
                && (first.is("count")
                        ? first.vague && above.part == Part.OTHER
                        : named && (first.is("maker") || first.is("model")));
        if (!(other && named)) {
            above = first;
            rated = value.text().contains("kW");
        }
        return other;
    }

    void follow(Label first, List<Phrase> cells, Statements statements) {
        if (cells.size() == 2
                && (first.part.isEngine() ? first.item == null && first.isKnown() : first.text.matches("(?i)engines"))
                && Choices.isDesignation(cells.get(1).text())) {
            engine = first;
            Matcher model = COUNT_AND_MODEL.matcher(cells.get(1).text());
            if (model.matches()) {
                if (!Designation.read(statements, first, cells.get(1).slice(model.start(2), model.end(2)))) {
                    statements.add(first, "model", Choices.read("model", model.group(2)), cells.get(1));
                }
                statements.add(
                        first,
                        "count",
                        model.group(1) == null ? null : Value.of(Statements.count(model.group(1)), 0),
                        cells.get(1));
            }
        } else if (cells.size() == 2
                && first.part.isMachine()
                && first.item == null
                && first.isKnown()
                && NumberReader.SETS.matcher(cells.get(1).text()).matches()) {
            engine = first;
        } else if ((first.part != Part.NONE && (first.part != engine.part || first.item == null))
                || (first.item != null && first.item.field().startsWith("/ship"))) {
            engine = Label.EMPTY;
        }
    }
}
