package eedi.pdf.reading;

import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A table's heading may have two tiers, as when "Main engine" spans the columns "Design" and "Final". */
final class TieredTitles {
    private static final double MOST_PITCH = 2.5;

    private TieredTitles() {}

    /** The lines, with each such heading as one line that has a whole title for each column. */
    static List<Line> joined(List<Line> lines) {
        List<Line> joined = new ArrayList<>();
        for (Line line : lines) {
            int tiers = isOfCases(line) ? tiersAbove(joined, line) : 0;
            List<Line> above = joined.subList(joined.size() - tiers, joined.size());
            List<Phrase> titles = tiers == 0 ? List.of() : titles(above, line);
            if (titles.isEmpty()) {
                joined.add(line);
            } else {
                above.clear();
                joined.add(new Line(titles));
            }
        }
        return joined;
    }

    /** Whether each cell only names a load or a stage. */
    private static boolean isOfCases(Line line) {
        return line.cells().size() > 1
                && line.cells().stream()
                        .allMatch(cell -> cell.bold() && cell.text().length() < 25)
                && line.cells().stream()
                        .map(cell -> Label.of(cell.text()))
                        .allMatch(label ->
                                label.isKnown() && (label.load > 0 || (label.stage != null && label.item == null)));
    }

    /** Titles that are as tall as both tiers may be printed on a line of their own between them. */
    private static int tiersAbove(List<Line> above, Line lower) {
        int tiers = 0;
        while (tiers < Math.min(2, above.size())) {
            Line line = above.get(above.size() - 1 - tiers);
            if (!line.isJustAbove(lower, MOST_PITCH)
                    || line.figures() > 0
                    || !line.cells().stream()
                            .allMatch(cell ->
                                    cell.bold() && cell.size() == lower.first().size())) {
                break;
            }
            tiers++;
        }
        return tiers;
    }

    /** The cases begin again under each upper title. Empty if the tiers do not fit together so. */
    private static List<Phrase> titles(List<Line> above, Line lower) {
        List<Phrase> upper = new ArrayList<>(
                above.stream().flatMap(line -> line.cells().stream()).toList());
        List<Phrase> cases = lower.cells();
        List<Phrase> titles = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= cases.size() && upper.size() > 1; end++) {
            if (end == cases.size() || cases.get(end).text().equals(cases.get(0).text())) {
                Phrase span = Phrase.join(cases.subList(start, end));
                List<Phrase> over =
                        upper.stream().filter(title -> title.overlap(span) > 0).toList();
                if (over.size() != 1) {
                    return List.of();
                }
                upper.remove(over.get(0));
                cases.subList(start, end)
                        .forEach(one -> titles.add(one.meaning(over.get(0).text() + " " + one.text())));
                start = end;
            }
        }
        return start < cases.size()
                ? List.of()
                : Stream.concat(upper.stream(), titles.stream())
                        .sorted(Comparator.comparingDouble(Phrase::left))
                        .toList();
    }
}
