package eedi.pdf.reading;

import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A stage's heading holds the numbered sections after it if they start again at 1, or if it is a banner over them. */
final class Divisions {
    private @Nullable Heading stage;
    private @Nullable Heading holder;
    private int chapter;
    private int headingsInRow;

    /** Is told of every line, with null for one that is no heading. */
    void note(@Nullable Heading line) {
        headingsInRow = line == null ? 0 : headingsInRow + 1;
    }

    /** The heading at its true depth. Opens and closes the stage that holds it. */
    Heading placed(Heading next, Deque<Heading> open) {
        if (next.chapter() == 0) {
            stage = isCandidate(next) ? next : stage;
            return next;
        }
        if (stage != null && open.contains(stage) && holds(stage, next)) {
            holder = stage.at(Heading.PART);
            open.clear();
            open.push(holder);
        } else if (holder != null && next.chapter() != chapter && next.chapter() != chapter + 1) {
            // The numbers of the chapters around it go on.
            while (open.contains(holder)) {
                open.pop();
            }
        }
        chapter = next.chapter();
        stage = isCandidate(next) ? next : null;
        return next;
    }

    /** One that comes before any section is the cover's, and one in a run of headings is in a list of contents. */
    private boolean isCandidate(Heading heading) {
        return chapter > 0
                && headingsInRow <= 2
                && heading.depth() != Heading.PART
                && heading.depth() <= Heading.CHAPTER
                && heading.marked()
                && !heading.caption()
                && heading.label().stage != null
                && !heading.label().part.isMachine();
    }

    private boolean holds(Heading above, Heading next) {
        boolean banner = above.chapter() == 0 && headingsInRow > 1 && above.number() + 1 == next.number();
        return banner || (next.numeral().matches("1(\\.[01])?") && above.chapter() != 1);
    }
}
