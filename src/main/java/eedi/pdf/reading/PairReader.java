package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.intake.text.Words;
import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads lines of labels, each with its value beside it, or with one value in each of several columns. */
final class PairReader {
    private static final int SYMBOL_LENGTH = 4;

    private final Statements statements;
    private final TableHeading heading;
    private final LabelStem stem = new LabelStem();
    private Label rowGroup = Label.EMPTY;
    private final ListedEngine engine = new ListedEngine();
    private float rowGroupRight;

    PairReader(Statements statements, TableHeading heading) {
        this.heading = heading;
        this.statements = statements;
    }

    /** Whether the line was one of labels and values. */
    boolean read(Line line) {
        if (heading.take(line)) {
            // "Load" beside "75% MCR" is a heading for the rows below, and may explain the row above.
            if (line.cells().size() == 2 && heading.label(line.first()).is(SeparateLoads.LOAD)) {
                statements.take(heading.label(line.first()), line.cells().get(1));
            }
            return true;
        }
        int before = statements.all.size();
        if (line.cells().size() == 1 && line.text().length() > 60) {
            heading.end();
        }
        if (!heading.hasItems() || !RecordReader.read(line, heading, statements)) {
            List<Phrase> cells = TrailingWords.explained(stem.completed(Cells.of(line)), heading);
            pairs(cells);
            if (statements.all.size() == before && cells.size() > 1 && cells.size() < 5) {
                statements.passOver(heading.label(cells.get(0)), cells);
                return false;
            }
        }
        return statements.all.size() > before;
    }

    void endSection() {
        engine.end();
    }

    private void pairs(List<Phrase> cells) {
        if (cells.size() > 1) {
            if (engine.isOfOtherEquipment(heading.label(cells.get(0)), cells.get(1))) {
                return;
            }
            if (cells.size() == 2 && MachineCell.read(heading.label(cells.get(0)), cells.get(1), statements)) {
                return;
            }
            engine.follow(heading.label(cells.get(0)), cells, statements);
        }
        if (!cells.isEmpty() && cells.get(0).left() < rowGroupRight) {
            rowGroup = Label.EMPTY;
        }
        Label prefix = rowGroup;
        int at = 0;
        while (at < cells.size() - 1) {
            Phrase cell = cells.get(at);
            Label label = heading.label(cell);
            Label next = heading.label(cells.get(at + 1));
            boolean isLabel = label.unknownWords <= label.unknownWordsBorne()
                    && (label.load > 0 || Figures.printed(cell.text()) == null);
            int end = at + 1;
            // In "Gas mode at 75% MCR", the rating only says what the load is a share of.
            if (label.is("power") && label.load > 0 && !label.mode.isEmpty()) {
                label = label.copy();
                label.item = null;
            }
            if (label.item == null
                    && !label.mode.isEmpty()
                    && at == cells.size() - 2
                    && next.item == null
                    && !next.fuel.isEmpty()
                    && next.isKnown()) {
                label = label.copy();
                label.item = Lexicon.item("fuel");
            }
            if (isLabel
                    && !heading.citesSource(cells, at + 1)
                    && (next.item != null || (label.part == Part.TANK && label.item == null && !next.fuel.isEmpty()))
                    && next.isKnown()
                    && !cells.get(at + 1).isFigure()
                    && at + 2 < cells.size()
                    && (label.item == null
                            || label.item.equals(next.item)
                            || (label.vague
                                    && next.item != null
                                    && next.item.field().startsWith("/declared")))) {
                prefix = label.within(prefix);
                if (at == 0 && label.item == null && (label.part.isMachine() || !label.mode.isEmpty())) {
                    rowGroup = label;
                    rowGroupRight = cell.right();
                }
            } else if (isLabel) {
                boolean ofEngine = label.item != null && !label.item.field().startsWith("/");
                end = values(label.within(prefix).within(ofEngine ? engine.label() : Label.EMPTY), cells, at);
                if (label.item == null
                        && !label.isKnown()
                        && at == cells.size() - 2
                        && heading.qualifiedColumns() == 0) {
                    TellingValues.read(statements, label.within(prefix), cells.get(at + 1));
                }
                prefix = rowGroup;
            } else if (at > 0 || !cell.isFigure()) {
                statements.doubt(label, cells.get(at + 1));
                if (at == cells.size() - 2 && heading.qualifiedColumns() == 0) {
                    TellingValues.read(statements, label.within(prefix), cells.get(at + 1));
                }
                // What follows an unknown label is its symbol or its value.
                prefix = Label.EMPTY.copy();
                prefix.vetoed = label.vetoed && !cells.get(at + 1).isFigure() && at == 0 && cells.size() < 4;
            }
            at = end;
        }
    }

    /** Reads the cells that follow a label, and gives the place of the first that is not its own. */
    private int values(Label given, List<Phrase> cells, int labelAt) {
        Label label = given.copy();
        boolean number = label.item == null || label.item.isNumber();
        List<Phrase> values = new ArrayList<>();
        int at = labelAt + 1;
        for (; at < cells.size(); at++) {
            Phrase cell = cells.get(at);
            // T is the draught's symbol.
            Unit unit = label.is("/ship/draughtM") && cell.text().equals("T") ? null : Unit.alone(cell.text());
            if (values.isEmpty()
                    && (heading.isNoUnit(cells, at) || (unit == null && number && heading.citesSource(cells, at)))) {
                continue;
            }
            if (at == labelAt + 1
                    && at + 1 < cells.size()
                    && unit == null
                    && cell.text().length() > SYMBOL_LENGTH
                    && Figures.printed(cell.text()) == null
                    && describes(cell, label)) {
                label.text += label.is("volumeM3") ? ", " + cell.text() : "";
            } else if (unit != null
                    && (values.isEmpty()
                            || (label.unit == null
                                    && !(isNextLabel(cells, at)
                                            && cells.get(at + 1).isFigure())))) {
                label.unit = unit;
            } else if (number
                    ? isNumberOrBlank(label, cell)
                    : values.size() < Math.max(1, heading.qualifiedColumns()) && !isNextLabel(cells, at)) {
                values.add(cell);
            } else if (!values.isEmpty() || !number || cell.text().length() > SYMBOL_LENGTH) {
                break;
            }
        }
        assign(label, cells, labelAt, values);
        return at;
    }

