package eedi.pdf.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A narrow column of justified text has lines whose spaces are as wide as the gaps between cells. */
final class Justified {
    private static final double SAME_PLACE = 0.5;
    private static final int LEAST_WORDS = 4;

    private Justified() {}

    /** The fragments, with each such line as one. Its gaps are even, and it is flush with a whole line beside it. */
    static List<Phrase> joined(List<Phrase> fragments) {
        List<Phrase> whole = new ArrayList<>();
        int start = 0;
        while (start < fragments.size()) {
            int end = start + 1;
            while (end < fragments.size() && isLevel(fragments.get(end - 1), fragments.get(end))) {
                end++;
            }
            List<Phrase> line = fragments.subList(start, end);
            if (isEven(line)
                    && ((start > 0 && isFlush(line, whole.get(whole.size() - 1)))
                            || (end < fragments.size() && isFlush(line, fragments.get(end))))) {
                whole.add(Phrase.join(line));
            } else {
                whole.addAll(line);
            }
            start = end;
        }
        return whole;
    }

    private static boolean isLevel(Phrase left, Phrase right) {
        return Math.abs(left.first().baseline() - right.first().baseline()) < SAME_PLACE && right.left() > left.right();
    }

    private static boolean isEven(List<Phrase> line) {
        return line.size() >= LEAST_WORDS
                && IntStream.range(1, line.size())
                        .allMatch(i -> !line.get(i).first().ruled()
                                && !line.get(i).text().contains(" ")
                                && Math.abs(gap(line, i) - gap(line, 1)) < SAME_PLACE);
    }

    private static double gap(List<Phrase> line, int before) {
        return line.get(before).left() - line.get(before - 1).right();
    }

    private static boolean isFlush(List<Phrase> line, Phrase other) {
        return Math.abs(other.left() - line.get(0).left()) < SAME_PLACE
                && Math.abs(other.right() - line.get(line.size() - 1).right()) < 2 * SAME_PLACE;
    }
}
