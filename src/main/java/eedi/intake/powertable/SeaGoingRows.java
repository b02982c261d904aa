package eedi.intake.powertable;

import eedi.dossier.Fault;
import eedi.intake.table.Row;
import eedi.intake.text.Phrase;
import eedi.intake.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the rows of normal sea-going, where a table gives its conditions one to a sheet, one below another, or in a
 * column. A second condition shows itself by its name, or by listing the same loads again.
 */
final class SeaGoingRows {
    /** A run of rows under one name. */
    private static final class Part {
        final List<LoadLine> lines = new ArrayList<>();
        final Set<String> loads = new HashSet<>();
        final boolean opensSheet;
        final @Nullable Condition named;
        final boolean surelyCondition;

        @Nullable
        Condition condition;

        Part(boolean opensSheet, @Nullable Condition named, boolean surelyCondition) {
            this.opensSheet = opensSheet;
            this.named = named;
            this.surelyCondition = surelyCondition;
        }

        boolean repeats(Part other) {
            long shared = loads.stream().filter(other.loads::contains).count();
            return other != this && shared > 0 && 2 * shared >= Math.min(loads.size(), other.loads.size());
        }
    }

    private static final int MOST_PARTS = 400;

    private final List<Part> parts = new ArrayList<>();
    private final List<LoadLine> kept = new ArrayList<>();
    private final List<LoadLine> others = new ArrayList<>();
    private final List<Fault> doubts = new ArrayList<>();
    private final List<Condition> conditions;
    private final @Nullable Condition chosen;

    /** @param sheets the lines of each sheet, with that sheet's first page */
    SeaGoingRows(List<Page> firstPages, List<List<LoadLine>> sheets, @Nullable String wanted) {
        for (int i = 0; i < sheets.size(); i++) {
            split(firstPages.get(i), sheets.get(i), sheets.size() == 1);
        }
        nameConditions();
        conditions = Condition.distinct(parts.stream()
                .filter(part -> !part.loads.isEmpty())
                .flatMap(part -> Optional.ofNullable(part.condition).stream())
                .toList());
        chosen = Condition.choose(conditions, wanted).orElse(null);
        if (chosen == null && !conditions.isEmpty()) {
            doubts.add(new Fault("", Condition.question(conditions, wanted)));
        }
        for (Part part : parts) {
            (keeps(part) ? kept : others).addAll(part.lines);
        }
    }

    private void split(Page page, List<LoadLine> lines, boolean onlySheet) {
        boolean byColumns = page.layout().chosen().isPresent();
        Condition title = byColumns ? null : titleOf(page).orElse(null);
        Part part =
                new Part(true, title, title != null && (!title.mayNameEquipment() || (onlySheet && title.isOther())));
        parts.add(part);
        for (LoadLine line : lines) {
            boolean inCell = line.cell(LoadColumn.CONDITION).isWords() && !line.wording.isPlainTotal();
            Condition named = inCell
                    ? Condition.in(Term.read(line.cell(LoadColumn.CONDITION).text()))
                            .orElse(null)
                    : !byColumns && isBare(line) ? namedIn(line.row).orElse(null) : null;
            if (named != null && !(inCell && named.isSameAs(part.named))) {
                part = new Part(false, named, inCell || !named.mayNameEquipment());
                parts.add(part);
            }
            part.lines.add(line);
            if (isLoad(line)) {
                part.loads.add(identity(line));
            }
        }
    }

    private static boolean isBare(LoadLine line) {
        return !line.hasFigure(LoadColumn.FIGURES) && line.row.texts().size() < 3 && !line.wording.mentionsTotal();
    }

    static boolean isLoad(LoadLine line) {
        return line.hasFigure(LoadColumn.POWERS)
                && !line.wording.isPlainTotal()
                && !line.wording.isAllowance()
                && !line.wording.isSizing();
    }

    static String identity(LoadLine line) {
        return Words.key(line.cell(LoadColumn.TAG).text()
                        + line.cell(LoadColumn.DESCRIPTION).text())
                + (line.hasFigure(LoadColumn.RATINGS) ? line.roughRating() : "");
    }

