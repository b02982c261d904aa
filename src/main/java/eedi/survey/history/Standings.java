package eedi.survey.history;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.audit.AuditLog;
import eedi.audit.EventKind;
import eedi.engine.result.Finding;
import eedi.engine.result.Severity;
import eedi.store.Sql;
import eedi.store.query.Columns;
import eedi.survey.DossierAccess;
import eedi.survey.DossierLog;
import eedi.survey.Events;
import eedi.survey.approval.ApprovalRow;
import eedi.survey.checklist.Checklists;
import eedi.survey.decision.Blocker;
import eedi.survey.decision.Blockers;
import eedi.survey.decision.FirstSignature;
import eedi.survey.revision.DossierRow;
import eedi.survey.revision.RevisionRow;
import eedi.survey.revision.Status;
import eedi.survey.revision.Summary;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the record holds against a revision, beyond the findings that are stored with its result. */
@ApplicationScoped
public class Standings {
    /**
     * A revision's last approval. Every error blocks an approval, so none stood at one that has no waivers.
     *
     * @param changedSince whether anything that can raise an error has come since; a flag administration is not told
     */
    public record Approved(boolean waived, boolean changedSince) {}

    /**
     * @param findings those that depend on the record
     * @param signed whether it waits only for a second signature
     */
    public record Awaited(List<Finding> findings, List<Blocker> blockers, boolean signed) {}

    private record Key(UUID dossier, int revision) {}

    private static final List<EventKind> UNSETTLING = List.of(
            EventKind.DOCUMENT_ATTACHED,
            EventKind.DOCUMENT_RETIRED,
            EventKind.SURVEY_POINT_MARKED,
            EventKind.COMMENT_OPENED);

    /** OFFSET 0 keeps each join a look-up for one revision. */
    private static final String APPROVALS = """
            SELECT r.dossier_id, r.number,
                (SELECT count(*) FROM waiver WHERE decision_id = a.id) > 0 AS waived,
                r.number = (SELECT revision FROM dossier WHERE id = r.dossier_id) AND EXISTS (
                    SELECT FROM audit_entry WHERE subject = ? || r.dossier_id AND index > a.log_index AND kind = ANY (?::text[]) OFFSET 0
                ) AS changed
            FROM unnest(?::uuid[], ?::integer[]) r (dossier_id, number), LATERAL (
                SELECT id, log_index FROM approval WHERE dossier_id = r.dossier_id AND revision = r.number
                ORDER BY log_index DESC LIMIT 1) a
            """;

    private final Sql sql;
    private final AuditLog audit;
    private final Checklists checklists;
    private final Blockers blockers;

    Standings(Sql sql, AuditLog audit, Checklists checklists, Blockers blockers) {
        this.sql = sql;
        this.audit = audit;
        this.checklists = checklists;
        this.blockers = blockers;
    }

    /** Those of a page's revisions that stand approved. It takes one query, and loads no dossier. */
    public Map<Summary, Approved> approved(Caller caller, List<Summary> revisions) {
        Map<Key, Summary> approved = revisions.stream()
                .filter(summary -> summary.status() == Status.APPROVED)
                .collect(Collectors.toMap(summary -> new Key(summary.id(), summary.revision()), summary -> summary));
        if (approved.isEmpty()) {
            return Map.of();
        }
        return sql
                .list(
                        APPROVALS,
                        row -> Map.entry(
                                new Key(Columns.id(row, "dossier_id"), row.getInt("number")),
                                new Approved(
                                        row.getBoolean("waived"), !caller.is(Role.FLAG) && row.getBoolean("changed"))),
                        Events.DOSSIER,
                        UNSETTLING.stream().map(EventKind::code).toArray(String[]::new),
                        approved.keySet().stream().map(Key::dossier).toArray(UUID[]::new),
                        approved.keySet().stream().mapToInt(Key::revision).toArray())
                .stream()
                .collect(Collectors.toMap(entry -> approved.get(entry.getKey()), Map.Entry::getValue));
    }

    /**
     * The errors that have arisen on an approved revision since its approval. None for a flag administration.
     *
     * @param atApproval the findings that the approval knew of
     */
    @Transactional
    public List<Finding> sinceApproval(Caller caller, Summary summary, List<Finding> atApproval) {
        if (approved(caller, List.of(summary)).values().stream().noneMatch(Approved::changedSince)) {
            return List.of();
        }
        DossierRow dossier = DossierAccess.workingFile(caller, summary.id());
        return checklists
                .findings(caller, dossier, DossierAccess.revision(caller, dossier.id, summary.revision()))
                .stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .filter(finding -> atApproval.stream()
                        .noneMatch(known -> known.code().equals(finding.code())
                                && known.pointer().equals(finding.pointer())))
                .toList();
    }

    /** What an approval of a revision in the queue would meet. Empty if finding out means loading a large dossier. */
    @Transactional
    public Optional<Awaited> awaited(Caller caller, Summary summary) {
        caller.require(Role.SURVEYOR, Role.AUDITOR);
        DossierRow dossier = DossierAccess.dossier(caller, summary.id());
        List<RevisionRow> revisions = RevisionRow.list(
                "dossierId = ?1 and number <= ?2 order by number desc", dossier.id, summary.revision());
        RevisionRow revision = revisions.get(0);
        // A survey also reads the earlier revisions, and the approved ones of this ship and of its leads.
        Stream<RevisionRow> related = Stream.concat(
                        ApprovalRow.ofShip(dossier, revision).stream(), dossier.leads().stream())
                .filter(approval -> !approval.dossierId.equals(dossier.id))
                .map(ApprovalRow::approved);
        if (Stream.concat(revisions.stream(), related).anyMatch(RevisionRow::isLarge)) {
            return Optional.empty();
        }
        DossierLog log = new DossierLog(audit, dossier.id);
        List<Finding> findings = checklists.now(true, dossier, revision, log).findings();
        return Optional.of(new Awaited(
                findings,
                blockers.of(caller, revision, findings),
                FirstSignature.standing(log).isPresent()));
    }
}
