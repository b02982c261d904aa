package eedi.pdf.reading;

import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes cells apart into the labels and values that they hold. */
final class Cells {
    private static final Pattern SEPARATOR =
            Pattern.compile("(?:(?<!\\d):|:(?!\\d))(?![^(]{0,30}\\))|\\.{3,}|(?:\\. ){3,}|_{3,}|\\|");
    private static final Pattern DASH = Pattern.compile("(?<=^[^:]{1,80}) [-–—] ");
    private static final Pattern NEXT_PAIR = Pattern.compile(
            "(?:[;,<≤]|(?<=\\d ?\\p{L}{0,5}) /|(?<=\\d ?\\p{L}{0,5}) and) (?<=[:=][^:=]{1,120})(?=\\p{L}[^:=;,]{1,40}[:=])(?![^(]{0,40}\\))|, (?=CF ?=)");
    private static final Pattern WORKING =
            Pattern.compile(".*([<>≤≥]|\\b\\p{Ll}{5,}|[\\w)&&[^x]] \\p{Lu}\\w* ?(=|$)).*");

    private static final Pattern JOINT = Pattern.compile(" [xX×/] (?![^(]*\\))");
    private static final Pattern TIGHT_JOINT = Pattern.compile("(?<=\\p{L}[\\p{L}.])/(?=\\p{L}{2})(?![^(]*\\))");
    private static final Pattern AFTER_NO =
            Pattern.compile("(?<=^[\\p{L} ]{2,20} (?i:no)\\.) (?=\\S*\\d{3}\\S*$)|(?<=^Category) (?=[BC]-?[12]$)");

    private static final Pattern UNPARTED = Pattern.compile("(?=.*\\d)\\p{Lu}[^:=]{4,110}[^.,;:=]");
    private static final Pattern VALUE_BEGINS = Pattern.compile(" (?=\\d|\\p{L}+ \\(\\d\\)|\\p{L}+ \\d\\d?, \\d{4}$)");

    private static final Pattern BRACKETED_EQUALS = Pattern.compile("=(?=[^()]{0,60}\\))");
    private static final Pattern OVER_EFFICIENCY = Pattern.compile("= ?[\\d., ]+(kW)? ?/ ?0[.,]\\d+ ?=[^=]*$");

    private static final Pattern SHARE_OF_MCR = Pattern.compile("= ?\\(?0[.,]0(25|5) ?[x×*·]");
    private static final Pattern DEFINED = Pattern.compile("([^=:(]{2,30}) = ([^=]*\\p{L}[^=]*)");

    private static final Pattern OVERALL =
            Pattern.compile("(?i)(L\\.?|length,? \\(?)(o\\.?a\\.?|over ?all)\\)?( \\(m\\))?");
    private static final Pattern DIMENSIONS =
            Pattern.compile("(?i)(?:main |principal )?dimensions,? \\(?(L[^()]+)\\)?");
    private static final Pattern BEFORE_RPM = Pattern.compile(" [x×/@] ");

    private Cells() {}

