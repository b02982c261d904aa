package eedi.intake.powertable;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells which operating condition each column of a block is of, once the columns have their roles. */
final class ColumnConditions {
    private final List<Column> columns;

    ColumnConditions(List<Column> columns) {
        this.columns = columns;
    }

    void assign(Column column) {
        column.tentative = (column.is(LoadColumn.UNUSED) || column.is(LoadColumn.GROUP)) && column.content.namesStates()
                || ColumnRoles.isBareFactor(column);
        Condition named = Condition.in(column.phrase).orElse(null);
        if (named == null
                || !(column.role == null || column.isAmong(LoadColumn.FIGURES) || column.is(LoadColumn.KIND))) {
            return;
        }
        Condition above = column.conditionAbove().orElse(null);
        if (above != null) {
            column.condition = above;
            column.tentative = !above.isSameAs(named) && !column.isAmong(LoadColumn.DEMANDS);
            if (!above.isSameAs(named) && !column.tentative) {
                column.role = null;
            }
        } else if (!named.terms().isEmpty() || mayNameCondition(column, named)) {
            column.condition = named;
        } else {
            // IMO's symbol settles a column, whatever else its heading says.
            column.tentative = !column.phrase.hasAny(Term.SYMBOLS);
        }
    }

    /** Unknown words are taken for a condition's name if they head other columns too, or set this apart from its like. */
    private boolean mayNameCondition(Column column, Condition named) {
        boolean shared = columns.stream()
                .anyMatch(other -> other != column
                        && other.isAmong(LoadColumn.OPERATING)
                        && named.isSameAs(Condition.in(other.phrase).orElse(null)));
        boolean hasLike = columns.stream().anyMatch(other -> other != column && other.role == column.role);
        boolean bySymbol = column.phrase.hasAny(Term.SYMBOLS);
        return (column.isAmong(LoadColumn.OPERATING) && hasLike)
                || (!bySymbol && (shared || column.isAmong(LoadColumn.DEMANDS)));
    }

    /** Unknown words are those of another condition only if they head the same run of columns as the chosen one. */
    boolean isAnother(Condition condition, @Nullable Condition chosen, boolean chosenByPerson) {
        Set<LoadColumn> roles = rolesUnder(condition);
        boolean alike = chosen != null && roles.equals(rolesUnder(chosen));
        return condition.isOther()
                || (condition.known() && chosen != null)
                || (alike
                        && (chosenByPerson
                                || roles.size() > 1
                                || condition.terms().contains(Term.MODE)));
    }

    private Set<LoadColumn> rolesUnder(Condition condition) {
        return columns.stream()
                .filter(column -> condition.isSameAs(column.condition))
                .map(column -> column.is(LoadColumn.QUANTITY) ? LoadColumn.RUNNING : column.role)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }
}
