package eedi.pdf.reading;

import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what the first lines of a file say with no label. A label anywhere in the file overrules them. */
final class Cover {
    private static final Pattern HULL = Pattern.compile(
            "(?i)\\b(?:hull|BN|NB|N/B|HN|newbuilding(?! NB )|(?:hull|yard|s\\.?) ?no\\.?) ((?:(?-i:[A-Z]{1,2})[ .])?[A-Z-]{0,4}\\d{2}[\\w-]*)(?![\\w/]| (?:to|and|[-–&/]) [A-Z-]{0,4}\\d{2,5}$|,? ?\\d+(?![\\d,. ]*(?:DWT|TEU|CBM|units)))");
    private static final Pattern NAME = Pattern.compile(
            "(?:.{0,60} )??(?:(?:(?i:M[./][VTS])|^M[VT])\\.? [\"“]?|[\"“](?=.*[\"”]$))(\\p{Lu}[\\p{L} '-]{2,30}\\p{L})[\"”]?(?: \\(.*\\))?");
    private static final Pattern COMPANY =
            Pattern.compile("\\p{Lu}[\\p{L}.,-]*( [(&\\p{Lu}][\\p{L}.,)/-]*| d[eo]s?| d\\.[do.]+){1,8}");
    private static final Pattern BEFORE_TYPE =
            Pattern.compile("(?i)^(?=\\d)|(?:\\d\\S*| [-–·]|\\bfile(?: for)?(?: an?)?) ");
    private static final Pattern DASH = Pattern.compile(" [-–·] ");
    private static final Pattern BREAK = Pattern.compile(", | [-–—·/|] ");
    private static final Pattern TYPE_AND_NAME =
            Pattern.compile("(.* \\p{Ll}+) (\\p{Lu}\\p{L}{2,}(?: \\p{Lu}\\p{L}{2,}){1,2})");
    private static final int LONGEST_TITLE = 120;
    private static final int LINES = 8;

    private Cover() {}

    static void read(List<Line> lines, Statements statements) {
        Label label = Label.EMPTY.copy();
        label.text = "Title";
        label.vague = true;
        // A type that stands beside a label and could not be read may be a narrower one than the cover's.
        boolean typed = lines.stream().flatMap(line -> line.cells().stream()).anyMatch(Cover::labelsType);
        for (Line line : lines.subList(0, Math.min(LINES, lines.size()))) {
            if (line.first().page() > 1 || Label.of(line.text()).part == Part.FOREIGN) {
                return;
            }
            if (line.cells().size() == 1) {
                listed(line.first(), label, typed, statements);
            }
            for (Phrase cell : line.cells()) {
                hull(cell, label, statements);
                Matcher name = NAME.matcher(cell.text());
                if (name.matches()
                        && line.cells().size() == 1
                        && namesShip(cell.text().substring(0, name.start(1)))) {
                    statements.add(
                            label, "/ship/name", Value.of(name.group(1)), cell.slice(name.start(1), name.end(1)));
                }
                for (Phrase company : cell.equals(line.first()) ? cell.split(DASH) : List.<Phrase>of()) {
                    if (isYard(company.text())) {
                        statements.add(label, "/ship/builder", Value.of(company.text()), company);
                    }
                }
                statements.add(label, "/ship/type", typed ? null : type(cell.text()), cell);
            }
        }
    }

    /** The short lines that follow the file's title on its first page. */
    static List<String> underTitle(List<Line> lines) {
        return lines.stream()
                .limit(LINES)
                .dropWhile(line -> line.cells().size() > 1 || !Headings.isTitle(line.text()))
                .takeWhile(line -> line.cells().size() == 1
                        && line.first().page() == 1
                        && !line.text().matches(".*(: .*|\\p{Ll}{4}\\.)"))
                .map(Line::text)
                .toList();
    }

    /** A line may list several things, as "Hull 417, M/V Coral Harvest" does. */
    private static void listed(Phrase line, Label label, boolean typed, Statements statements) {
        List<Phrase> parts = line.split(BREAK);
        if (parts.size() < 2
                || line.text().length() > LONGEST_TITLE
                || !Lexicon.meanings("other-ship", line.text()).isEmpty()) {
            return;
        }
        for (Phrase part : parts) {
            Matcher hull = HULL.matcher(line.text())
                    .region(line.text().indexOf(part.text()), line.text().length());
            if (hull.lookingAt()) {
                statements.add(
                        label, "/ship/hullNumber", Value.of(hull.group(1)), line.slice(hull.start(1), hull.end(1)));
            }
            Matcher name = NAME.matcher(part.text());
            Matcher both = TYPE_AND_NAME.matcher(part.text());
            if (name.matches() && part.text().matches("(?i)M[./]?[VT]\\b.*")) {
                statements.add(label, "/ship/name", Value.of(name.group(1)), part);
            } else if (both.matches()
                    && type(both.group(1)) != null
                    && !Label.of(both.group(2)).isKnown()
                    && !isYard(both.group(2))) {
                statements.add(label, "/ship/type", typed ? null : type(both.group(1)), part);
                statements.add(label, "/ship/name", Value.of(both.group(2)), part.slice(both.start(2), both.end(2)));
            }
        }
    }

    /** Before the name there may stand the ship's type, but no other words. */
    private static boolean namesShip(String before) {
        String words =
                before.replaceFirst("((?i:M[./]?[VTS])\\.? )?[\"“]?$", "").replaceFirst("[ ,:–-]+$", "");
        return words.isEmpty()
                || (Headings.isTitle(words) && before.matches(".*(?i:M[./][VTS])\\.? .?"))
                || type(words) != null
                || Choices.shipType(words) != null;
    }

    /** A type that ends the title, after a size or a break. After an unknown word it may be part of another type's name. */
    private static @Nullable Value type(String title) {
        return title.length() > LONGEST_TITLE || title.matches("(?i).*\\d passengers?")
                ? null
                : BEFORE_TYPE
                        .matcher(title)
                        .results()
                        .map(before -> Choices.shipType(title.substring(before.end())))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private static void hull(Phrase cell, Label label, Statements statements) {
        Matcher hull = HULL.matcher(cell.text());
        if (cell.bold() && Headings.isTitle(cell.text()) ? hull.find() : hull.lookingAt()) {
            statements.add(label, "/ship/hullNumber", Value.of(hull.group(1)), cell.slice(hull.start(1), hull.end(1)));
        }
    }

    /** A letterhead is the builder's if it is a company's full name with a word for a shipyard in it. */
    static boolean isYard(String text) {
        List<Lexicon.Term> terms = Lexicon.terms(text, Set.of("yard", "company"));
        return COMPANY.matcher(text).matches()
                && terms.get(terms.size() - 1).as("company") != null
                && terms.stream().anyMatch(term -> term.as("yard") != null)
                && !text.matches("(?i).*\\b(for|design|research|institute|engineering|EEDI|builder|owner)\\b.*");
    }

    private static boolean labelsType(Phrase cell) {
        return cell.text().length() < 80
                && Lexicon.meaning("item", cell.text().split(":", -1)[0])
                        .filter("/ship/type"::equals)
                        .isPresent();
    }
}
