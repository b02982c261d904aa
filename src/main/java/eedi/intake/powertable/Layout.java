package eedi.intake.powertable;

import eedi.dossier.Fault;
import eedi.intake.Mapping;
import eedi.intake.table.HeadingBlock;
import eedi.intake.table.Row;
import eedi.intake.text.Vocabulary;
import eedi.intake.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which column under a block of headings is read as what. A column of figures is read, or known to be of another
 * condition or of no bearing on the load; any other is a doubt, which stops the reading.
 */
final class Layout {
    private final HeadingBlock block;
    private final List<Column> columns = new ArrayList<>();
    private final ColumnConditions columnConditions = new ColumnConditions(columns);
    private final Map<LoadColumn, Column> taken = new EnumMap<>(LoadColumn.class);
    private final List<Fault> doubts = new ArrayList<>();
    private final List<Condition> conditions;
    private @Nullable Condition chosen;

    Layout(HeadingBlock block, List<Row> rows, Mapping mapping) {
        this.block = block;
        List<Row> sample = sample(rows);
        // In a text file, cells past the last heading have shifted, which is a fault of their row.
        int width = block.sheet().name().text().isEmpty()
                ? 0
                : sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        for (int index = 0; index < Math.max(width, block.headings().size()); index++) {
            HeadingBlock.Heading heading = index < block.headings().size()
                    ? block.headings().get(index)
                    : new HeadingBlock.Heading(index, List.of());
            columns.add(new Column(heading, ColumnContent.of(sample, index)));
        }
        assignRoles(mapping);
        conditions = Condition.distinct(columns.stream()
                .flatMap(column -> Optional.ofNullable(column.condition).stream())
                .toList());
        List<Column> kept = ofChosenCondition(mapping.condition());
        PowerColumns.settle(kept);
        kept.stream()
                .sorted(Comparator.comparing((Column column) -> !column.mapped)
                        .thenComparing(column -> !column.says(Term.DESCRIPTION) && !column.says(Term.GROUP)))
                .forEach(this::take);
        nameDescription();
        if (!hasAny(LoadColumn.DEMANDS)) {
            doubts.addAll(unconfirmed());
        }
    }

    /** The rows that look like loads. The labels and figures of totals stray into any column. */
    private static List<Row> sample(List<Row> rows) {
        List<Row> loads = rows.stream()
                .filter(row -> row.cells().stream().anyMatch(cell -> cell.isFigure())
                        && row.texts().size() > 1)
                .filter(row -> !LoadLine.numbersTheColumns(row) && !LineWording.isPlainlyNoLoad(row))
                .toList();
        return loads.isEmpty() ? rows : loads;
    }

    private void assignRoles(Mapping mapping) {
        int firstWords = columns.stream()
                .filter(column -> column.content.words().stream().anyMatch(text -> text.length() > 1))
                .filter(column -> column.content.isWords() && !column.says(Term.GROUP))
                .mapToInt(Column::index)
                .findFirst()
                .orElse(0);
        for (Column column : columns) {
            String said = mapping.columns().get(column.heading.letters());
            column.mapped = said != null;
            column.role = said == null
                    ? ColumnRoles.of(column, column.index() < firstWords)
                    : Vocabulary.find(LoadColumn.class, said).orElse(null);
        }
        columns.stream().filter(column -> !column.mapped).forEach(columnConditions::assign);
    }

    private List<Column> ofChosenCondition(@Nullable String wanted) {
        chosen = Condition.choose(conditions, wanted).orElse(null);
        boolean saidByColumn =
                columns.stream().anyMatch(column -> column.mapped && column.isAmong(LoadColumn.OPERATING));
        boolean named = conditions.stream().anyMatch(each -> !each.terms().isEmpty());
        boolean unsettled =
                chosen == null && (saidByColumn ? conditions.stream().anyMatch(Condition::isSea) : named);
        if (unsettled) {
            doubts.add(new Fault("", Condition.question(conditions, wanted)));
        }
        List<Column> kept = new ArrayList<>();
        for (Column column : columns) {
            Condition its = column.condition;
            if (its == null || its.isSameAs(chosen)) {
                kept.add(column);
            } else if (!unsettled
                    && !columnConditions.isAnother(its, chosen, wanted != null)
                    && !column.content.isEmpty()) {
                doubt(column, notUnderstood(column));
            }
        }
        return kept;
    }

    private void take(Column column) {
        if (column.role == null) {
            if (!column.content.isEmpty()) {
                doubt(column, notUnderstood(column));
            }
            return;
        }
        if (column.is(LoadColumn.UNUSED) || (column.is(LoadColumn.GROUP) && isYardsOwnGrouping(column))) {
            return;
        }
        boolean figures = column.isAmong(LoadColumn.FIGURES);
        Column earlier = taken.putIfAbsent(column.role, column);
        if (earlier == null && column.isAmong(LoadColumn.POWERS) && column.isIn(Term.OTHER_POWER_UNIT)) {
            doubt(column, column.quoted() + " is not in kW. Convert the column.");
        } else if (earlier != null && figures && (column.mapped || !earlier.mapped) && !column.content.isEmpty()) {
            doubt(
                    column,
                    column.quoted() + " and " + earlier.quoted() + " in " + block.cell(earlier.index())
                            + " head the same figure. Say which applies at sea.");
        } else if (earlier == null
                && column.condition == null
                && !column.mapped
                && column.isAmong(LoadColumn.OPERATING)
                && columns.stream()
                        .anyMatch(other ->
                                other.role == column.role && other.condition != null && other.condition.isOther())) {
            doubt(column, column.quoted() + " names no condition, although others like it do. Say what it is.");
        }
    }

