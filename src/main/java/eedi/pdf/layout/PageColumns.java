package eedi.pdf.layout;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parts a page that is set in two columns, so that each column is read to its foot before the next. */
final class PageColumns {
    private static final int LEAST_RISE = 5;
    private static final int LEAST_STATEMENTS = 3;
    private static final int MOST_TRIES = 8;
    private static final Pattern STATEMENT = Pattern.compile(".*\\p{L}{3}.*(: ?\\S|\\t\\D{0,6}\\d).*|(\\S+ ){7}.*");
    private static final Pattern SPEED_FIRST = Pattern.compile("(?i)[^\\t\\d]*\\b(kn|knots|kts?)\\b[^\\t]*\\t");
    private static final Pattern FIGURES = Pattern.compile("\\d[\\d., ]*(\\t\\d[\\d., ]*)+");

    private PageColumns() {}

    /**
     * The parts of a page in the order of reading. A column ends where the drawing jumps back up the page.
     *
     * @param fragments in the order in which they are drawn
     */
    static List<List<Phrase>> of(List<Phrase> fragments) {
        int tries = 0;
        for (int i = 1; i < fragments.size() && tries < MOST_TRIES; i++) {
            Phrase next = fragments.get(i);
            if (fragments.get(i - 1).first().baseline() - next.first().baseline() > LEAST_RISE * next.size()) {
                tries++;
                List<List<Phrase>> parts = partedAt(fragments, i);
                if (!parts.isEmpty()) {
                    return parts;
                }
            }
        }
        return List.of(fragments);
    }

    /** Empty for a table that is drawn column by column, whose columns say nothing by themselves. */
    private static List<List<Phrase>> partedAt(List<Phrase> fragments, int jump) {
        Phrase next = fragments.get(jump);
        float top = next.first().baseline() - next.size();
        int start = jump;
        while (start > 0 && fragments.get(start - 1).first().baseline() > top) {
            start--;
        }
        List<Phrase> first = fragments.subList(start, jump);
        double left = first.stream().mapToDouble(Phrase::left).min().orElse(0);
        double right = first.stream().mapToDouble(Phrase::right).max().orElse(0);
        boolean rightwards = next.left() > right;
        List<Phrase> second = fragments.subList(jump, fragments.size()).stream()
                .takeWhile(
                        one -> one.first().baseline() > top && (rightwards ? one.left() > right : one.right() < left))
                .toList();
        if (!standsAlone(first) || !standsAlone(second)) {
            return List.of();
        }
        Map<Boolean, List<Phrase>> above = Stream.concat(
                        fragments.stream().limit(start), fragments.stream().skip((long) jump + second.size()))
                .collect(Collectors.partitioningBy(one -> one.first().baseline() <= top));
        return List.of(
                above.getOrDefault(true, List.of()),
                rightwards ? first : second,
                rightwards ? second : first,
                above.getOrDefault(false, List.of()));
    }

    private static boolean standsAlone(List<Phrase> column) {
        Map<Integer, String> lines = column.stream()
                .collect(Collectors.groupingBy(
                        one -> Math.round(one.first().baseline()),
                        Collectors.mapping(Phrase::text, Collectors.joining("\t"))));
        // Figures alone are a table of their own only under a heading that begins with the speed.
        boolean curve = lines.values().stream()
                .anyMatch(line -> SPEED_FIRST.matcher(line).lookingAt());
        return lines.values().stream()
                        .filter(line -> line.length() < 200
                                && (STATEMENT.matcher(line).matches()
                                        || (curve && FIGURES.matcher(line).matches())))
                        .count()
                >= LEAST_STATEMENTS;
    }
}
