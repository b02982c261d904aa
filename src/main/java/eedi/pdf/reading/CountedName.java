package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A maker or a model with a number before it, as in "Three, Colchester Engines".
 *
 * @param certain false where the number could also be a part of the name, or that of the cylinders
 */
record CountedName(int count, Phrase name, boolean certain) {
    private static final Pattern JOINED_LABEL =
            Pattern.compile("(?i)\\b(nos?|number|qty|quantity|sets|units)\\.? ?(and\\b|x\\b|[&/,×])");
    // A figure and a space do not suffice, since "6 L 32" is a model.
    private static final Pattern LEADING = Pattern.compile(
            "(?i)(?<count>one|two|three|four|five|six|seven|eight|[1-9](?! (?-i:\\p{Lu}{1,3})(?![\\p{L}&])(?! \\p{L}{2})| \\d))"
                    + "(?<repeated> \\(\\d\\))?(?:(?<times> ?[x×](?= )| ?×| (?:sets?|units?|off|nos?|pcs)\\b\\.?)(?: of)?[,;:]? ?|[,;:] | [-–/] | )"
                    + "(?!stroke|cycle|cyl)(?=[\\p{L}\\d])");

    static boolean isOne(String text) {
        return LEADING.matcher(text).lookingAt();
    }

    static @Nullable CountedName of(Label label, Phrase cell) {
        Matcher leading = LEADING.matcher(cell.text());
        return leading.lookingAt()
                ? new CountedName(
                        Statements.count(leading.group("count")),
                        cell.slice(leading.end(), cell.text().length()),
                        leading.group("times") != null
                                || leading.group("repeated") != null
                                || JOINED_LABEL.matcher(label.text).find())
                : null;
    }
}
