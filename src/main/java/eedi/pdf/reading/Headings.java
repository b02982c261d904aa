package eedi.pdf.reading;

import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a heading from the other lines, and what it says. */
final class Headings {
    static final float SAME_SIZE = 0.3f;

    private static final String ANNEXES = "annex|appendix|attachment|enclosure|addendum|supplement";
    private static final String DIVISION = "(?i:(?:section|chapter|part|volume|" + ANNEXES + ") (?:no\\. ?)?)";
    private static final Pattern NUMBERED = Pattern.compile("(?:" + DIVISION + "|§ ?)?"
            + "((?:\\d{1,2}|[IVX]{2,4}(?=[.: ])|[A-Z](?=[.: ])|(?<= )(?i:one|two|three)\\b)(?:[.-]\\d{1,2})*)"
            + "(?:[.):-]?\\s+[-–—]?\\s*|(?<=\\d)\\.(?=\\p{L}{3}))(\\(?\\p{Lu}.*|\\(final\\))");
    private static final Pattern NUMBER_ALONE = Pattern.compile("(?i)(table |annex |appendix )?[\\dA-Z][\\d.]{0,7}:?");
    private static final Pattern DIVISION_ALONE = Pattern.compile("(" + DIVISION
            + "|(?i:stage|step) )(\\d\\d?|[IVX]{1,4}|[A-Z]|(?i:one|two|three))( ?[.:–—-])?|[IVX]{2,4}\\.");
    private static final Pattern ANNEX = Pattern.compile("(?i)(" + ANNEXES + ")\\b");
    private static final Pattern OF_PART = Pattern.compile("(?i)(part|volume) \\w+\\W? .*");
    private static final Pattern STAGE_FIRST =
            Pattern.compile("(?i)(final|design|preliminary) (stage|verification): \\p{L}");
    private static final Pattern SPACED = Pattern.compile("(?:\\p{Lu} ){4,40}\\p{Lu}");
    private static final Pattern REVISION = Pattern.compile("(?i:rev)\\.? ?\\w{1,2}");
    private static final Pattern CAPTION =
            Pattern.compile("(?i)(table|figure|fig\\.) ?[A-Z]?[\\d.-]+\\s*([:.–-].*|(?-i:\\p{Lu}).*)");
    private static final Pattern BARE = Pattern.compile("\\p{Lu}[\\p{L}/-]+( [\\p{L}&/-]+){0,4}:?");
    private static final Pattern TITLE = Pattern.compile("(?i)EEDI\\)? technical file|^technical file\\b");
    private static final Pattern EDITION = Pattern.compile("(?i)\\b(version|edition|issue|submission)\\b|^\\(?for ");
    private static final Pattern LED_TO_COUNT = Pattern.compile("(?i) ?(\\.{3,}|:) ?(\\d (sets?|units?)|nil|none)$");
    private static final Pattern RULES = Pattern.compile("^[=*-]{2,} | [=*-]{2,}$");
    private static final Pattern PHRASE =
            Pattern.compile("(?!.*(\\b(is|are|has|have|see|none|nil)\\b|kW))\\p{Lu}\\S*( \\S+){0,6}(?<!\\.)");
    private static final Pattern DRIVE = Pattern.compile("(?i)\\b(engines?|diesels?|prime movers?)\\b");

    private static final int MOST_WORDS = 14;

    private Headings() {}

    static boolean isTitle(String text) {
        return TITLE.matcher(text).find();
    }

    static boolean isAnnex(String text) {
        return ANNEX.matcher(text).lookingAt();
    }

    static boolean isAccessory(String text) {
        return !Lexicon.meanings("accessory", text).isEmpty();
    }

