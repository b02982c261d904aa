package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.regex.Pattern;

/** Reads a value that shows by itself what it is, beside a label that is not known. Any known label overrules it. */
final class TellingValues {
    private static final Pattern OF_FUEL =
            Pattern.compile("(?i)(?!.*(toler|allowance|add)).*(fuel|consum|\\bF\\.?O\\b|SFO?C).*");
    private static final Pattern OF_TYPE = Pattern.compile(
            "(?i)(?!.*\\b(other|also|additional|further|second|compar|typical)).*\\b(ship|vessel|type|kind|class|categor|purpose|employ|use).*");
    private static final int MOST_UNKNOWN = 3;

    private TellingValues() {}

    static void read(Statements statements, Label unknown, Phrase cell) {
        if (unknown.vetoed || unknown.unknownWords > MOST_UNKNOWN) {
            return;
        }
        Label label = unknown.copy();
        label.vague = true;
        label.unknownWords = 1;
        Figures.Printed printed = Figures.printed(cell.text());
        Unit unit = printed == null || printed.unit() == null ? label.unit : printed.unit();
        if (unit != null && unit.base().equals("g/kWh")) {
            if (label.load > 0 && OF_FUEL.matcher(label.text).matches()) {
                label.item = Lexicon.item("sfc");
                statements.take(label, cell);
            }
        } else if (printed != null && isRating(printed, label, statements.context())) {
            label.item = Lexicon.item("power");
            statements.take(label, cell);
        } else if (cell.text().matches("IMO ?\\d{7}") && label.part == Part.NONE) {
            label.unknownWords = 0;
            label.item = Lexicon.item("/ship/imoNumber");
            statements.take(label, cell);
        } else if (printed == null
                && label.part == Part.NONE
                && statements.context().part == Part.NONE
                && OF_TYPE.matcher(label.text).matches()
                && statements.all.stream().noneMatch(one -> one.field().equals("/ship/type"))
                && Choices.shipType(cell.text()) != null) {
            label.item = Lexicon.item("/ship/type");
            statements.take(label, cell);
        }
    }

    /** In a machine's section, "2 x 4,500 kW" or "9,000 kW at 105 rpm" is its rating. */
    private static boolean isRating(Figures.Printed figure, Label label, Label context) {
        return figure.unit() != null
                && figure.unit().base().equals("kW")
                && context.part.isMachine()
                && context.part.isRatedByPower()
                && label.part == Part.NONE
                && label.load == 0
                && !Headings.isAccessory(label.text)
                && (label.item == null || label.is("power"))
                && (figure.times() > 0
                        || (context.part.isEngine() && figure.rest().contains("rpm")));
    }
}
