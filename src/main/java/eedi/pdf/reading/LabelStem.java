package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A first cell such as "Draught" that the cells beside it go on with, row by row: "design", "summer". */
final class LabelStem {
    private @Nullable Phrase stem;

    /** The row with its label made whole. */
    List<Phrase> completed(List<Phrase> row) {
        if (row.size() > 2 && goesOn(row.get(1)) && row.get(2).isFigure() && isOfShip(row.get(0), row.get(1))) {
            stem = row.get(0);
            return joined(row.get(0), row.subList(1, row.size()));
        }
        if (row.size() == 3 && isLoadOfSfc(row)) {
            return joined(row.get(0), row.subList(1, row.size()));
        }
        if (stem != null && row.size() > 1 && row.get(0).left() > stem.right() && goesOn(row.get(0))) {
            return joined(stem, row);
        }
        stem = null;
        return row;
    }

    /** As in "SFC", "75% MCR" and "170 g/kWh". */
    private static boolean isLoadOfSfc(List<Phrase> row) {
        if (!row.get(1).text().matches("(?i)(at |@ ?)?\\d{2,3} ?%( of)?( load| [SC]?MCR)?")
                || row.get(2).text().contains("%")) {
            return false;
        }
        Label label = Label.of(row.get(0).text());
        return label.is("sfc") && label.load == 0;
    }

    private static boolean goesOn(Phrase cell) {
        return cell.text()
                        .matches(
                                "\\p{Ll}{3}[\\p{L} .,()-]*|(?i:(at|on) [\\p{L} ]+|(design(ed)?|summer|scantling|ballast|overall|between perp\\S*|preliminary|final|as built|estimated)[\\p{L} .,()-]*)")
                && Unit.alone(cell.text()) == null;
    }

    private static boolean isOfShip(Phrase stem, Phrase rest) {
        Label label = Label.of(stem.text());
        return label.namesNumber()
                && label.item != null
                && label.item.field().matches("/ship.*|/referenceSpeedKn|.*Eedi")
                && (Label.of(rest.text()).isKnown()
                        || Label.of(stem.text() + " " + rest.text()).namesNumber());
    }

    private static List<Phrase> joined(Phrase stem, List<Phrase> row) {
        return Stream.concat(
                        Stream.of(row.get(0)
                                .meaning(stem.text() + " " + row.get(0).text())),
                        row.stream().skip(1))
                .toList();
    }
}