    /** A table of symbols explains each in words, before its value. */
    private boolean describes(Phrase cell, Label symbol) {
        Label words = heading.label(cell);
        boolean result = symbol.item != null
                && symbol.item.field().endsWith("Eedi")
                && !words.is("/declared/referenceLine")
                && !words.text.contains("EEDI");
        return (result || Lexicon.meaning("symbol", symbol.text).isPresent())
                && (!words.vetoed || cell.text().matches(".* [+x×] .*"))
                && words.part != Part.FOREIGN
                && (words.stage == null || words.vagueStage);
    }

    private static boolean isNumberOrBlank(Label label, Phrase cell) {
        return Figures.printed(cell.text()) != null
                || Choices.isNothing(cell.text())
                || (label.is("count")
                        && NumberReader.NUMBERED_COUNT.matcher(cell.text()).matches())
                || (label.is("count") && ChoiceReader.isSetsOfModel(cell.text()))
                || NumberReader.PLUS_PILOT.matcher(cell.text()).find()
                || cell.split(NumberReader.NEXT_CASE).size() > 1
                || (cell.text().matches("\\d.*%.*")
                        && !cell.text().matches("[\\d.,]+ ?% of .*")
                        && !Label.of(cell.text()).partLoaded)
                || ((label.item == null || label.is("count"))
                        && Statements.count(cell.text().split("[ (]", -1)[0]) > 0);
    }

    private boolean isNextLabel(List<Phrase> cells, int at) {
        Label label = heading.label(cells.get(at));
        return at + 1 < cells.size()
                && label.item != null
                && label.isKnown()
                && !label.is("/ship/csr")
                && !label.is("/ship/chemicalTanker")
                && !label.is("/ship/builder")
                && !label.is("/ship/owner");
    }

    private void assign(Label label, List<Phrase> cells, int labelAt, List<Phrase> values) {
        List<Phrase> figures =
                values.stream().filter(cell -> !Choices.isNothing(cell.text())).toList();
        int before = statements.all.size();
        boolean passedOver = false;
        for (Phrase value : values) {
            Label column = heading.column(cells, labelAt, values, value).copy();
            // The row "EEDI" and the column "Attained" make one label.
            Label crossed =
                    label.item == null && column.item == null ? Label.of(column.text + " " + label.text) : label;
            if (label.item == null && crossed.namesNumber() && !crossed.vague && !crossed.qualifies()) {
                statements.take(crossed.within(label), value);
                continue;
            }
            column.item = null;
            // Under "Main engine (at 75%)", the load is that of the engine's SFC.
            if (column.part.isEngine() && (label.is("count") || (label.is("power") && label.text.contains("MCR")))) {
                column.load = 0;
            }
            if (values.size() == 1 && heading.spansStages(label, value)) {
                column.stage = null;
            }
            if (column.part == Part.TRIAL && column.stage == null) {
                column.stage = Stage.FINAL;
                column.vagueStage = true;
            }
            if (TableHeading.tellsApart(column) && !column.qualifies()) {
                column.units = Set.of(Words.key(column.text));
            }
            boolean foreign = Lexicon.meaning("column", column.text)
                            .filter("foreign"::equals)
                            .isPresent()
                    || heading.isOfAnotherShip(column);
            boolean told = column.qualifies() || column.vetoed || isKnownValueColumn(column);
            if (!foreign
                    && !TableHeading.isRemarks(column)
                    && (told || figures.size() == 1 || standsAlone(value, figures, label))) {
                Label both = Titles.forEngine(label, column).within(told ? column : Label.EMPTY);
                both.unit = both.unit == null
                                && label.load > 0
                                && !heading.columns().isEmpty()
                        ? heading.columns().get(0).unit
                        : both.unit;
                both.clause = label.text;
                both.vague |= label.is("power") && column.load > 0;
                both.load = heading.load(both);
                // A column's machine is nearer to the figure than a row's "Generator output".
                both.part = column.part.isMachine() && label.part != Part.GENERATOR && label.part != Part.OTHER
                        ? column.part
                        : both.part;
                if (!statements.take(both, value)) {
                    statements.doubt(both, value);
                }
            } else {
                passedOver |= !foreign
                        && !column.isKnown()
                        && !TableHeading.isRemarks(column)
                        && value.isFigure()
                        && !isInOtherUnit(value, label)
                        && !value.text().equals(values.get(0).text());
            }
        }
        if (passedOver) {
            statements.confineToDesign(before);
        }
    }

    private static boolean isKnownValueColumn(Label column) {
        return !column.text.isEmpty() && column.isKnown();
    }

    /** Of several figures under no heading, one counts only if the others are in other units. */
    private static boolean standsAlone(Phrase value, List<Phrase> figures, Label label) {
        return figures.stream().allMatch(other -> other.equals(value) || isInOtherUnit(other, label));
    }

    private static boolean isInOtherUnit(Phrase figure, Label label) {
        Figures.Printed printed = Figures.printed(figure.text());
        return printed != null
                && printed.unit() != null
                && label.item != null
                && !printed.unit().fits(label.item);
    }
}
