package eedi.survey.approval;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.audit.AuditLog;
import eedi.audit.Event;
import eedi.audit.EventKind;
import eedi.service.Denial;
import eedi.service.RequestValidator;
import eedi.store.query.Ids;
import eedi.survey.DossierLog;
import eedi.survey.Events;
import eedi.survey.revision.DossierRow;
import eedi.survey.revision.RevisionRow;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A change of flag: it moves every approval of the ship from one administration's sight to the other's. */
@ApplicationScoped
public class FlagChanges {
    public record NewFlag(@Nullable String flag, @Nullable String reason) {}

    public record FlagChange(@Nullable String from, String to, String reason, String changedBy, Instant changedAt) {}

    private final Statements statements;
    private final AuditLog log;

    FlagChanges(Statements statements, AuditLog log) {
        this.statements = statements;
        this.log = log;
    }

    @Transactional
    public FlagChange change(Caller caller, UUID id, NewFlag request) {
        caller.require(Role.SURVEYOR);
        RequestValidator validator = new RequestValidator();
        String reason = validator.required("/reason", request.reason(), RequestValidator.PROSE);
        String flag = validator.done("/flag", validator.flag("/flag", request.flag()));
        statements.lock();
        DossierRow dossier = DossierRow.locked(id);
        Instant now = statements.now();
        Integer approved = dossier.approvedRevision;
        if (approved == null) {
            throw Denial.conflict("This dossier has no approval yet. State the flag in a new revision.");
        }
        String old = dossier.flag;
        if (flag.equals(old)) {
            throw Denial.conflict("The ship is already under the flag " + flag + ".");
        }
        List<ApprovalRow> approvals =
                ApprovalRow.ofShip(dossier, RevisionRow.of(id, approved).orElseThrow());
        move(approvals, flag, null, reason, caller.login(), now).forEach(event -> event.log(log, caller.login()));
        return new FlagChange(old, flag, reason, caller.login(), now);
    }

    /**
     * The revision's flag, unless it states none, is of an earlier stage than the ship has reached, or still states one
     * that a surveyor has recorded the ship as leaving. Once a revision has stated another, to state it is a return.
     */
    public static @Nullable String onApproval(AuditLog log, RevisionRow revision, List<ApprovalRow> earlier) {
        if (earlier.isEmpty()) {
            return revision.flag;
        }
        boolean stale = revision.flag == null
                || earlier.stream()
                        .anyMatch(approval -> approval.status == ApprovalStatus.VALID && !approval.yieldsTo(revision))
                || statesFlagLeft(log, revision, earlier);
        return stale ? earlier.get(0).flag : revision.flag;
    }

    private static boolean statesFlagLeft(AuditLog log, RevisionRow revision, List<ApprovalRow> earlier) {
        Set<UUID> dossiers =
                earlier.stream().map(approval -> approval.dossierId).collect(Collectors.toCollection(HashSet::new));
        List<FlagChangeRow> left =
                FlagChangeRow.list("dossierId in ?1 and oldFlag = ?2 and revision is null", dossiers, revision.flag);
        if (left.isEmpty()) {
            return false;
        }
        dossiers.add(revision.dossierId);
        Map<UUID, DossierLog> logs = new HashMap<>();
        Function<UUID, DossierLog> logOf = id -> logs.computeIfAbsent(id, dossier -> new DossierLog(log, dossier));
        long leftAt = left.stream()
                .mapToLong(change -> logOf.apply(change.dossierId).indexOf("flag_change", change.id))
                .max()
                .orElseThrow();
        long submittedAt = logOf.apply(revision.dossierId).indexOf("revision", revision.id);
        return RevisionRow.<RevisionRow>list("dossierId in ?1 and flag <> ?2", dossiers, revision.flag).stream()
                .mapToLong(other -> logOf.apply(other.dossierId).indexOf("revision", other.id))
                .noneMatch(index -> index > leftAt && index < submittedAt);
    }

    /** Changes the rows, and gives the events, which are to be logged once every lock is held. */
    static List<Event> move(
            List<ApprovalRow> approvals,
            String flag,
            @Nullable Integer revision,
            String reason,
            String actor,
            Instant at) {
        Map<UUID, Event> events = new LinkedHashMap<>();
        for (ApprovalRow approval : approvals) {
            if (flag.equals(approval.flag)) {
                continue;
            }
            approval.flag = flag;
            events.computeIfAbsent(approval.dossierId, id -> {
                        DossierRow dossier = DossierRow.locked(id);
                        FlagChangeRow change = new FlagChangeRow();
                        change.id = Ids.next();
                        change.dossierId = id;
                        change.oldFlag = dossier.flag;
                        change.newFlag = flag;
                        change.revision = revision;
                        change.reason = reason;
                        change.actor = actor;
                        change.at = at;
                        change.persist();
                        dossier.flag = flag;
                        return Events.on(id, EventKind.FLAG_CHANGED)
                                .with("from", change.oldFlag)
                                .with("to", flag)
                                .with("reason", reason)
                                .sealing(change, dossier);
                    })
                    .sealing(approval);
        }
        return List.copyOf(events.values());
    }
}
