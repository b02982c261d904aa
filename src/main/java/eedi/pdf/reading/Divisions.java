package eedi.pdf.reading;

import eedi.dossier.Stage;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A stage's heading holds the numbered sections after it if they start again at 1, or if it is a banner over them. */
final class Divisions {
    private @Nullable Heading stage;
    private @Nullable Heading holder;
    private @Nullable Stage title;
    private boolean begun;
    private int chapter;
    private int headingsInRow;

    /** Is told of every line, with null for one that is no heading. */
    void note(@Nullable Heading line, float bodySize) {
        headingsInRow = line == null ? 0 : headingsInRow + 1;
        if (line != null && line.depth() == 0 && Headings.isTitle(line.text())) {
            Stage titled = Label.of(line.text()).stage;
            // A final file may be bound behind the design stage's, with a title of its own.
            if (begun && titled != title && line.size() > bodySize + Headings.SAME_SIZE) {
                line.label().stage = titled;
            }
            title = begun ? title : titled;
        }
    }

    /** The heading at its true depth. Opens and closes the stage that holds it. */
    Heading placed(Heading next, Deque<Heading> open) {
        if (next.chapter() == 0) {
            stage = isCandidate(next) ? next : supersedes(next) ? null : stage;
            begun |= next.depth() > 0;
            return next;
        }
        if (stage != null
                && open.contains(stage)
                && holds(stage, next)
                && open.stream().noneMatch(old -> old.label().part == Part.FOREIGN)) {
            holder = stage.at(Heading.PART);
            open.clear();
            open.push(holder);
        } else if (holder != null && ends(holder, next)) {
            while (open.contains(holder)) {
                open.pop();
            }
        }
        chapter = next.chapter();
        stage = isCandidate(next) ? next : null;
        begun = true;
        return next;
    }

    /** The numbers of the chapters around it go on, or the design stage has come to the sea trial. */
    private boolean ends(Heading held, Heading next) {
        return (next.chapter() != chapter && next.chapter() != chapter + 1)
                || (held.label().stage == Stage.PRELIMINARY
                        && (next.label().part == Part.TRIAL || next.label().stage == Stage.FINAL));
    }

    /** Sections that start again after another banner are that banner's. */
    private boolean supersedes(Heading next) {
        return stage != null
                && headingsInRow == 1
                && next.marked()
                && !next.caption()
                && next.size() > stage.size() - Headings.SAME_SIZE;
    }

    /** One that comes before any section is the cover's, and one in a run of headings is in a list of contents. */
    private boolean isCandidate(Heading heading) {
        return begun
                && headingsInRow <= 2
                && heading.depth() != Heading.PART
                && heading.depth() <= Heading.CHAPTER
                && heading.marked()
                && !heading.caption()
                && heading.label().stage != null
                && !heading.label().part.isMachine();
    }

    private boolean holds(Heading above, Heading next) {
        boolean justAbove = headingsInRow > 1 && above.number() + 1 == next.number();
        boolean larger = above.size() > next.size() + Headings.SAME_SIZE
                || (above.size() > next.size() - Headings.SAME_SIZE && above.isInCapitals() && !next.isInCapitals());
        return (above.chapter() == 0 && justAbove)
                || (above.depth() == 0 && larger && above.label().item == null)
                || (next.numeral().matches("1(\\.[01])?|A") && above.chapter() != 1);
    }
}