    /** Names such as "Machinery" and "Deck", numbers, or more letters than IMO has. */
    private static boolean isYardsOwnGrouping(Column column) {
        List<String> words = column.content.words();
        boolean slip =
                words.stream().allMatch(text -> text.length() == 1) && column.says(Term.GROUP) && words.size() < 12;
        return !column.mapped
                && (!column.content.figures().isEmpty()
                        || (!slip
                                && words.stream()
                                        .anyMatch(
                                                text -> GroupName.inColumn(text).isEmpty())));
    }

    /** With no heading known for it, the description is the column with the most different words. */
    private void nameDescription() {
        columns.stream()
                .filter(column -> column.is(LoadColumn.UNUSED) && !column.mapped && column.content.isWords())
                .filter(column -> !column.says(Term.UNRELATED) && !column.says(Term.CATEGORY))
                .max(Comparator.comparingInt(column -> column.content.words().size()))
                .ifPresent(column -> taken.putIfAbsent(LoadColumn.DESCRIPTION, column));
    }

    /** The doubts that remain about tentative columns, unless the table's own loads bear them out. */
    List<Fault> unconfirmed() {
        return columns.stream()
                .filter(column -> column.tentative && column.role != null && !column.content.isEmpty())
                .filter(column -> column.condition == null || column.condition.isSameAs(chosen))
                .map(column -> new Fault("", notUnderstood(column)).at(block.cell(column.index())))
                .toList();
    }

    private static String notUnderstood(Column column) {
        return column.quoted() + " is not understood, and what it holds could change the load. Say what the column"
                + " is, or that it is not used.";
    }

    private void doubt(Column column, String message) {
        doubts.add(new Fault("", message).at(block.cell(column.index())));
    }

    /** Whether it has a column of power, in any condition, and at least one more that is known. */
    boolean headsLoads() {
        List<Column> known = columns.stream()
                .filter(column -> column.role != null && (column.mapped || column.phrase.hasMeaning()))
                .toList();
        return known.size() > 1 && known.stream().anyMatch(column -> column.isAmong(LoadColumn.POWERS));
    }

    /** Whether its rows can be taken as they stand, with nothing to convert. */
    boolean isImoForm() {
        Set<LoadColumn> three = EnumSet.range(LoadColumn.KL, LoadColumn.KT);
        boolean factorsWhole = !hasAny(three)
                || taken.keySet().containsAll(three)
                || (has(LoadColumn.KU) && column(LoadColumn.KU).says(Term.KU));
        boolean byMotor = has(LoadColumn.MOTOR) && !has(LoadColumn.RATED) && !has(LoadColumn.MECHANICAL);
        return factorsWhole
                && !byMotor
                && unconfirmed().isEmpty()
                && chosen == null
                && LoadColumn.FIELDS.containsAll(taken.keySet());
    }

    HeadingBlock block() {
        return block;
    }

    List<Column> columns() {
        return columns;
    }

    List<Fault> doubts() {
        return doubts;
    }

    /** The letters of the columns that are in doubt. */
    List<String> unclear() {
        return columns.stream()
                .filter(column -> doubts.stream()
                        .anyMatch(doubt -> block.cell(column.index()).equals(doubt.cell())))
                .map(column -> column.heading.letters())
                .toList();
    }

    List<Condition> conditions() {
        return conditions;
    }

    Optional<Condition> chosen() {
        return Optional.ofNullable(chosen);
    }

    boolean has(LoadColumn role) {
        return taken.containsKey(role);
    }

    boolean hasAny(Set<LoadColumn> roles) {
        return roles.stream().anyMatch(this::has);
    }

    Column column(LoadColumn role) {
        return Objects.requireNonNull(taken.get(role));
    }

    int index(LoadColumn role) {
        return has(role) ? column(role).index() : -1;
    }

    /** The roles of figures that it has. */
    Set<LoadColumn> figures() {
        return LoadColumn.FIGURES.stream().filter(this::has).collect(Collectors.toSet());
    }

    Optional<LoadColumn> roleOf(Column column) {
        return taken.entrySet().stream()
                .filter(entry -> entry.getValue() == column)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Equal for two files with the same headings in the same columns. */
    String fingerprint() {
        return block.headings().stream()
                .map(heading -> Words.key(heading.text()) + (heading.text().contains("%") ? "%" : ""))
                .collect(Collectors.joining("|"));
    }
}