    /** The line's cells, with "label: value" and "label = working = value" taken apart. */
    static List<Phrase> of(Line line) {
        List<Phrase> cells = new ArrayList<>(Alternatives.of(line.cells()));
        if (!cells.isEmpty()) {
            return cells;
        }
        boolean formula =
                line.cells().stream().skip(1).anyMatch(cell -> cell.text().startsWith("="))
                        && line.cells().size() < 4
                        && !(line.first().text().contains("=")
                                && line.cells().get(1).text().matches("\\p{L}+"));
        for (Phrase whole : formula ? List.of(Phrase.join(line.cells())) : line.cells()) {
            if ((whole.isFigure() && !whole.text().contains(".."))
                    || (NumberReader.WITH_EFFICIENCY.matcher(whole.text()).find()
                            && Figures.printed(whole.text()) != null)) {
                cells.add(whole);
                continue;
            }
            Matcher defined = DEFINED.matcher(whole.text());
            if (!formula
                    && defined.matches()
                    && Figures.printed(defined.group(2)) == null
                    && isBeforeLastFigure(whole, line)) {
                boolean byFormula = Label.of(defined.group(1)).is("/declared/P_AE")
                        && defined.group(2).contains("MCR");
                cells.add(byFormula ? whole.meaning(FormulaLoad.LABEL) : whole.slice(0, defined.end(1)));
                continue;
            }
            if (AFTER_NO.matcher(whole.text()).find()) {
                cells.addAll(whole.split(AFTER_NO));
                continue;
            }
            for (Phrase pair : RunOnPairs.of(whole).stream()
                    .flatMap(one -> one.split(NEXT_PAIR).stream())
                    .toList()) {
                String text = BRACKETED_EQUALS.matcher(pair.text()).replaceAll(" ");
                int first = text.replace(':', '=').indexOf('=');
                int last = text.lastIndexOf('=');
                // A file works P_AE out by the formula as well, before it takes the power table's.
                if (last > first
                        && Label.of(text.substring(0, first)).is("/declared/P_AE")
                        && !OVER_EFFICIENCY.matcher(text).find()) {
                    if (SHARE_OF_MCR.matcher(text).region(first, last).lookingAt()) {
                        cells.add(pair.meaning(FormulaLoad.LABEL));
                        cells.add(pair.slice(last + 1, text.length()));
                    }
                } else if (last >= 0
                        && !WORKING.matcher(text.substring(first, last)).matches()) {
                    Stream.of(pair.slice(0, first), pair.slice(last + 1, text.length()))
                            .filter(part -> !part.text().isEmpty())
                            .forEach(cells::add);
                } else {
                    List<Phrase> dashed = pair.split(DASH);
                    cells.addAll(
                            dashed.size() == 2
                                            && line.cells().size() < 3
                                            && Label.of(dashed.get(0).text()).item != null
                                    ? dashed
                                    : pair.split(SEPARATOR));
                }
            }
        }
        if (cells.stream().noneMatch(cell -> Figures.printed(cell.text()) != null)) {
            for (int i = 0; i < cells.size(); i++) {
                List<Phrase> pair = runTogether(cells.get(i));
                // After a label that takes words, as "Fuel" does, the words are its value.
                if (!pair.isEmpty()
                        && (i == 0 || Label.of(cells.get(i - 1).text()).namesNumber())) {
                    cells.remove(i);
                    cells.addAll(i, pair);
                    return cells;
                }
            }
        }
        List<Phrase> spelt = speltOut(cells);
        // Two pairs side by side.
        return cells.size() == 4 && spelt.equals(cells)
                ? Stream.concat(speltOut(cells.subList(0, 2)).stream(), speltOut(cells.subList(2, 4)).stream())
                        .toList()
                : spelt;
    }

    private static List<Phrase> speltOut(List<Phrase> cells) {
        List<Phrase> cases = Alternatives.of(cells);
        return cases.isEmpty() ? paired(cells) : cases;
    }

    private static boolean isBeforeLastFigure(Phrase cell, Line line) {
        int next = line.cells().indexOf(cell) + 1;
        return next < line.cells().size()
                && line.cells().get(next).isFigure()
                && line.cells().stream().skip(next + 1L).allMatch(rest -> Unit.alone(rest.text()) != null);
    }

    /** A label that fills its column leaves no gap before its value. Empty if the cell is no such pair. */
    static List<Phrase> runTogether(Phrase cell) {
        String text = cell.text();
        if (!UNPARTED.matcher(text).matches()) {
            return List.of();
        }
        Matcher value = VALUE_BEGINS.matcher(text);
        while (value.find()) {
            Phrase name = cell.slice(0, value.start());
            Phrase rest = cell.slice(value.end(), text.length());
            if (isPair(name.text(), rest.text())) {
                return List.of(name, rest);
            }
        }
        return List.of();
    }

