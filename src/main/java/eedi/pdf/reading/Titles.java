package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a line of column titles from a row of labels and values, and what the titles mean beside each other. */
final class Titles {
    private Titles() {}

    /** @param first the first cell as a label, which may say more than it does as a title */
    static boolean areHeading(Line line, List<Label> titles, Label first) {
        List<Phrase> cells = line.cells();
        long named = titles.stream()
                .filter(title -> title.qualifies() && title.unknownWords <= 1 && (title.item == null || title.load > 0))
                .count();
        long items = titles.stream()
                .filter(title -> title.item != null && title.isKnown())
                .count();
        boolean adjacent = IntStream.range(1, cells.size())
                .anyMatch(i -> titles.get(i).namesNumber()
                        && titles.get(i - 1).isKnown()
                        && titles.get(i - 1).fuel.isEmpty());
        boolean plain = Character.isLetter(cells.get(0).text().charAt(0))
                && cells.get(0).text().length() > 2
                && (cells.size() > 2 ? titles.get(0) : first).item == null
                && titles.get(0).isKnown()
                && !titles.get(0).qualifies()
                && titles.get(0).fuel.isEmpty();
        boolean values = cells.stream()
                .anyMatch(cell -> Figures.printed(cell.text()) != null
                        && (Label.of(cell.text()).load == 0
                                || cell.text().matches("[\\d.,]+ ?[^%]{0,6}(\\(|@|at ).*")));
        values |= IntStream.range(1, cells.size()).anyMatch(i -> isOwnValue(titles.get(i - 1), cells.get(i)));
        values |= cells.size() == 2
                && titles.get(0).is("fuel")
                && !titles.get(1).fuel.isEmpty();
        boolean bold = cells.stream().allMatch(Phrase::bold);
        values |= cells.stream().anyMatch(cell -> cell.text().matches("\\S{1,8} ?= ?\\d.*"));
        values |= IntStream.range(1, cells.size())
                .anyMatch(i -> isNameAfterLabel(titles.get(i - 1), titles.get(i))
                        && !(bold && titles.get(i - 1).is("maker")));
        boolean words = line.figures() == 0 && !values;
        boolean qualifiers = named >= 2
                && !values
                && (titles.get(0).item == null
                        || line.figures() == 0
                        || titles.get(0).is("sfc"));
        return qualifiers
                || (words
                        && (adjacent
                                || plain
                                || (bold && cells.size() > 2 && items < 2)
                                || (bold && items == 0)
                                || (bold
                                        && titles.stream().allMatch(Label::isKnown)
                                        && titles.stream().anyMatch(title -> title.vetoed))
                                || (cells.size() > 2 && (items * 2 > cells.size() + 1 || (bold && items > 1)))));
    }

    /** Whether the line states something of the trial or the ship in words, as "Trial date" and a date do. */
    static boolean isPair(Line line) {
        if (line.cells().size() != 2) {
            return false;
        }
        Label label = Label.of(line.first().text());
        return label.item != null
                && label.isKnown()
                && !label.item.isNumber()
                && label.item.field().startsWith("/")
                && !line.cells().get(1).bold();
    }

    static List<Label> together(List<Label> titles) {
        return staged(withEngines(withConsumption(spanned(overValues(ofEachList(titles))))));
    }

    /** Of two lists side by side, each column "Value" belongs to the machine on its left. */
    private static List<Label> ofEachList(List<Label> titles) {
        boolean twoLists = titles.size() == 4
                && titles.get(1).text.equals(titles.get(3).text)
                && !titles.get(1).qualifies()
                && titles.get(0).part != titles.get(2).part;
        return twoLists ? List.of(titles.get(0), titles.get(0), titles.get(2), titles.get(2)) : titles;
    }

    /** Before a column "Value", the column "Consumption at 75%" only says what is consumed. */
    private static List<Label> overValues(List<Label> titles) {
        int last = titles.size() - 1;
        List<Label> consumptions = titles.subList(1, last).stream()
                .filter(title -> title.is("sfc") && title.load > 0 && title.unit == null)
                .toList();
        if (consumptions.size() != 1 || !titles.get(last).text.matches("(?i)values?")) {
            return titles;
        }
        List<Label> moved = new ArrayList<>(titles);
        moved.set(titles.indexOf(consumptions.get(0)), Label.EMPTY);
        moved.set(last, consumptions.get(0));
        return moved;
    }

