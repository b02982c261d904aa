package eedi.pdf.reading;

import eedi.pdf.layout.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A form may print each value on the line under its label. */
final class StackedPairs {
    private static final Pattern NAME = Pattern.compile("([\\p{Lu}\\d&]\\S* ?){1,7}");
    private static final int LONGEST_VALUE = 60;
    private static final int LONGEST_LABEL = 90;

    private StackedPairs() {}

    /** The lines, with each such value beside its label. */
    static List<Line> joined(List<Line> lines) {
        List<Line> joined = new ArrayList<>();
        for (Line line : lines) {
            Line above = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (above != null
                    && above.cells().size() == 1
                    && line.cells().size() == 1
                    && above.isJustAbove(line, 2.5)
                    && isPair(above.text(), line.text())) {
                joined.set(joined.size() - 1, new Line(List.of(above.first(), line.first())));
            } else {
                joined.add(line);
            }
        }
        return joined;
    }

    private static boolean isPair(String name, String value) {
        if (value.length() > LONGEST_VALUE
                || name.length() > LONGEST_LABEL
                || value.contains(":")
                || Character.isLowerCase(name.charAt(0))
                || name.matches(".*[:=] ?\\S.*")) {
            return false;
        }
        Label label = Label.of(name);
        if (label.item == null || !label.isKnown() || label.vague) {
            return false;
        }
        if (label.item.isNumber()) {
            // A bare number may be a mark on a graph's axis.
            Figures.Printed figure = Figures.printed(value);
            return figure != null
                    && (figure.unit() != null
                            ? figure.unit().fits(label.item)
                            : label.is("count") || label.item.unit().equals("GT"));
        }
        // Under the heading "Shipyard" there may stand a department.
        if (label.item.field().matches("/ship/(builder|owner)")
                && !name.matches(".*[:?]")
                && Lexicon.meanings("yard", value).isEmpty()
                && Lexicon.terms(value, Set.of("company")).stream()
                        .allMatch(term -> term.senses().isEmpty())) {
            return false;
        }
        return label.item.field().matches("/ship/(name|builder|owner|portOfRegistry|hullNumber)|maker|model")
                ? NAME.matcher(value).matches() && !Label.of(value).isKnown() && !value.matches("\\d[\\d.]* .*")
                : label.item.field().matches("/ship/(type|flag|iceClass|imoNumber|\\w+Date)")
                        && Choices.read(label.item.field(), value) != null;
    }
}
