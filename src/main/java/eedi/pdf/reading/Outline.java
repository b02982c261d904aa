package eedi.pdf.reading;

import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import eedi.pdf.layout.TypeSize;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The headings above the line being read, which say what machine and what stage it is about. */
final class Outline {
    private static final Pattern NUMBERED = Pattern.compile(
            "(?i:(?:section|chapter|part|annex|appendix) |§ ?)?((?:\\d{1,2}|[IVX]{2,4}(?=[.: ])|[A-Z](?=[.: ]))(?:[.-]\\d{1,2})*)(?:[.):-]?\\s+[-–]?\\s*|(?<=\\d)\\.(?=\\p{L}{3}))(\\p{Lu}.*)");
    private static final Pattern ANNEX = Pattern.compile("(?i)(annex|appendix|attachment|enclosure)\\b");
    private static final Pattern CAPTION =
            Pattern.compile("(?i)(table|figure|fig\\.) ?[A-Z]?[\\d.-]+\\s*([:.–-].*|(?-i:\\p{Lu}).*)");
    private static final Pattern BARE = Pattern.compile("\\p{Lu}[\\p{L}/-]+( [\\p{L}&/-]+){0,4}:?");
    private static final Pattern TITLE = Pattern.compile("(?i)EEDI\\)? technical file|^technical file\\b");
    private static final Pattern EDITION = Pattern.compile("(?i)\\b(version|edition|issue|submission)\\b|^\\(?for ");
    private static final Pattern LED_TO_COUNT = Pattern.compile("(?i) ?(\\.{3,}|:) ?(\\d (sets?|units?)|nil|none)$");
    private static final Pattern RULES = Pattern.compile("^={2,} | ={2,}$");
    private static final Pattern PHRASE =
            Pattern.compile("(?!.*(\\b(is|are|has|have|see|none|nil)\\b|kW))\\p{Lu}\\S*( \\S+){0,6}(?<!\\.)");
    private static final Pattern DRIVE = Pattern.compile("(?i)\\b(engines?|diesels?|prime movers?)\\b");
    private static final int PART = 1;

    private static final int MOST_WORDS = 14;
    private static final int DEEPEST = 12;
    private static final float SAME_SIZE = 0.3f;

    record Heading(int number, String text, Label label, int depth, float size, boolean caption, boolean marked) {}

    private final Deque<Heading> open = new ArrayDeque<>();
    private final float bodySize;
    private final List<String> cover;
    private int count;
    private int subtitle;

    Outline(List<Line> lines) {
        cover = Cover.underTitle(lines);
        bodySize = TypeSize.ofBody(lines);
    }

    static boolean isTitle(String text) {
        return TITLE.matcher(text).find();
    }

