package eedi.pdf.reading;

import eedi.pdf.layout.Line;
import java.util.List;

/** P_AE as worked out from the engines' power is the yard's result only where the file has no power table. */
final class FormulaLoad {
    static final String LABEL = "PAE (by the formula)";

    private FormulaLoad() {}

    static List<Statement> settled(List<Statement> all, List<Line> lines, List<Series> series) {
        List<Statement> others = all.stream()
                .filter(one -> !one.place().text().startsWith(LABEL))
                .toList();
        boolean overruled = others.size() < all.size()
                && (series.stream().anyMatch(one -> one.pointer().equals(Series.LOADS))
                        || others.stream()
                                .anyMatch(one -> one.field().matches("/powerTable.*|/lngCargo.*|/declared/P_AE"))
                        || lines.stream()
                                .anyMatch(line ->
                                        Lexicon.meanings("part", line.text()).contains("power-table")));
        return overruled ? others : all;
    }
}