    /** The heading that the line is, if it is one. */
    static @Nullable Heading of(Line line, int number, float bodySize, Supplier<Label> context) {
        List<Phrase> cells = SPACED.matcher(line.text()).matches()
                ? List.of(line.first().meaning(line.text().replace(" ", "")))
                : line.cells().stream()
                        .filter(cell -> !cell.text().startsWith("See "))
                        .toList();
        boolean division = cells.size() > 1
                && DIVISION_ALONE.matcher(cells.get(0).text()).matches()
                && standsOut(cells.get(1), cells.get(1).text(), bodySize);
        cells = division
                        && cells.size() == 3
                        && REVISION.matcher(cells.get(2).text()).matches()
                ? cells.subList(0, 2)
                : cells;
        boolean numberApart = cells.size() == 2
                && (division || NUMBER_ALONE.matcher(cells.get(0).text()).matches());
        if (cells.size() != 1 && !numberApart) {
            return null;
        }
        String text = RULES.matcher(cells.stream().map(Phrase::text).collect(Collectors.joining(" ")))
                .replaceAll("");
        text = cells.get(0).bold() ? LED_TO_COUNT.matcher(text).replaceFirst("") : text;
        boolean caption = CAPTION.matcher(text).matches();
        if (text.split(" ", -1).length
                        > MOST_WORDS
                                * (caption
                                                || (OF_PART.matcher(text).matches()
                                                        && cells.get(0).bold())
                                        ? 2
                                        : 1)
                || text.matches(".*(=|\\.{4}).*")) {
            return null;
        }
        Matcher numbered = NUMBERED.matcher(text);
        boolean hasNumber = numbered.matches() && !text.startsWith("A ");
        String words = hasNumber ? numbered.group(2) : text;
        String numeral = hasNumber ? numbered.group(1) : "";
        Label label = Label.of(words);
        Phrase first = cells.get(cells.size() - 1);
        boolean names = label.qualifies()
                && (label.item == null || label.vague)
                && label.unknownWords <= (words.endsWith(":") ? 3 : 1)
                && !Character.isLowerCase(words.charAt(0))
                && !words.endsWith(".");
        // Unless it ends the section above, one engine's figures would pass for another's.
        names |= label.part.isEngine()
                && PHRASE.matcher(words).matches()
                && !words.matches(".*: .*\\d.*")
                && context.get().part.isMachine()
                && context.get().part != label.part;
        boolean hasValue = words.matches(".*:\\s*\\S.*")
                ? Label.of(words.substring(0, words.indexOf(':'))).item != null
                        || (words.matches(".*:.*\\d.*")
                                && !STAGE_FIRST.matcher(words).lookingAt())
                : label.item != null && words.matches(".*\\s\\d[\\d.,]{2,}(\\s\\S+)?");
        hasValue |= !Cells.runTogether(first).isEmpty();
        boolean marked = standsOut(first, words, bodySize) || (hasNumber && !words.endsWith("."));
        // In a file with no bold type, a short line alone is all that ends a section.
        boolean bare =
                (label.item == null || label.vague) && BARE.matcher(words).matches();
        if (!caption && (hasValue || !(names || marked || bare))) {
            return null;
        }
        if ((isTitle(text) && !OF_PART.matcher(text).matches() && !isAnnex(text))
                || label.vagueStage
                || (first.page() == 1 && !hasNumber && EDITION.matcher(text).find())) {
            label.stage = null;
        }
        label.part = part(label, words, marked);
        if (isTitle(text) && label.part == Part.CONVERSION) {
            label.part = Part.NONE;
        }
        return new Heading(number, text, numeral, label, depth(text, numeral, marked), first.size(), caption, marked);
    }

    /** What a heading is about, where its words say more than they would in a label. */
    private static Part part(Label label, String words, boolean marked) {
        boolean drive = DRIVE.matcher(words).find();
        Part part = label.part == Part.NONE && drive ? engineAmongOtherWords(words) : label.part;
        if (part == Part.NONE && (label.item == null || label.vague) && marked && isAccessory(words)) {
            return Part.OTHER;
        }
        return part == Part.GENERATOR && drive ? Part.AUXILIARY_ENGINE : part;
    }

    private static boolean standsOut(Phrase cell, String words, float bodySize) {
        // Running text may be set larger than the tables, and a line in the middle of a sentence is no heading.
        boolean larger = cell.size() > bodySize + SAME_SIZE && !words.matches("\\p{Ll}{2}\\S* .*");
        return cell.bold() || larger || words.matches("[^\\p{Ll}]*\\p{Lu}{4}[^\\p{Ll}]*");
    }

    /** A part holds chapters, which have their own numbers. A heading with no number has no depth. */
    private static int depth(String text, String number, boolean marked) {
        if (marked && text.matches("(?i)part (\\d|[IVX]+|[A-Z])")) {
            return Heading.PART;
        }
        if (number.isEmpty()) {
            return marked && isAnnex(text) ? Heading.CHAPTER : 0;
        }
        return OF_PART.matcher(text).matches() ? Heading.PART : Heading.PART + number.split("[.-]", -1).length;
    }

    /** "Main" or "auxiliary" names the engine even with unknown words between, as in "Main two-stroke engine". */
    private static Part engineAmongOtherWords(String words) {
        List<String> kinds = Lexicon.meanings("part", words);
        return kinds.size() == 1 && Part.named(kinds.get(0)).isEngine() ? Part.named(kinds.get(0)) : Part.NONE;
    }
}
