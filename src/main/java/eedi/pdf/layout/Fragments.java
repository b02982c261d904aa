package eedi.pdf.layout;

import eedi.pdf.text.PageText;
import eedi.pdf.text.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words that follow each other on one line of print, with no wide gap or ruled line between them. */
final class Fragments {
    private static final double CELL_GAP = 0.75;
    private static final double JUSTIFIED_GAP = 2.5;
    private static final double WRAP_PITCH = 1.35;
    private static final int MOST_HOSTS = 200;

    private Fragments() {}

    static List<Phrase> of(PageText page) {
        List<Phrase> fragments = new ArrayList<>();
        List<Word> run = new ArrayList<>();
        Word opener = null;
        List<Word> words = withSubscripts(page.words());
        TabStops stops = new TabStops(words);
        for (Word word : words) {
            if (!run.isEmpty() && (!follows(run, word, opener) || stops.parts(run.get(run.size() - 1), word))) {
                fragments.add(new Phrase(page, run));
                run = new ArrayList<>();
            }
            run.add(word);
            opener = word.ruled() ? word : opener;
        }
        if (!run.isEmpty()) {
            fragments.add(new Phrase(page, run));
        }
        return withWholeNumbers(Justified.joined(fragments));
    }

    /** A narrow cell may break "13 600" at its space, and either half would pass for a figure. */
    private static List<Phrase> withWholeNumbers(List<Phrase> fragments) {
        List<Phrase> whole = new ArrayList<>();
        int at = 0;
        while (at < fragments.size()) {
            int end = at > 0 && at + 1 < fragments.size() && isBrokenNumber(fragments, at) ? at + 2 : at + 1;
            whole.add(end == at + 1 ? fragments.get(at) : Phrase.join(fragments.subList(at, end)));
            at = end;
        }
        return whole;
    }

    private static boolean isBrokenNumber(List<Phrase> fragments, int at) {
        Phrase above = fragments.get(at);
        Phrase below = fragments.get(at + 1);
        double pitch = below.first().baseline() - above.first().baseline();
        return pitch > 0.6 * above.size()
                && pitch < WRAP_PITCH * above.size()
                && above.overlap(below) > 0
                && fragments.get(at - 1).right() < above.left()
                && (at + 2 == fragments.size()
                        || fragments.get(at + 2).overlap(below) <= 0
                        || !fragments.get(at + 2).isFigure())
                && above.text().matches("[1-9]\\d{0,2}")
                && below.text().matches("\\d{3}([.,]\\d+)?( \\S+)?");
    }

    private static boolean follows(List<Word> run, Word word, @Nullable Word opener) {
        Word last = run.get(run.size() - 1);
        double size = Math.max(last.size(), word.size());
        double gap = word.left() - last.right();
        // Inside a ruled cell, a wide gap between words is only justified text.
        boolean justified = !word.ruled()
                && gap > CELL_GAP * size
                && opener != null
                && Math.abs(opener.left() - run.get(0).left()) < 2 * size
                && Math.abs(word.baseline() - opener.baseline()) < 6 * size
                && last.text().matches("\\p{L}+")
                && word.text().matches("\\p{Ll}+");
        return !word.ruled()
                && gap <= (justified ? JUSTIFIED_GAP : CELL_GAP) * size
                && gap >= -size
                && Math.abs(word.baseline() - last.baseline()) <= 0.5 * size;
    }

    /** Some programs draw subscripts after the rest of the page. Marks of footnotes are dropped. */
    private static List<Word> withSubscripts(List<Word> drawn) {
        List<Word> words = new ArrayList<>();
        Map<Integer, List<Integer>> byEnd = new HashMap<>();
        for (Word word : drawn) {
            int host = host(word, words, byEnd);
            if (host < 0 && !word.text().startsWith("^")) {
                byEnd.computeIfAbsent(Math.round(word.right()), key -> new ArrayList<>())
                        .add(words.size());
                words.add(word);
            } else if (host >= 0) {
                Word old = words.get(host);
                boolean mark = word.text().startsWith("^")
                        || (old.text().matches(".*\\d") && word.baseline() < old.baseline());
                words.set(
                        host,
                        new Word(
                                old.text() + (mark ? "" : word.text()),
                                old.left(),
                                word.right(),
                                old.baseline(),
                                old.size(),
                                old.bold(),
                                old.ruled()));
            }
        }
        return words;
    }

    /** The place of the larger word that ends where this one begins, or -1. */
    private static int host(Word word, List<Word> words, Map<Integer, List<Integer>> byEnd) {
        for (int step = -1; step <= 1; step++) {
            List<Integer> ending = byEnd.getOrDefault(Math.round(word.left()) + step, List.of());
            for (int i : ending.subList(0, Math.min(ending.size(), MOST_HOSTS))) {
                Word host = words.get(i);
                if (word.size() < 0.9 * host.size()
                        && Math.abs(word.baseline() - host.baseline()) < 0.6 * host.size()) {
                    return i;
                }
            }
        }
        return -1;
    }
}
