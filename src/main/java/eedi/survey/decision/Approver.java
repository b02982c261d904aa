package eedi.survey.decision;

import eedi.access.Caller;
import eedi.audit.AuditLog;
import eedi.audit.Event;
import eedi.audit.EventKind;
import eedi.store.query.Ids;
import eedi.survey.DossierAccess;
import eedi.survey.Events;
import eedi.survey.approval.ApprovalRow;
import eedi.survey.approval.Statements;
import eedi.survey.checklist.Checklist;
import eedi.survey.checklist.Checklists;
import eedi.survey.revision.DossierRow;
import eedi.survey.revision.RevisionRow;
import eedi.survey.revision.Status;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Carries an approval out, once its decision holds the locks: the waivers, then the first signature or the statement. */
@Singleton
class Approver {
    private final AuditLog log;
    private final Checklists checklists;
    private final Blockers blockers;
    private final Statements statements;
    private final boolean twoSignatures;

    Approver(
            AuditLog log,
            Checklists checklists,
            Blockers blockers,
            Statements statements,
            @ConfigProperty(name = "eedi.second-signature", defaultValue = "false") boolean twoSignatures) {
        this.log = log;
        this.checklists = checklists;
        this.blockers = blockers;
        this.statements = statements;
        this.twoSignatures = twoSignatures;
    }

    Decisions.Decided approve(
            Caller caller,
            DossierRow dossier,
            DecisionRow row,
            List<Waiver> waivers,
            Checklist checklist,
            Event event) {
        RevisionRow revision = DossierAccess.latest(caller, dossier);
        List<Blocker> all = blockers.of(caller, revision, checklist.findings());
        List<Blocker> open = all.stream()
                .filter(blocker -> waivers.stream().noneMatch(waiver -> waiver.lifts(blocker)))
                .toList();
        if (!open.isEmpty()) {
            throw new Blocked(open);
        }
        List<Waiver> used = waivers.stream()
                .filter(waiver -> all.stream().anyMatch(waiver::lifts))
                .toList();
        List<Waiver> unused =
                waivers.stream().filter(waiver -> !used.contains(waiver)).toList();
        if (twoSignatures && row.firstSigner == null) {
            long index = FirstSignature.give(row, used).log(log, row.actor).index();
            return new Decisions.Decided(row.decision(used, null), dossier.status, index, unused, true);
        }
        dossier.moveTo(Status.APPROVED, row.at);
        dossier.approvedRevision = revision.number;
        row.persist();
        checklists.record(checklist, revision, row, event);
        List<Event> waived = IntStream.range(0, used.size())
                .mapToObj(i -> waive(row, i, used.get(i), all))
                .toList();
        ApprovalRow approval = statements.issue(caller, dossier, revision, row, event);
        waived.forEach(waiver -> waiver.log(log, row.actor));
        return new Decisions.Decided(
                row.decision(used, approval.number()), dossier.status, approval.logIndex, unused, false);
    }

    private static Event waive(DecisionRow decision, int position, Waiver waiver, List<Blocker> blockers) {
        WaiverRow row = new WaiverRow();
        row.id = Ids.next();
        row.decisionId = decision.id;
        row.position = position;
        row.code = waiver.code();
        row.pointer = waiver.pointer();
        row.reason = waiver.reason();
        row.persist();
        return Events.on(decision.dossierId, EventKind.FINDING_WAIVED)
                .with("revision", decision.revision)
                .with("decisionId", decision.id)
                .with("code", row.code)
                .with(
                        "covers",
                        blockers.stream()
                                .filter(waiver::lifts)
                                .map(Blocker::pointer)
                                .toList())
                .with("reason", row.reason)
                .sealing(row);
    }
}
