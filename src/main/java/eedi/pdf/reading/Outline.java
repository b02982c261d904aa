package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.pdf.layout.Line;
import eedi.pdf.layout.TypeSize;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The headings above the line being read, which say what machine and what stage it is about. */
final class Outline {
    private static final int DEEPEST = 12;
    private static final float SAME_SIZE = Headings.SAME_SIZE;

    private final Deque<Heading> open = new ArrayDeque<>();
    private final Divisions divisions = new Divisions();
    private final float bodySize;
    private final List<String> cover;
    private int count;
    private int subtitle;

    Outline(List<Line> lines) {
        cover = Cover.underTitle(lines);
        bodySize = TypeSize.ofBody(lines);
    }

    /** The heading that the line is, if it is one. */
    @Nullable
    Heading heading(Line line) {
        Heading heading = Headings.of(line, count + 1, bodySize, this::context);
        divisions.note(heading, bodySize);
        return heading;
    }

    /** Whether the stage is known only from the line under the file's title. */
    boolean isStagedByTitle() {
        return open.stream()
                .filter(heading -> heading.label().stage != null)
                .findFirst()
                .filter(heading ->
                        (heading.number() == subtitle || cover.contains(heading.text())) && heading.depth() == 0)
                .isPresent();
    }

    void enter(Heading printed) {
        Heading next = divisions.placed(printed, open);
        subtitle = subtitle == 0 && Headings.isTitle(next.text()) ? next.number() + 1 : subtitle;
        count++;
        while (next.depth() > 0 && open.stream().anyMatch(old -> isClosedByNumber(old, next))) {
            open.pop();
        }
        while (!open.isEmpty() && (open.size() > DEEPEST || ends(open.getFirst(), next))) {
            open.pop();
        }
        open.push(next);
    }

    /** Whatever its number, a stage's heading holds those in smaller type. An annex stands outside any part. */
    private static boolean isClosedByNumber(Heading old, Heading next) {
        return Headings.isAnnex(next.text()) && next.depth() == Heading.CHAPTER
                ? old.depth() > 0
                : old.depth() >= next.depth() && (old.label().stage == null || old.size() < next.size() + SAME_SIZE);
    }

    /** A sentence that introduces a machine's list counts as that list's caption. */
    void leadIn(Part machine, String sentence) {
        Label label = Label.EMPTY.copy();
        label.part = machine;
        enter(new Heading(count + 1, sentence, "", label, 0, bodySize, true, false));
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
                && list.caption()
                && list.text().endsWith(":")
                && named.stream().anyMatch(part -> part.isMachine() && part != list.label().part)) {
            open.pop();
            count++;
        }
    }

    private static boolean ends(Heading old, Heading next) {
        if (old.caption() || next.caption()) {
            return old.caption();
        }
        if (!old.marked() && next.depth() > 0) {
            return true;
        }
        if (old.marked() && !next.marked() && next.label().part == Part.NONE) {
            return false;
        }
        if (old.label().part.isMachine()
                && next.depth() == 0
                && Lexicon.meaning("subheading", next.text()).isPresent()) {
            return false;
        }
        if (old.depth() > 0) {
            return next.depth() == 0 && next.size() > old.size() + SAME_SIZE;
        }
        if (old.label().part == Part.FOREIGN && next.depth() > 0) {
            // The entries of a list of contents are no larger than the text, and say nothing.
            return true;
        }
        boolean stageGoesOn = old.label().stage != null
                && old.label().part == Part.NONE
                && (old.label().item == null || opensFinalStage(old))
                && next.label().stage == null;
        boolean machineGoesOn = old.label().part.isMachine()
                && next.label().part == Part.NONE
                && next.depth() == 0
                && (isOfMode(next)
                        || next.label().is("sfc")
                        || !next.label().units.isEmpty());
        return next.size() > old.size() + SAME_SIZE
                || (next.size() > old.size() - SAME_SIZE && !stageGoesOn && !machineGoesOn);
    }

    /** A final result comes after the design's sections, while "Final deadweight" may stand among them. */
    private static boolean opensFinalStage(Heading heading) {
        Label label = heading.label();
        return label.stage == Stage.FINAL
                && (label.is("/declared/attainedEedi")
                        || label.is("/referenceSpeedKn")
                        || heading.text().matches("(?i).*\\b(stage|verification|trials?|as[- ]built)\\b.*"));
    }

    /** "Exhaust gas cleaning" has a mode's word, and is other equipment. */
    private static boolean isOfMode(Heading heading) {
        return !heading.label().mode.isEmpty()
                && (heading.label().isKnown() || heading.text().matches("(?i).*\\b(mode|operat|consum).*"));
    }

    /** What the headings say together, the nearest first. */
    Label context() {
        Label context = Label.EMPTY.copy();
        for (Heading heading : open) {
            Label label = heading.label();
            if (context.part == Part.NONE) {
                context.part = label.part;
                context.units = context.units.isEmpty() ? label.units : context.units;
                context.mode = context.mode.isEmpty() ? label.mode : context.mode;
            }
            context.stage = context.stage == null ? label.stage : context.stage;
        }
        if (!open.isEmpty() && open.getFirst().label().is("sfc")) {
            context.load = open.getFirst().label().load;
            context.unit = open.getFirst().label().unit;
        }
        if (!open.isEmpty()
                && open.getFirst().label().namesNumber()
                && !open.getFirst().label().vague
                && !open.getFirst().label().vetoed) {
            context.item = open.getFirst().label().item;
        }
        context.text = open.isEmpty() ? "" : open.getFirst().text();
        context.accepted = !open.isEmpty()
                && open.getFirst().label().accepted
                && !open.getFirst().label().vetoed;
        if (!open.isEmpty() && context.part == Part.TANK) {
            context.fuel = open.getFirst().label().fuel;
        }
        return context;
    }

    /** The nearest heading that names a machine, or else the nearest. */
    int section() {
        return open.stream()
                .filter(heading -> heading.label().part.isMachine())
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
        if (!open.isEmpty() && open.getFirst().caption()) {
            open.pop();
        }
    }

    /** The nearest first. */
    List<String> headings() {
        return open.stream().map(Heading::text).toList();
    }
}
