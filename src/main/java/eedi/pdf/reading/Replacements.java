package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Keeps a design figure out of the final stage when a row there, which could not be read, has nearly the same one. */
final class Replacements {
    private static final Pattern MEASURED =
            Pattern.compile("/ship/(deadweightT|lightweightT|grossTonnage)|sfc/\\d+/gPerKwh");

    private Replacements() {}

    static void note(List<Phrase> row, Label label, Figures figures, List<Statement> all) {
        Unit ofRow = row.stream()
                .map(cell -> Unit.alone(cell.text()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(label.unit);
        List<Statement> designed = all.stream()
                .filter(one -> one.stage() != Stage.FINAL
                        && MEASURED.matcher(one.field()).matches())
                .toList();
        for (Statement design : designed) {
            Lexicon.Item item = Lexicon.item(design.field().startsWith("/") ? design.field() : "sfc");
            if ((label.item == null || item.equals(label.item))
                    && row.stream()
                            .filter(cell -> ofRow != null
                                    || label.item != null
                                    || cell.text().matches(".*\\p{L}"))
                            .map(cell -> figures.cell(cell, ofRow, item))
                            .anyMatch(value ->
                                    value != null && !value.agrees(design.value()) && value.isNear(design.value()))) {
                all.add(design.replaced());
            }
        }
    }
}