    /** "SFC (g/kWh) 50%" may be a title that spans the bare loads beside it. */
    private static List<Label> spanned(List<Label> titles) {
        List<Label> whole = new ArrayList<>();
        for (Label title : titles) {
            Label left = whole.isEmpty() ? Label.EMPTY : whole.get(whole.size() - 1);
            whole.add(
                    left.is("sfc") && left.load > 0 && title.text.matches("\\d{2,3} ?%") ? title.within(left) : title);
        }
        return whole;
    }

    /** A row for "SFC at 75% / 50%" gives each kind of engine at its usual load. */
    static Label forEngine(Label row, Label column) {
        if (!row.is("sfc") || !row.vetoed || !column.part.isEngine()) {
            return row;
        }
        List<Part> engines = Label.LOAD
                .matcher(row.text)
                .results()
                .map(load -> Conventions.engineAt(load.group(1)))
                .toList();
        Label plain = Label.of(Label.LOAD.matcher(row.text).replaceAll(" "));
        if (!engines.equals(List.of(Part.MAIN_ENGINE, Part.AUXILIARY_ENGINE)) || plain.vetoed || !plain.isKnown()) {
            return row;
        }
        plain.text = row.text;
        plain.unit = row.unit;
        plain.part = column.part;
        plain.load = Integer.parseInt(Label.LOAD
                .matcher(row.text)
                .results()
                .toList()
                .get(engines.indexOf(column.part))
                .group(1));
        return plain;
    }

    /** Beside a column of loads, a title such as "ME (g/kWh)" is an SFC by its unit. */
    static List<Label> withConsumption(List<Label> titles) {
        if (!TableHeading.isLoadTitle(titles.get(0).text)) {
            return titles;
        }
        return titles.stream()
                .map(title -> {
                    if (title.item != null
                            || !title.isKnown()
                            || title.unit == null
                            || !title.unit.base().endsWith("/kWh")) {
                        return title;
                    }
                    Label column = title.copy();
                    column.item = Lexicon.item("sfc");
                    return column;
                })
                .toList();
    }

    /** Whether the cell is a value that only this label could have, such as a flag or a date. */
    private static boolean isOwnValue(Label label, Phrase cell) {
        return label.item != null
                && label.item
                        .field()
                        .matches("/ship/(type|flag|iceClass|imoNumber|hullNumber|\\w+Date)|/propulsion|testCycle")
                && Choices.read(label.item.field(), cell.text()) != null;
    }

    private static boolean isNameAfterLabel(Label label, Label name) {
        return label.item != null
                && label.item.field().matches("/ship/(name|builder|owner)|maker")
                && label.isKnown()
                && !name.isKnown();
    }

    /** "Propulsion" and "Power generation" name the engines only where the two kinds are set against each other. */
    private static List<Label> withEngines(List<Label> titles) {
        List<Label> named = titles.stream()
                .map(title -> {
                    Label column = title.copy();
                    Lexicon.meaning("plant", title.text).map(Part::named).ifPresent(part -> {
                        column.part = part;
                        column.item = null;
                        column.unknownWords = 0;
                        column.vetoed = false;
                    });
                    return column;
                })
                .toList();
        return named.stream()
                                .map(column -> column.part)
                                .filter(Part::isEngine)
                                .distinct()
                                .count()
                        > 1
                ? named
                : titles;
    }

    /** "Planned" and "Confirmed" name the two stages only where they are set against each other. */
    private static List<Label> staged(List<Label> titles) {
        if (!titles.stream().map(Titles::stage).toList().containsAll(List.of(Stage.PRELIMINARY, Stage.FINAL))) {
            return titles;
        }
        return titles.stream()
                .map(title -> {
                    Label column = title.copy();
                    column.stage = stage(title);
                    // A figure under "Sea trial" may be that day's, and not the finished ship's.
                    column.vagueStage |= title.stage == null && title.part == Part.TRIAL;
                    return column;
                })
                .toList();
    }

    private static @Nullable Stage stage(Label title) {
        return title.stage != null
                ? title.stage
                : Lexicon.meaning("stage-column", title.text)
                        .map(stage -> stage.equals("final") ? Stage.FINAL : Stage.PRELIMINARY)
                        .orElse(null);
    }
}