    private static boolean isPair(String name, String value) {
        Figures.Printed printed = Figures.printed(value);
        boolean counted = value.matches("(?i)\\p{L}+ \\(\\d\\)( sets?)?|\\d( sets?)?");
        boolean dated = value.matches(".{4,14}\\d{4}|\\d{4}-\\d\\d-\\d\\d");
        if ((printed == null && !counted && !dated)
                || name.matches("(?i).*\\b(of|is|are|was|at|to|by)|The .*|.*[/x×+-]")) {
            return false;
        }
        Label label = Label.of(name);
        Lexicon.Item item = label.item;
        if (item == null || !label.isKnown()) {
            return false;
        }
        if (!item.isNumber()) {
            return dated && item.field().endsWith("Date");
        }
        return label.is("count")
                ? counted && !label.vague
                : printed != null
                        && printed.rest().length() < 20
                        && ((printed.unit() != null && !(printed.unit().base().equals("%") && label.is("sfc")))
                                || label.unit != null
                                || (label.is("sfc") && label.load > 0)
                                || item.unit().matches("index|GT"));
    }

    /** As in "Number / Fuel", where the vocabulary has no label for the two together. */
    private static boolean areTwoItems(List<Label> labels, Phrase whole) {
        return labels.stream()
                        .allMatch(label -> label.item != null && label.isKnown() && !label.is("/referenceSpeedKn"))
                && labels.stream().map(label -> label.item).distinct().count() == labels.size()
                && Label.of(whole.text()).others > 0;
    }

    /** In "190 x 32.2 x 18 m", the last unit is that of all three. */
    private static List<Phrase> inMetres(List<Phrase> values) {
        return values.size() > 1 && values.get(values.size() - 1).text().matches("[\\d.,]+ ?[mM]")
                ? values.stream()
                        .map(value -> value.text().matches("\\d{1,3}([.,]\\d{1,2})?")
                                ? value.meaning(value.text() + " m")
                                : value)
                        .toList()
                : values;
    }

    /** In "Lpp x B x D (m)", the unit is that of all three. */
    private static List<Phrase> withLastUnit(List<Phrase> names) {
        Unit unit = names.size() < 2
                ? null
                : Unit.inLabel(names.get(names.size() - 1).text());
        return names.stream()
                .map(name -> unit != null && unit.base().equals("m") && Unit.inLabel(name.text()) == null
                        ? name.meaning(name.text() + " (" + unit.printed() + ")")
                        : name)
                .toList();
    }

    /** "Lpp x breadth" beside "177 m x 30 m" is two pairs. A condition on one of them might hold for both. */
    private static List<Phrase> paired(List<Phrase> cells) {
        int last = cells.size() - 1;
        if (last == 1
                && LabelReader.WITH_RPM.matcher(cells.get(0).text()).find()
                && cells.get(1).text().matches("[\\d., ]+ [x×/@] [\\d.,]+")) {
            return List.of(cells.get(0), cells.get(1).split(BEFORE_RPM).get(0));
        }
        if (last < 1 || last > 2) {
            return cells;
        }
        Matcher listed = DIMENSIONS.matcher(cells.get(last - 1).text());
        if (listed.matches()) {
            return paired(List.of(cells.get(last - 1).slice(listed.start(1), listed.end(1)), cells.get(last)));
        }
        boolean tight = cells.get(last).text().contains(" / ")
                && TIGHT_JOINT.matcher(cells.get(last - 1).text()).find();
        // Beside the flag, "port" is no side of the ship.
        Phrase whole = cells.get(last - 1);
        whole = whole.text().matches("(?i)flag ?/ ?port") ? whole.meaning(whole.text() + " of registry") : whole;
        List<Phrase> names = withLastUnit(whole.split(tight ? TIGHT_JOINT : JOINT));
        List<Phrase> values = inMetres(cells.get(last).split(JOINT));
        List<Label> labels = names.stream().map(name -> Label.of(name.text())).toList();
        if (names.size() < 2
                || names.size() != values.size()
                || names.stream().anyMatch(Phrase::isFigure)
                || labels.stream()
                        .anyMatch(label ->
                                (label.vetoed && !OVERALL.matcher(label.text).matches()) || label.qualifies())
                || !(areTwoItems(labels, cells.get(last - 1))
                        || labels.stream()
                                .anyMatch(label ->
                                        label.item != null && label.item.field().matches("/ship/.*|/declared/.*")))) {
            return cells;
        }
        return IntStream.range(0, names.size())
                .filter(i -> labels.get(i).item != null)
                .boxed()
                .flatMap(i -> Stream.of(names.get(i), values.get(i)))
                .toList();
    }
}
