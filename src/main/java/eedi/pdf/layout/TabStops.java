package eedi.pdf.layout;

import eedi.pdf.text.Word;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A narrow gap still parts two cells if it is wider than a space, and ends at the same place in many lines. */
final class TabStops {
    private static final double WIDER_THAN_SPACE = 1.6;
    private static final double LEAST_GAP = 0.4;
    private static final double SAME_WIDTH = 0.005;
    private static final int LEAST_LINES = 4;

    private final Map<Integer, Integer> starts = new HashMap<>();
    private final double least;

    TabStops(List<Word> words) {
        double[] gaps = IntStream.range(1, words.size())
                .mapToDouble(i -> gap(words.get(i - 1), words.get(i)))
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        least = Math.max(LEAST_GAP, gaps.length == 0 ? 0 : gaps[gaps.length / 10] * WIDER_THAN_SPACE);
        for (int i = 1; i < words.size(); i++) {
            if (gap(words.get(i - 1), words.get(i)) > least) {
                starts.merge(stop(words.get(i)), 1, Integer::sum);
            }
        }
    }

    boolean parts(Word before, Word word) {
        return gap(before, word) > least
                && starts.getOrDefault(stop(word), 0) >= LEAST_LINES
                && !isTypedSpace(before, word);
    }

    /** In a typewriter's face, a space is as wide as any letter, and words line up by chance. */
    private static boolean isTypedSpace(Word before, Word word) {
        return Stream.of(before, word)
                .allMatch(one ->
                        Math.abs((one.right() - one.left()) / one.text().length() / one.size() - gap(before, word))
                                < SAME_WIDTH);
    }

    private static int stop(Word word) {
        return Math.round(word.left() * 4);
    }

    /** In units of the type's size; nothing between two lines. */
    private static double gap(Word before, Word word) {
        return Math.abs(word.baseline() - before.baseline()) < 1 ? (word.left() - before.right()) / word.size() : 0;
    }
}
