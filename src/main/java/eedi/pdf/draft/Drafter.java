package eedi.pdf.draft;

import eedi.dossier.Stage;
import eedi.intake.text.Words;
import eedi.pdf.layout.Place;
import eedi.pdf.reading.Displacement;
import eedi.pdf.reading.Machine;
import eedi.pdf.reading.Part;
import eedi.pdf.reading.Reading;
import eedi.pdf.reading.Series;
import eedi.pdf.reading.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the draft of one stage from what a file states, and notes what it leaves out. */
final class Drafter {
    private final Reading reading;
    private final Stage stage;
    private final Entries entries;

    Drafter(Reading reading, Stage stage) {
        this.reading = reading;
        this.stage = stage;
        entries = new Entries(stage);
    }

    Draft draft(List<Integer> pagesWithoutText) {
        entries.dossier.put("stage", stage.code()).putObject("ship");
        boolean design = stage == Stage.PRELIMINARY;
        List<Statement> due = Stream.concat(
                        reading.statements().stream(), Displacement.volumes(reading.statements()).stream())
                .filter(one -> !design || one.stage() != Stage.FINAL)
                .toList();
        boolean reworked = due.stream()
                .anyMatch(one -> one.stage() == Stage.FINAL && one.field().equals("/declared/attainedEedi"));
        Entries.byField(due.stream().filter(one -> one.field().startsWith("/")).toList())
                .forEach((pointer, statements) -> {
                    // A result of the design stage is not carried into the final one.
                    boolean result = pointer.startsWith("/declared") || pointer.equals("/referenceSpeedKn");
                    if (isDrafted(pointer)) {
                        entries.settle(
                                pointer,
                                statements.stream()
                                        .filter(one -> design
                                                || !result
                                                || one.stage() == Stage.FINAL
                                                || (one.stage() == null && !reworked))
                                        .toList());
                    }
                });
        List<Machine> printed = Machine.asPrinted(due);
        MachineDrafter machines = new MachineDrafter(entries);
        Arrays.stream(Part.values()).filter(Part::isMachine).forEach(part -> machines.draft(part, printed));
        new SeriesDrafter(entries, stage, reading.series()).draft();
        totalAlone();
        noteWhatIsLeft(due);
        if (!pagesWithoutText.isEmpty()) {
            entries.notes.add("These pages have little or no text, and any picture on them was not read: "
                    + pagesWithoutText.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
        }
        return new Draft(
                entries.dossier,
                entries.sources,
                List.copyOf(entries.conflicts),
                entries.notes.stream().distinct().toList());
    }

    private boolean isDrafted(String pointer) {
        return !pointer.equals(Displacement.TONNES)
                && !pointer.equals(Displacement.DENSITY)
                && (stage != Stage.PRELIMINARY || !pointer.startsWith("/seaTrial"))
                && (stage == Stage.CONVERSION || !pointer.startsWith("/conversion"));
    }

    /** A total without rows takes the place of the formula for P_AE, so the file must show that it is meant to. */
    private void totalAlone() {
        if (entries.dossier.at(Series.LOADS).isArray() || !entries.dossier.has("powerTable")) {
            return;
        }
        Place total = entries.sources.get("/powerTable/totalKw");
        if (total != null && TableTotal.isUsed(entries.dossier)) {
            entries.notes.add("The electric power table's total on page " + total.page()
                    + " was taken without its rows. Add the rows, so that the total can be checked.");
            return;
        }
        if (total != null) {
            entries.notes.add(
                    "Page " + total.page() + " gives an electric load, but the file does not show that its P_AE"
                            + " comes from that load, so it is left out: " + Words.quote(total.text()) + ".");
        }
        entries.dossier.remove("powerTable");
        entries.sources.keySet().removeIf(pointer -> pointer.startsWith("/powerTable"));
    }

    private void noteWhatIsLeft(List<Statement> due) {
        if (entries.dossier.at(Displacement.VOLUME).isMissingNode()
                && entries.conflicts.stream().noneMatch(one -> one.pointer().equals(Displacement.VOLUME))) {
            due.stream()
                    .filter(one -> one.field().equals(Displacement.TONNES))
                    .findFirst()
                    .ifPresent(one ->
                            entries.notes.add("Page " + one.place().page() + " gives a displacement in tonnes, but"
                                    + " not the water's density, so the displaced volume is left empty."));
        }
        if (stage == Stage.PRELIMINARY) {
            reading.statements().stream()
                    .filter(one -> one.stage() == Stage.FINAL
                            && one.field().matches("/ship/deadweightT|/referenceSpeedKn")
                            && due.stream().noneMatch(design -> design.field().equals(one.field())))
                    .findFirst()
                    .ifPresent(
                            one -> entries.notes.add("Page " + one.place().page() + " gives figures for the final stage"
                                    + " only. Choose the stage \"final\" to draft them."));
        }
        if (stage != Stage.CONVERSION) {
            reading.statements().stream()
                    .filter(one -> one.field().startsWith("/conversion"))
                    .findFirst()
                    .ifPresent(one -> entries.notes.add("Page " + one.place().page() + " speaks of a major conversion."
                            + " Choose the stage \"conversion\" to draft the converted ship."));
        }
    }
}