    /** The heading that the line is, if it is one. */
    @Nullable
    Heading heading(Line line) {
        List<Phrase> cells = line.cells().stream()
                .filter(cell -> !cell.text().startsWith("See "))
                .toList();
        boolean numberApart =
                cells.size() == 2 && cells.get(0).text().matches("(?i)(table |annex |appendix )?[\\dA-Z][\\d.]{0,7}:?");
        if (cells.size() != 1 && !numberApart) {
            return null;
        }
        String text = RULES.matcher(cells.stream().map(Phrase::text).collect(Collectors.joining(" ")))
                .replaceAll("");
        text = cells.get(0).bold() ? LED_TO_COUNT.matcher(text).replaceFirst("") : text;
        boolean caption = CAPTION.matcher(text).matches();
        if (text.split(" ", -1).length > MOST_WORDS + (caption ? MOST_WORDS : 0) || text.matches(".*(=|\\.{4}).*")) {
            return null;
        }
        Matcher numbered = NUMBERED.matcher(text);
        boolean hasNumber = numbered.matches() && !text.startsWith("A ");
        String words = hasNumber ? numbered.group(2) : text;
        Label label = Label.of(words);
        Phrase first = cells.get(cells.size() - 1);
        boolean standsOut = first.bold()
                || first.size() > bodySize + SAME_SIZE
                || (words.matches("[^\\p{Ll}]*\\p{Lu}{4}[^\\p{Ll}]*"));
        boolean names = label.qualifies()
                && (label.item == null || label.vague)
                && label.unknownWords <= (words.endsWith(":") ? 3 : 1)
                && !Character.isLowerCase(words.charAt(0))
                && !words.endsWith(".");
        // Unless it ends the section above, one engine's figures would pass for another's.
        names |= label.part.isEngine()
                && PHRASE.matcher(words).matches()
                && !words.matches(".*: .*\\d.*")
                && context().part.isMachine()
                && context().part != label.part;
        boolean hasValue = words.matches(".*:\\s*\\S.*")
                ? Label.of(words.substring(0, words.indexOf(':'))).item != null || words.matches(".*:.*\\d.*")
                : label.item != null && words.matches(".*\\s\\d[\\d.,]{2,}(\\s\\S+)?");
        hasValue |= !Cells.runTogether(first).isEmpty();
        boolean marked = standsOut || (hasNumber && !words.endsWith("."));
        // In a file with no bold type, a short line alone is all that ends a section.
        boolean bare =
                (label.item == null || label.vague) && BARE.matcher(words).matches();
        if (!caption && (hasValue || !(names || marked || bare))) {
            return null;
        }
        if (isTitle(text)
                || label.vagueStage
                || (first.page() == 1 && !hasNumber && EDITION.matcher(text).find())) {
            label.stage = null;
        }
        if (label.part == Part.NONE && DRIVE.matcher(words).find()) {
            label.part = engineAmongOtherWords(words);
        }
        if (label.part == Part.GENERATOR && DRIVE.matcher(words).find()) {
            label.part = Part.AUXILIARY_ENGINE;
        }
        if (isTitle(text) && label.part == Part.CONVERSION) {
            label.part = Part.NONE;
        }
        return new Heading(
                count + 1,
                text,
                label,
                depth(text, hasNumber ? numbered.group(1) : "", marked),
                first.size(),
                caption,
                marked);
    }

    /** A part holds chapters, which have their own numbers. A heading with no number has no depth. */
    private static int depth(String text, String number, boolean marked) {
        if (number.isEmpty()) {
            return marked && ANNEX.matcher(text).lookingAt() ? PART + 1 : 0;
        }
        return text.matches("(?i)part \\w+\\W? .*") ? PART : PART + number.split("[.-]", -1).length;
    }

    /** "Main" or "auxiliary" names the engine even with unknown words between, as in "Main two-stroke engine". */
    private static Part engineAmongOtherWords(String words) {
        List<String> kinds = Lexicon.meanings("part", words);
        return kinds.size() == 1 && Part.named(kinds.get(0)).isEngine() ? Part.named(kinds.get(0)) : Part.NONE;
    }

    /** Whether the stage is known only from the line under the file's title. */
    boolean isStagedByTitle() {
        return open.stream()
                .filter(heading -> heading.label.stage != null)
                .findFirst()
                .filter(heading -> (heading.number == subtitle || cover.contains(heading.text)) && heading.depth == 0)
                .isPresent();
    }

    void enter(Heading next) {
        subtitle = subtitle == 0 && isTitle(next.text) ? next.number + 1 : subtitle;
        count++;
        while (next.depth > 0 && open.stream().anyMatch(old -> isClosedByNumber(old, next))) {
            open.pop();
        }
        while (!open.isEmpty() && (open.size() > DEEPEST || ends(open.getFirst(), next))) {
            open.pop();
        }
        open.push(next);
    }

    /** Whatever its number, a stage's heading holds those in smaller type. An annex stands outside any part. */
    private static boolean isClosedByNumber(Heading old, Heading next) {
        return ANNEX.matcher(next.text).lookingAt() && next.depth == PART + 1
                ? old.depth > 0
                : old.depth >= next.depth && (old.label.stage == null || old.size < next.size + SAME_SIZE);
    }

