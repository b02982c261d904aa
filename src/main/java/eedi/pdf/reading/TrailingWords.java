package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.stream.Stream;

/** Words that follow a row's figure, in a column of meanings or remarks, may say what the figure is. */
final class TrailingWords {
    private static final int LONGEST = 70;

    private TrailingWords() {}

    /** The row with those words in its label, where they name the item or tell its case from another. */
    static List<Phrase> explained(List<Phrase> row, TableHeading heading) {
        int last = row.size() - 1;
        int figure = last > 1 && Unit.alone(row.get(last - 1).text()) != null ? last - 2 : last - 1;
        if (figure < 0
                || figure > 2
                || !row.get(figure).isFigure()
                || row.get(last).text().length() > LONGEST
                || Figures.printed(row.get(last).text()) != null
                        && !row.get(last).text().contains("%")
                || row.subList(0, figure).stream().anyMatch(Phrase::isFigure)
                || heading.qualifiedColumns() > 0) {
            return row;
        }
        Label words = heading.label(row.get(last));
        Label first = figure == 0 ? Label.EMPTY : heading.label(row.get(0));
        List<Phrase> value = row.subList(figure, last);
        // With no label before it, a bare number is that of the row.
        boolean measured = value.size() > 1 || !row.get(figure).text().matches("[\\d.]+");
        if (words.namesNumber()
                && (figure == 0
                        ? measured
                        : heading.endsInMeanings() && (first.item == null || !first.isKnown()) && !first.vetoed)) {
            return Stream.concat(Stream.of(row.get(last)), value.stream()).toList();
        }
        if (figure == 0 || !tellsTheCase(first, words)) {
            return row;
        }
        Phrase whole = row.get(0).meaning(first.text + " (" + words.text + ")");
        return Stream.concat(Stream.of(whole), row.subList(1, last).stream()).toList();
    }

    private static boolean tellsTheCase(Label label, Label words) {
        if (label.item == null || !words.isKnown()) {
            return false;
        }
        if (label.is("sfc")) {
            return label.load == 0 && words.load > 0;
        }
        if (label.is("carbonFactor")) {
            return !words.fuel.isEmpty();
        }
        return Subject.OF_LOADING.contains(label.item.field())
                && !CurveKinds.namesLoading(label.text)
                && (words.text.matches("(?i)design")
                        || (CurveKinds.namesLoading(words.text)
                                && !Lexicon.meanings("curve", words.text).contains("eedi")));
    }
}
