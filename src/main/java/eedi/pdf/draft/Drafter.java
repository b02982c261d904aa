package eedi.pdf.draft;

import eedi.dossier.Stage;
import eedi.intake.text.Words;
import eedi.pdf.layout.Place;
import eedi.pdf.reading.Capacity;
import eedi.pdf.reading.DesignDeadweight;
import eedi.pdf.reading.Displacement;
import eedi.pdf.reading.Machine;
import eedi.pdf.reading.Part;
import eedi.pdf.reading.Reading;
import eedi.pdf.reading.SeparateLoads;
import eedi.pdf.reading.Series;
import eedi.pdf.reading.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the draft of one stage from what a file states, and notes what it leaves out. */
final class Drafter {
    private static final Pattern RESULT =
            Pattern.compile("/declared/(?!phase).*|/referenceSpeedKn|" + SeparateLoads.USED + ".*");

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
        // A result of the design stage is not carried into the final one.
        Map<String, List<Statement>> ofShip = Entries.byField(due.stream()
                .filter(one -> one.field().startsWith("/"))
                .filter(one -> design
                        || !RESULT.matcher(one.field()).matches()
                        || one.stage() == Stage.FINAL
                        || (one.stage() == null && !reworked))
                .toList());
        ofShip.forEach((pointer, statements) -> {
            if (isDrafted(pointer)) {
                entries.settle(pointer, statements);
            }
        });
        List<Machine> printed = Machine.asPrinted(due);
        MachineDrafter machines = new MachineDrafter(entries);
        Arrays.stream(Part.values()).filter(Part::isMachine).forEach(part -> machines.draft(part, printed));
        new SeriesDrafter(entries, stage, reading.series()).draft();
        totalAlone();
        new SelfCheck(entries).run(ofShip);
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
        return !Set.of(Displacement.TONNES, Displacement.DENSITY, DesignDeadweight.FIELD)
                        .contains(pointer)
                && !pointer.startsWith(SeparateLoads.USED)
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
        entries.remove("/powerTable");
    }

    private void noteWhatIsLeft(List<Statement> due) {
        if (isOpen(Displacement.VOLUME)) {
            noteFirst(
                    due,
                    one -> one.field().equals(Displacement.TONNES),
                    "gives a displacement in tonnes, but not the water's density, so the displaced volume is left empty.");
        }
        if (isOpen(Capacity.DEADWEIGHT)) {
            noteFirst(
                    due,
                    one -> one.field().equals(DesignDeadweight.FIELD),
                    "gives a design deadweight, which may not be the one at the summer draught, so the deadweight is left empty.");
        }
        if (stage == Stage.PRELIMINARY) {
            noteFirst(
                    reading.statements(),
                    one -> one.stage() == Stage.FINAL
                            && one.field().matches("/ship/deadweightT|/referenceSpeedKn")
                            && due.stream().noneMatch(design -> design.field().equals(one.field())),
                    "gives figures for the final stage only. Choose the stage \"final\" to draft them.");
        }
        if (stage != Stage.CONVERSION) {
            noteFirst(
                    reading.statements(),
                    one -> one.field().startsWith("/conversion"),
                    "speaks of a major conversion. Choose the stage \"conversion\" to draft the converted ship.");
        }
    }

    private boolean isOpen(String pointer) {
        return entries.dossier.at(pointer).isMissingNode()
                && entries.conflicts.stream().noneMatch(one -> one.pointer().equals(pointer));
    }

    private void noteFirst(List<Statement> statements, Predicate<Statement> meant, String pageSays) {
        statements.stream()
                .filter(meant)
                .findFirst()
                .ifPresent(one -> entries.notes.add("Page " + one.place().page() + " " + pageSays));
    }
}
