package eedi.pdf.reading;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Of a label in two languages, such as "Breite / Breadth", the English half counts. */
final class Translations {
    private static final Pattern GLOSS =
            Pattern.compile("([^/]{1,80}) / ([^/]{1,80})|([^()]{1,80}) \\(([^()]{2,60})\\)");

    private Translations() {}

    static Label english(String printed) {
        String[] halves = printed.split(" / ", -1);
        if (halves.length == 2) {
            Label foreign = LabelReader.read(halves[0], halves[0]);
            Label english = LabelReader.read(printed, halves[1]);
            if (!foreign.isKnown()
                    && (foreign.item == null || foreign.item.equals(english.item))
                    && (foreign.load == 0 || foreign.load == english.load)
                    && (foreign.part == Part.NONE || (foreign.part == Part.TANK && foreign.unknownWords > 1))
                    && foreign.stage == null
                    && !foreign.vetoed
                    && english.isKnown()) {
                english.translated = true;
                return english;
            }
        }
        Label whole = LabelReader.read(printed, printed);
        Matcher gloss = GLOSS.matcher(printed);
        if (!whole.isKnown() && gloss.matches()) {
            boolean first = gloss.group(1) != null;
            Label english = LabelReader.read(printed, gloss.group(first ? 1 : 4));
            Label foreign = LabelReader.read(printed, gloss.group(first ? 2 : 3));
            if (english.item != null && english.isKnown() && !english.vague && isForeign(foreign, english)) {
                english.translated = true;
                english.unknownWords = english.item.isNumber() ? 1 : 0;
                return english;
            }
        }
        return whole;
    }

    /** Only words with letters that English lacks, or several unknown ones, are surely a translation. */
    private static boolean isForeign(Label words, Label english) {
        return words.item == null
                && !words.vetoed
                && words.part == Part.NONE
                && words.stage == null
                && (words.load == 0 || words.load == english.load)
                && (words.unknownWords > 1 || words.text.matches(".*[À-ÖØ-öø-ž].*"));
    }
}
