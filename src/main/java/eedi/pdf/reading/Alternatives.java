package eedi.pdf.reading;

import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spells out a row that gives several cases of one item, as "SFC at 50 / 75%" beside "172 / 168 g/kWh" does. */
final class Alternatives {
    private static final String NEXT = " ?/ ?|; |, | and ";
    private static final Pattern NEXT_VALUE = Pattern.compile("(?<=\\d)/(?=\\d)| / |; |, | and ");
    private static final Pattern NEXT_IN_ROW = Pattern.compile(" / |; |, ");
    private static final Pattern TITLES =
            Pattern.compile("[\\p{L} ]{1,20}[(\\[](kn|kts?|knots)[)\\]]( [\\p{L} .,]{1,30}[(\\[]kW[)\\]])+");
    private static final Pattern NEXT_TITLE = Pattern.compile("(?<=[)\\]]) ");
    private static final Pattern LOADS =
            Pattern.compile("(?<![\\d.,])((?:\\d{2,3} ?%?(?:" + NEXT + ")){1,5}\\d{2,3}) ?%");
    private static final Pattern IN_BRACKETS = Pattern.compile("\\(([^()/]{1,30}(?:/[^()/]{1,30}){1,2})\\)");
    private static final Pattern SINGLE_WORDS = Pattern.compile("([\\p{L}.]{2,20}(?: / [\\p{L}.]{2,20}){1,2})");
    private static final Pattern LOAD_FIRST =
            Pattern.compile("(?i)(?:at )?(\\d{2,3} ?%)(?: load| S?MCR)? ?[:=] ?(\\d[\\d.,]*\\d(?: ?[gk]\\S+)?)");
    private static final Pattern NAME_FIRST =
            Pattern.compile("([\\p{L} -]{3,24}):? (\\d[\\d.,]*\\d(?: ?[\\p{L}/]{1,6})?)");
    private static final Pattern NUMBERING = Pattern.compile("([A-Z]\\.?)?\\d{1,2}(\\.\\d{1,2})*[.)]?");
    private static final int LONGEST = 160;

    private Alternatives() {}

    /** The line with a list such as "25 / 50 / 75" as cells, so that the next line's figures stand under them. */
    static Line spread(Line line) {
        if (line.cells().size() == 1 && TITLES.matcher(line.text()).matches()) {
            return new Line(line.first().split(NEXT_TITLE));
        }
        if (line.cells().size() != 2 || line.cells().get(1).text().length() > LONGEST) {
            return line;
        }
        List<Phrase> values = line.cells().get(1).split(NEXT_IN_ROW);
        return values.size() > 2
                        && values.stream().allMatch(Phrase::isFigure)
                        && Unit.inLabel(line.first().text()) != null
                        && of(line.cells()).isEmpty()
                ? new Line(
                        Stream.concat(Stream.of(line.first()), values.stream()).toList())
                : line;
    }

    /** A label and a value for each case, or nothing if the row is no such list. */
    static List<Phrase> of(List<Phrase> row) {
        List<Phrase> units =
                row.stream().filter(cell -> Unit.alone(cell.text()) != null).toList();
        List<Phrase> cells = row.stream()
                .skip(row.size() > 2 && NUMBERING.matcher(row.get(0).text()).matches() ? 1 : 0)
                .filter(cell -> !units.contains(cell))
                .toList();
        if (cells.size() != 2
                || units.size() > 1
                || cells.stream().anyMatch(cell -> cell.text().length() > LONGEST)) {
            return List.of();
        }
        Phrase label = cells.get(0);
        List<Phrase> values = cells.get(1).split(NEXT_VALUE);
        if (values.size() < 2) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        List<Phrase> figures = new ArrayList<>();
        for (Phrase value : values) {
            Matcher load = LOAD_FIRST.matcher(value.text());
            if (load.matches()) {
                names.add(label.text() + " at " + load.group(1));
                figures.add(value.slice(load.start(2), load.end(2)));
            }
        }
        for (Phrase value : figures.isEmpty() ? values : List.<Phrase>of()) {
            Matcher named = NAME_FIRST.matcher(value.text());
            if (named.matches()) {
                names.add(label.text() + ", " + named.group(1));
                figures.add(value.slice(named.start(2), named.end(2)));
            }
        }
        if (figures.size() == values.size()
                && !areCases(names.stream().map(Label::of).toList())
                && !names.get(0).endsWith("%")) {
            return List.of();
        }
        return figures.size() == values.size()
                ? pairs(label, names, figures, units)
                : pairs(label, names(label.text(), values.size()), values, units);
    }

    private static List<Phrase> pairs(Phrase label, List<String> names, List<Phrase> values, List<Phrase> units) {
        Figures.Printed last = Figures.printed(values.get(values.size() - 1).text());
        if (names.isEmpty() || last == null || !values.stream().allMatch(Phrase::isFigure)) {
            return List.of();
        }
        String unit = last.unit() != null
                ? last.unit().printed()
                : units.isEmpty() ? "" : units.get(0).text();
        List<Phrase> pairs = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Phrase value = values.get(i);
            pairs.add(label.meaning(names.get(i)));
            pairs.add(value.text().matches(".*\\d") ? value.meaning((value.text() + " " + unit).strip()) : value);
        }
        return pairs;
    }

    /** The label once for each case. The cases must share one item, and each must be plainly another. */
    private static List<String> names(String label, int count) {
        for (Pattern list : List.of(LOADS, IN_BRACKETS, SINGLE_WORDS)) {
            Matcher found = list.matcher(label);
            while (found.find()) {
                String before = label.substring(0, found.start(1));
                String after = label.substring(found.end(1));
                boolean loads = list.equals(LOADS);
                List<String> names = Arrays.stream(found.group(1).split(loads ? NEXT : "/", -1))
                        .map(word -> before + word.replace("%", "").strip() + after)
                        .toList();
                // In "Design draught / deadweight", the first word may hold for both.
                boolean items =
                        Lexicon.meanings("item", found.group(1)).stream().anyMatch(item -> item.startsWith("/ship"));
                if (!items
                        && names.size() == count
                        && areCases(names.stream().map(Label::of).toList())) {
                    return names;
                }
            }
        }
        return List.of();
    }

    private static boolean areCases(List<Label> labels) {
        List<Label> meant = labels.stream().filter(label -> !label.vetoed).toList();
        return !meant.isEmpty()
                && meant.stream()
                        .allMatch(label ->
                                label.namesNumber() && !label.unknownAside && (label.others == 0 || label.load > 0))
                && (meant.stream().map(label -> label.item).distinct().count() == 1
                        || meant.stream().allMatch(label -> label.text.contains("EEDI")))
                && meant.stream()
                                .map(label ->
                                        Arrays.asList(label.item, label.part, label.stage, label.mode, label.load))
                                .distinct()
                                .count()
                        == meant.size();
    }
}
