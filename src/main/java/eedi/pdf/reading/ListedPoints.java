package eedi.pdf.reading;

import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The points of a curve in a sentence or a list, such as "4,000 kW at 12 kn, 5,000 kW at 13 kn".
 *
 * @param words those before the first point and after the last
 * @param end the place of the line after the last point
 */
record ListedPoints(Map<Integer, Phrase> speeds, Map<Integer, Phrase> powers, String words, int end) {
    private static final Pattern FIGURE = Pattern.compile("(?<![\\w.,])" + Figures.NUMBER + " ?(kW|kn|knots|kts)\\b");
    private static final Pattern WITHIN = Pattern.compile("(?i)\\W*(at|for|needs|requires|gives|with)?\\W*");
    private static final Pattern BETWEEN = Pattern.compile("(?i)\\W*(and)?\\W*(at)?\\W*");
    private static final int LEAST_POINTS = 3;
    private static final int MOST_LINES = 40;

    /** Null unless all the speeds and powers in these lines make one unbroken list. */
    static @Nullable ListedPoints at(List<Line> lines, int at) {
        int end = at;
        while (end < Math.min(lines.size(), at + MOST_LINES) && isListed(lines.get(end), lines.get(at))) {
            end++;
        }
        if (end == at || (at > 0 && lines.get(at - 1).text().matches(".*\\d ?(kW|kn|knots|kts)\\W*(and|at)?"))) {
            return null;
        }
        Phrase text = Phrase.join(lines.subList(at, end).stream()
                .flatMap(line -> line.cells().stream())
                .toList());
        List<MatchResult> figures = FIGURE.matcher(text.text()).results().toList();
        if (figures.size() < 2 * LEAST_POINTS || figures.size() % 2 == 1 || goesOn(lines, end)) {
            return null;
        }
        ListedPoints points = new ListedPoints(
                new TreeMap<>(),
                new TreeMap<>(),
                text.text().substring(0, figures.get(0).start())
                        + text.text()
                                .substring(figures.get(figures.size() - 1).end())
                                .split("\\. ", -1)[0],
                end);
        for (int i = 0; i < figures.size(); i++) {
            MatchResult figure = figures.get(i);
            String gap = i == 0 ? "" : text.text().substring(figures.get(i - 1).end(), figure.start());
            Map<Integer, Phrase> run = figure.group(1).equals("kW") ? points.powers : points.speeds;
            if (!(i % 2 == 1 ? WITHIN : BETWEEN).matcher(gap).matches()
                    || run.put(i / 2, text.slice(figure.start(), figure.end())) != null) {
                return null;
            }
        }
        return points;
    }

    private static boolean isListed(Line line, Line first) {
        return line.cells().size() <= 2
                && line.first().page() == first.first().page()
                && FIGURE.matcher(line.text()).find();
    }

    /** A list that goes on over the page would be read only in part. */
    private static boolean goesOn(List<Line> lines, int end) {
        return end < lines.size() && isListed(lines.get(end), lines.get(end));
    }
}
