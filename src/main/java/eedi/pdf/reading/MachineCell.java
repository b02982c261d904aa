package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** One cell may describe a machine in full, "Daito 6DK-20, 800 kW", or give several sizes, "2 x 800 kW + 1 x 600 kW". */
final class MachineCell {
    private static final Pattern NEXT_SIZE = Pattern.compile("(?<=kW)(?: \\+|,| and|;) (?=\\d ?[x×] )");
    private static final Pattern BEFORE_RATING = Pattern.compile(", (?=\\d[^,]*(,\\d{3})? ?kW)");

    private MachineCell() {}

    /** Whether the cell was of either kind. */
    static boolean read(Label label, Phrase cell, Statements statements) {
        if (!label.isKnown() || !cell.text().contains("kW")) {
            return false;
        }
        List<Phrase> sizes = cell.split(NEXT_SIZE);
        if (sizes.size() > 1
                && (label.item == null || label.is("power"))
                && sizes.stream().allMatch(size -> size.text().matches("\\d ?[x×] [\\d., ]+kW"))) {
            for (Phrase size : sizes) {
                Label one = label.copy();
                one.units = Set.of(size.text());
                statements.numbers().read(one, size);
            }
            return true;
        }
        List<Phrase> halves = cell.split(BEFORE_RATING);
        boolean named = label.is("model")
                || (label.item == null && (!label.units.isEmpty() || label.text.matches("(?i)prime mover")));
        if (!named
                || halves.size() != 2
                || !statements.context().part.isEngine()
                || Figures.printed(halves.get(1).text()) == null
                || !Designation.read(statements, label, halves.get(0))) {
            return false;
        }
        Label rating = label.copy();
        rating.item = Lexicon.item("power");
        rating.vague = true;
        statements.numbers().read(rating, halves.get(1));
        return true;
    }
}
