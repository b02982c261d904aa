package eedi.intake.powertable;

import eedi.dossier.LoadGroup;
import eedi.intake.table.Cell;
import org.jspecify.annotations.Nullable;

/**
 * The group that carries down to rows with an empty group cell. Cargo loads count as zero, so group N carries down
 * only from a heading or a merged cell, and never past another heading.
 */
final class CurrentGroup {
    private @Nullable LoadGroup group;
    private boolean fromHeading;

    @Nullable
    LoadGroup get() {
        return group;
    }

    void openedByHeading(LoadLine heading) {
        group = heading.wording
                .headedGroup()
                .filter(named -> named != LoadGroup.N || heading.wording.declaresCargoGroup())
                .orElse(null);
        fromHeading = true;
    }

    /** @param endsAnyGroup true where there is no group column, so that groups come from headings alone */
    void passedOtherHeading(boolean endsAnyGroup) {
        if (group == LoadGroup.N || endsAnyGroup) {
            group = null;
        }
    }

    /** Moves on to a load with this group cell, and gives that load's group. */
    @Nullable
    LoadGroup next(Cell own) {
        if (own.isNothing()) {
            return group == LoadGroup.N && !fromHeading ? null : group;
        }
        group = GroupName.inColumn(own.text())
                .filter(named -> named != LoadGroup.N || GroupName.declaresCargo(own.text()))
                .orElse(null);
        fromHeading = own.merged();
        return group;
    }
}
