package eedi.intake.powertable;

import eedi.intake.table.Cell;
import eedi.intake.table.CellNumbers;
import eedi.intake.table.Row;
import eedi.intake.table.Sheet;
import eedi.intake.text.Misread;
import eedi.intake.text.Phrase;
import eedi.intake.text.Words;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row of a power table: its figures, and which of its cells are filled. */
final class LoadLine {

    final Layout layout;
    final Row row;
    final Phrase<Term> phrase;
    final LineWording wording;
    private final List<String> words;
    private final CellNumbers numbers;
    private final Map<LoadColumn, Double> figures = new EnumMap<>(LoadColumn.class);
    private final Map<LoadColumn, String> misread = new EnumMap<>(LoadColumn.class);

    LoadLine(Layout layout, Row row, CellNumbers numbers, Map<LoadColumn, CellNumbers.Scale> scales) {
        this.layout = layout;
        this.row = row;
        this.numbers = numbers;
        // The notes of a load say nothing of what the row is; a total may be named in any column.
        int notes = row.texts().size() > 1
                        && hasFigure(LoadColumn.FIGURES)
                        && !cell(LoadColumn.DESCRIPTION).isEmpty()
                ? layout.index(LoadColumn.NOTES)
                : -1;
        words = IntStream.range(0, row.cells().size())
                .filter(column -> column != notes)
                .mapToObj(row::cell)
                .filter(cell -> cell.isWords() && !cell.merged())
                .map(cell -> Words.printable(cell.text(), 200))
                .toList();
        phrase = Term.read(label());
        wording = new LineWording(this, words, phrase);
        scales.forEach((role, scale) -> {
            try {
                Optional.ofNullable(numbers.read(cell(role), scale)).ifPresent(value -> figures.put(role, value));
            } catch (Misread e) {
                misread.put(role, e.reason());
            }
        });
    }

    /** The row "1 2 3 …" that some forms print under their headings. */
    static boolean numbersTheColumns(Row row) {
        List<String> texts = row.texts();
        return texts.size() > 3
                && IntStream.range(0, texts.size())
                        .allMatch(i -> Words.key(texts.get(i)).equals(String.valueOf(i + 1)));
    }

    Sheet.Name sheet() {
        return layout.block().sheet().name();
    }

    /** The row as a mapping names it. */
    String reference() {
        return sheet().row(row.index());
    }

    String place(LoadColumn role) {
        return sheet().cell(row.index(), Math.max(0, layout.index(role)));
    }

    Cell cell(LoadColumn role) {
        return row.cell(layout.index(role));
    }

    String label() {
        return String.join(" ", words);
    }

    /** Its words as a message shows them. */
    String quoted() {
        return words.isEmpty() ? "Row " + row.number() : Words.quote(label());
    }

    CellNumbers numbers() {
        return numbers;
    }

    /** Empty too where the cell cannot be read, which is refused later if the row is taken. */
    OptionalDouble figure(LoadColumn role) {
        Double value = figures.get(role);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    Map<LoadColumn, String> misread() {
        return misread;
    }

    /** Whether the row runs past the last heading, as when an unquoted comma has shifted its cells. */
    boolean overflows() {
        return row.cells().size() > layout.columns().size() && sheet().text().isEmpty();
    }

    boolean hasFigure(Set<LoadColumn> roles) {
        return roles.stream()
                .map(this::cell)
                .anyMatch(cell -> cell.kind() != Cell.Kind.TEXT || cell.isNumber() || startsWithDigit(cell));
    }

    private boolean startsWithDigit(Cell cell) {
        return !cell.isEmpty()
                && Character.isDigit(cell.text().charAt(0))
                && row.texts().size() > 1;
    }

    /** Whether it has a rating or a factor, as a load does. */
    boolean isRated() {
        return hasFigure(LoadColumn.RATINGS) || hasFigure(LoadColumn.FACTORS);
    }

    /** Whether it has a rating and also says how much of that is used, as only a load does. */
    boolean isWorked() {
        return hasFigure(LoadColumn.RATINGS) && hasFigure(LoadColumn.FACTORS);
    }

    boolean fillsOneCell() {
        return row.cells().stream().filter(c -> !c.isEmpty() && !c.merged()).count() == 1;
    }

    boolean hasWordsForFigures() {
        return LoadColumn.FIGURES.stream().anyMatch(role -> cell(role).isWords());
    }

    /** Blank, as against marked "n.a.". */
    boolean leavesPowersBlank() {
        return LoadColumn.POWERS.stream().allMatch(role -> cell(role).isEmpty());
    }

    boolean hasTag() {
        return !cell(LoadColumn.TAG).isNothing()
                && GroupName.of(cell(LoadColumn.TAG).text()).isEmpty();
    }

    /** Whether it leaves empty a figure or the description that the other row gives. */
    boolean isBarerThan(LoadLine other) {
        return Stream.concat(LoadColumn.FIGURES.stream(), Stream.of(LoadColumn.DESCRIPTION))
                .anyMatch(role -> cell(role).isNothing() && !other.cell(role).isNothing());
    }

    /** The load that the row states, in one column or split by kind. */
    OptionalDouble demand() {
        double[] byKind = Stream.of(LoadKind.values())
                .flatMapToDouble(kind -> figure(kind.column()).stream())
                .toArray();
        return byKind.length == 0
                ? figure(LoadColumn.LOAD)
                : OptionalDouble.of(Arrays.stream(byKind).sum());
    }

    /** Roughly what the row adds to the sum that a subtotal would state. The rules work out the true load. */
    double roughLoad() {
        if (demand().isPresent()
                || (layout.hasAny(LoadColumn.DEMANDS) && !hasFigure(LoadColumn.FACTORS) && !layout.isImoForm())) {
            return demand().orElse(0);
        }
        double use = figure(LoadColumn.KU)
                .orElseGet(() -> figure(LoadColumn.KL).orElse(1)
                        * figure(LoadColumn.KD).orElse(1)
                        * figure(LoadColumn.KT).orElse(1));
        return roughRating()
                * use
                * figure(LoadColumn.RUNNING).orElse(figure(LoadColumn.QUANTITY).orElse(1));
    }

    double roughRating() {
        return figure(LoadColumn.RATED)
                .orElseGet(() -> figure(LoadColumn.MECHANICAL)
                                .orElse(figure(LoadColumn.MOTOR).orElse(0))
                        / figure(LoadColumn.EFFICIENCY).orElse(1));
    }

    static boolean near(double stated, double sum) {
        return Math.abs(stated - sum) <= 0.02 * sum + 0.1;
    }
}
