package eedi.pdf.reading;

import eedi.dossier.LoadGroup;
import eedi.intake.text.Vocabulary;
import eedi.pdf.layout.Line;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the lines of a power table apart, and finds where the table ends. */
final class LoadLines {
    private static final Pattern TOTAL =
            Pattern.compile("(?i).*\\b(sub-? ?totals?|totals?|sum|(carried|brought) forward)\\b.*|[Σ∑].*");
    private static final Pattern GROUP =
            Pattern.compile("(?:(?i:group) ([A-N])\\b.*|([A-N])\\d?(?:$|\\s*[-–—:.)(].*| \\p{Lu}\\p{Ll}{2}\\D*))");
    private static final int LONGEST_GAP = 4;

    private LoadLines() {}

    /** The group that a text names, by its letter or its name. */
    static Optional<LoadGroup> group(String text, String otherwise) {
        Matcher letter = GROUP.matcher(text);
        return Vocabulary.find(
                LoadGroup.class, letter.matches() ? letter.group(letter.group(1) == null ? 2 : 1) : otherwise);
    }

    /** The place of the first line after the titles: the name of a group may stand before the first row. */
    static int titlesEnd(List<Line> lines, int headingAt, int bodyAt) {
        return IntStream.range(headingAt + 1, bodyAt)
                .filter(at -> lines.get(at).cells().size() <= 2
                        && GROUP.matcher(lines.get(at).text()).matches())
                .findFirst()
                .orElse(bodyAt);
    }

    /** Whether the line is the heading again, over the same columns of a later page. */
    static boolean repeats(Line line, List<Line> heading) {
        return heading.stream()
                .anyMatch(titles -> titles.text().equals(line.text())
                        && titles.cells().size() == line.cells().size()
                        && IntStream.range(0, line.cells().size())
                                .allMatch(i -> Math.abs(titles.cells().get(i).left()
                                                - line.cells().get(i).left())
                                        < 1));
    }

    static boolean isLoad(Line line) {
        return line.figures() >= 2 && line.cells().size() >= 3;
    }

    static boolean isTotal(Line line) {
        return line.figures() > 0
                && (line.figures() < 4
                        || line.first().text().matches("(?i)(grand )?total( load| power)?( \\(?kW\\)?)?"))
                && TOTAL.matcher(line.text()).matches();
    }

    static boolean isGrandTotal(Line line) {
        return isTotal(line)
                && line.text()
                        .replaceAll(
                                "(?i)grand|total|sum|of|all|loads?|groups|consumers|electric(al)?|power|necessary|p ?load|at sea|demand|consumption|kW|\\(i\\)",
                                "")
                        .matches("[\\P{L}Σ]*");
    }

    static int end(List<Line> lines, List<Line> heading, int bodyAt, int width) {
        int end = bodyAt;
        int gap = 0;
        for (int at = bodyAt; at < lines.size() && gap <= LONGEST_GAP; at++) {
            Line line = lines.get(at);
            if (repeats(line, heading)) {
                continue;
            }
            gap++;
            if (isTotal(line) || (isLoad(line) && line.cells().size() * 2 >= width)) {
                end = at + 1;
                gap = 0;
                if (isGrandTotal(line)) {
                    break;
                }
            } else if (line.cells().size() > 2
                    || (line.text().matches("\\d[\\d.]* \\p{Lu}.*|Table .*")
                            && line.first().bold())
                    || line.first().size() > lines.get(bodyAt).first().size() + 1.5) {
                break;
            }
        }
        return end;
    }
}