    private static Optional<Condition> titleOf(Page page) {
        List<Condition> named = Stream.concat(
                        namedIn(page.sheet().name().text()).stream(),
                        page.titles().stream().flatMap(row -> namedIn(row).stream()))
                .toList();
        return named.stream()
                .filter(each -> !each.mayNameEquipment())
                .findFirst()
                .or(() -> Stream.concat(
                                Stream.of(page.sheet().name().text()),
                                page.titles().stream().flatMap(row -> row.texts().stream()))
                        .flatMap(text -> hintedIn(text).stream())
                        .findFirst())
                .or(() -> named.stream().findFirst());
    }

    private static Optional<Condition> namedIn(Row row) {
        return namedIn(String.join(" ", row.texts()))
                .or(() -> row.texts().stream()
                        .flatMap(text -> namedIn(text).stream())
                        .findFirst());
    }

    /** The condition that a title names, alone or in a clause of its own, as in "Hull 12: in port". */
    private static Optional<Condition> namedIn(String title) {
        return Stream.concat(
                        Stream.of(title), Stream.of(Words.printable(title, 200).split("[:：;,(（—–]| - ")))
                .map(Term::read)
                .filter(phrase -> phrase.isKnown() && !isOfEquipment(phrase))
                .flatMap(phrase -> Condition.in(phrase).stream())
                .findFirst();
    }

    /** A word such as "harbour" in a title is a warning, whatever other words stand round it. */
    private static Optional<Condition> hintedIn(String title) {
        Phrase<Term> phrase = Term.read(title);
        return isOfEquipment(phrase) || phrase.has(Term.SEA)
                ? Optional.empty()
                : Condition.in(phrase.only(word -> word.meanings().contains(Term.OTHER_CONDITION)
                        && !word.meanings().contains(Term.EQUIPMENT)));
    }

    private static boolean isOfEquipment(Phrase<Term> phrase) {
        return phrase.has(Term.DESCRIPTION) || phrase.has(Term.UNRELATED) || phrase.has(Term.SIZING);
    }

    private void nameConditions() {
        Condition above = null;
        for (Part part : parts) {
            boolean isCondition = part.surelyCondition
                    || (part.named != null
                            && parts.size() < MOST_PARTS
                            && !recurs(part)
                            && parts.stream().anyMatch(part::repeats));
            part.condition = isCondition ? part.named : part.opensSheet ? null : above;
            above = part.condition;
        }
    }

    /** A heading that comes again under each condition is one of equipment. */
    private boolean recurs(Part part) {
        return !part.opensSheet
                && parts.size() < MOST_PARTS
                && parts.stream()
                        .anyMatch(other -> other != part
                                && Objects.requireNonNull(part.named).isSameAs(other.named))
                && parts.stream().filter(other -> other.surelyCondition).count() > 1;
    }

    private boolean keeps(Part part) {
        if (chosen == null || part.loads.isEmpty() && part.condition == null) {
            return true;
        }
        boolean unsure = part.named != null
                && part.named != part.condition
                && part.named.isOther()
                && !part.loads.isEmpty()
                && parts.size() < MOST_PARTS
                && !recurs(part)
                && parts.stream()
                        .anyMatch(other -> other.surelyCondition
                                && other.opensSheet == part.opensSheet
                                && other.named != null
                                && !other.named.isSameAs(part.named));
        if (part.condition != null && !unsure) {
            return chosen.isSameAs(part.condition);
        }
        if (part.condition != null && !chosen.isSameAs(part.condition)) {
            return false;
        }
        if (part.opensSheet
                && parts.stream().anyMatch(other -> chosen.isSameAs(other.condition) && part.repeats(other))) {
            return false;
        }
        if (unsure || conditions.size() > 1) {
            LoadLine first = part.lines.get(0);
            doubts.add(new Fault(
                            "",
                            "It is not clear whether the loads from here on run at sea, or belong to another condition."
                                    + " Say which sheets and rows to read.")
                    .at(first.place(LoadColumn.DESCRIPTION)));
        }
        return true;
    }

    List<LoadLine> kept() {
        return kept;
    }

    List<LoadLine> others() {
        return others;
    }

    List<Condition> conditions() {
        return conditions;
    }

    Optional<Condition> chosen() {
        return Optional.ofNullable(chosen);
    }

    List<Fault> doubts() {
        return doubts;
    }
}
