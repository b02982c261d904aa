package eedi.intake.powertable;

import eedi.dossier.Fault;
import eedi.intake.Mapping;
import eedi.intake.dossier.Faults;
import eedi.intake.table.Cell;
import eedi.intake.table.MappingJson;
import eedi.intake.table.Row;
import eedi.intake.text.Phrase;
import eedi.intake.text.Vocabulary;
import eedi.intake.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what a mapping gets wrong about the pages of a file, and what their reading would miss. */
final class PageChecks {
    private final Mapping mapping;
    private final Faults faults;

    PageChecks(Mapping mapping, Faults faults) {
        this.mapping = mapping;
        this.faults = faults;
    }

    void checkMapping(List<Page> pages) {
        Set<String> letters = pages.stream()
                .flatMap(page -> page.layout().columns().stream())
                .map(column -> column.heading.letters())
                .collect(Collectors.toSet());
        mapping.columns().forEach((column, role) -> {
            String pointer = Words.pointer(MappingJson.POINTER + "/columns", column);
            if (!letters.contains(column)) {
                faults.add(pointer, "The table has no column " + Words.quote(column) + ".");
            } else if (Vocabulary.find(LoadColumn.class, role).isEmpty()) {
                faults.add(
                        pointer,
                        Words.quote(role) + " is not one of: " + String.join(", ", Vocabulary.codes(LoadColumn.class))
                                + ".");
            }
        });
    }

    void checkUnitInTitle(Page page) {
        Layout layout = page.layout();
        boolean unitless = LoadColumn.POWERS.stream()
                .filter(layout::has)
                .map(layout::column)
                .anyMatch(column -> column.unit().isEmpty() && !column.mapped);
        for (Row title : unitless ? page.titles() : List.<Row>of()) {
            Phrase<Term> phrase = Term.read(String.join(" ", title.texts()));
            if (phrase.hasAny(Term.POWER_UNITS)
                    && !phrase.has(Term.KW)
                    && phrase.isKnown()
                    && !phrase.has(Term.SIZING)) {
                faults.add(new Fault(
                                "",
                                "The title names a unit other than kW, and a column of power names none. Put the unit in each heading.")
                        .at(page.sheet().name().cell(title.index(), 0)));
            }
        }
    }

    /** A page that is read only for its totals must hold nothing else that bears on the load. */
    void checkSummary(Page page, List<LoadLine> own, Page first, RowChoices choices) {
        Layout layout = page.layout();
        boolean aboutGenerators =
                layout.columns().stream().anyMatch(column -> column.says(Term.SIZING) || column.says(Term.SUMMARY));
        boolean figuresOfLoads = own.stream()
                .filter(line -> !choices.skips(line) && !LineWording.isPlainlyNoLoad(line.row))
                .anyMatch(line -> layout.headsLoads()
                        ? SeaGoingRows.isLoad(line)
                        : line.row.cells().stream().filter(Cell::isNumber).count() > 1
                                && LoadColumn.POWERS.stream()
                                        .anyMatch(role -> line.row
                                                .cell(first.layout().index(role))
                                                .isNumber()));
        if (figuresOfLoads && !page.isNamedSummary() && !aboutGenerators) {
            faults.add(new Fault(
                            "",
                            "This may be more of the loads, but it is not headed as the table in "
                                    + first.layout().block().cell(0)
                                    + " is. Say which sheets to read, or skip these rows.")
                    .at(layout.block().cell(0)));
        }
        // A factor in a column of a summary would be missed, since only its rows are read.
        layout.columns().stream()
                .filter(column -> column.phrase.hasAny(Term.SHARES) || column.says(Term.LOSS))
                .filter(column ->
                        !column.content.figures().isEmpty() && mapping.factors().isEmpty() && mapping.lossPct() == null)
                .forEach(column -> faults.add(new Fault(
                                "",
                                column.quoted()
                                        + " could change the load. State the diversity factors and the loss, or leave out the sheet.")
                        .at(layout.block().cell(column.index()))));
    }
}