    /** A sentence that introduces a machine's list counts as that list's caption. */
    void leadIn(Part machine, String sentence) {
        Label label = Label.EMPTY.copy();
        label.part = machine;
        enter(new Heading(count + 1, sentence, label, 0, bodySize, true, false));
    }

    /** So does the first title of a table, where it names another machine than the section does. */
    void turnTo(Part machine, String title) {
        if (machine != Part.NONE && context().part.isMachine() && context().part != machine) {
            leadIn(machine, title);
        }
    }

    /** A later sentence about another machine ends such a list. */
    void endLeadIn(List<Part> named) {
        Heading list = open.peekFirst();
        if (list != null
                && list.caption
                && list.text.endsWith(":")
                && named.stream().anyMatch(part -> part.isMachine() && part != list.label.part)) {
            open.pop();
            count++;
        }
    }

    private static boolean ends(Heading old, Heading next) {
        if (old.caption || next.caption) {
            return old.caption;
        }
        if (!old.marked && next.depth > 0) {
            return true;
        }
        if (old.marked && !next.marked && next.label.part == Part.NONE) {
            return false;
        }
        if (old.label.part.isMachine()
                && next.depth == 0
                && Lexicon.meaning("subheading", next.text).isPresent()) {
            return false;
        }
        if (old.depth > 0) {
            return next.depth == 0 && next.size > old.size + SAME_SIZE;
        }
        if (old.label.part == Part.FOREIGN && next.depth > 0) {
            // The entries of a list of contents are no larger than the text, and say nothing.
            return true;
        }
        boolean stageGoesOn = old.label.stage != null
                && old.label.part == Part.NONE
                && old.label.item == null
                && next.label.stage == null;
        boolean machineGoesOn = old.label.part.isMachine()
                && next.label.part == Part.NONE
                && next.depth == 0
                && (!next.label.mode.isEmpty() || next.label.is("sfc") || !next.label.units.isEmpty());
        return next.size > old.size + SAME_SIZE || (next.size > old.size - SAME_SIZE && !stageGoesOn && !machineGoesOn);
    }

    /** What the headings say together, the nearest first. */
    Label context() {
        Label context = Label.EMPTY.copy();
        for (Heading heading : open) {
            Label label = heading.label;
            if (context.part == Part.NONE) {
                context.part = label.part;
                context.units = context.units.isEmpty() ? label.units : context.units;
                context.mode = context.mode.isEmpty() ? label.mode : context.mode;
            }
            context.stage = context.stage == null ? label.stage : context.stage;
        }
        if (!open.isEmpty() && open.getFirst().label.is("sfc")) {
            context.load = open.getFirst().label.load;
            context.unit = open.getFirst().label.unit;
        }
        if (!open.isEmpty()
                && open.getFirst().label.namesNumber()
                && !open.getFirst().label.vague
                && !open.getFirst().label.vetoed) {
            context.item = open.getFirst().label.item;
        }
        context.text = open.isEmpty() ? "" : open.getFirst().text;
        context.accepted = !open.isEmpty() && open.getFirst().label.accepted && !open.getFirst().label.vetoed;
        if (!open.isEmpty() && context.part == Part.TANK) {
            context.fuel = open.getFirst().label.fuel;
        }
        return context;
    }

    /** The nearest heading that names a machine, or else the nearest. */
    int section() {
        return open.stream()
                .filter(heading -> heading.label.part.isMachine())
                .findFirst()
                .map(Heading::number)
                .orElse(count);
    }

    /** Whether the section is on the trial itself, and not on a prediction for the trial's draught. */
    boolean isAtSea() {
        return context().part == Part.TRIAL
                && headings().stream().noneMatch(text -> text.matches("(?i).*(condition|draught|draft|predict).*"));
    }

    void endCaption() {
        if (!open.isEmpty() && open.getFirst().caption) {
            open.pop();
        }
    }

    /** The nearest first. */
    List<String> headings() {
        return open.stream().map(Heading::text).toList();
    }
}
