package eedi.survey.decision;

import eedi.audit.Event;
import eedi.audit.EventKind;
import eedi.service.Denial;
import eedi.survey.DossierLog;
import eedi.survey.approval.ApprovalRow;
import eedi.survey.approval.ApprovalStatus;
import eedi.survey.revision.DossierRow;

/** Which decisions the state of a dossier and of its approvals allows. */
final class Transitions {
    private Transitions() {}

    static void checkState(DossierRow dossier, DecisionRow row, DossierLog events) {
        if (row.revision != dossier.revision) {
            throw Denial.conflict(
                    "Revision " + row.revision + " is not the latest; revision " + dossier.revision + " is.");
        }
        if (row.kind != DecisionKind.REOPEN && !dossier.status.awaitsDecision()) {
            throw Denial.conflict("Revision " + row.revision + " is already " + dossier.status.code() + ".");
        }
        if (row.kind == DecisionKind.RETRACT && isReopened(events)) {
            throw Denial.conflict(
                    "A surveyor has reopened this dossier, so it stays in the queue. Submit a corrected revision instead.");
        }
        if (row.kind == DecisionKind.REJECT
                && ApprovalRow.count(
                                "dossierId = ?1 and revision = ?2 and status = ?3",
                                dossier.id,
                                row.revision,
                                ApprovalStatus.VALID)
                        > 0) {
            throw Denial.conflict("Revision " + row.revision + " holds a valid approval. Withdraw it instead.");
        }
    }

    /** Whether the last decision was to reopen. A new revision, then retracted, must not be a way out of that. */
    private static boolean isReopened(DossierLog events) {
        return events.entries().stream()
                .filter(entry -> entry.is(EventKind.DECISION_MADE))
                .reduce((first, last) -> last)
                .filter(last -> last.detail("decision").equals(DecisionKind.REOPEN.code()))
                .isPresent();
    }

    /** The dossier's last approval can be withdrawn even while a later revision awaits its decision. */
    static void withdraw(DossierRow dossier, DecisionRow row, Event event) {
        ApprovalRow approval = ApprovalRow.<ApprovalRow>find("dossierId = ?1 order by logIndex desc", dossier.id)
                .firstResultOptional()
                .filter(last -> last.status != ApprovalStatus.WITHDRAWN)
                .orElseThrow(() -> Denial.conflict("This dossier has no approval to withdraw."));
        if (approval.revision != row.revision) {
            throw Denial.conflict("The approval to withdraw is that of revision " + approval.revision + ", not "
                    + row.revision + ".");
        }
        approval.status = ApprovalStatus.WITHDRAWN;
        approval.withdrawnAt = row.at;
        approval.withdrawnFor = row.reason;
        event.with("statementNumber", approval.number()).sealing(approval);
    }
}
