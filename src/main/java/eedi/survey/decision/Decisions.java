package eedi.survey.decision;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import eedi.access.Aliases;
import eedi.access.Caller;
import eedi.access.Role;
import eedi.access.Users;
import eedi.audit.AuditLog;
import eedi.audit.Event;
import eedi.audit.EventKind;
import eedi.service.RequestValidator;
import eedi.store.Sql;
import eedi.store.query.Ids;
import eedi.store.query.Listing;
import eedi.store.query.Page;
import eedi.store.query.Paging;
import eedi.survey.DossierAccess;
import eedi.survey.DossierLog;
import eedi.survey.Events;
import eedi.survey.approval.Statements;
import eedi.survey.checklist.Checklists;
import eedi.survey.revision.DossierRow;
import eedi.survey.revision.RevisionRow;
import eedi.survey.revision.Status;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A surveyor's decisions and a yard's retractions, each with a reason and against a named revision. */
@ApplicationScoped
public class Decisions {
    public record NewWaiver(
            @Nullable String code,
            @Nullable String pointer,
            @Nullable String reason) {}

    /** @param seen the survey's mark of the state that the decision was made on; not checked when null */
    public record NewDecision(
            @Nullable Integer revision,
            @Nullable String decision,
            @Nullable String reason,
            @Nullable List<@Nullable NewWaiver> waivers,
            @Nullable String seen) {}

    /**
     * @param status the dossier's, after the decision
     * @param unusedWaivers those that covered no finding, and so were not recorded
     * @param awaitsEndorsement whether this was only the first of two signatures
     */
    public record Decided(
            @JsonUnwrapped Decision made,
            Status status,
            long logIndex,
            List<Waiver> unusedWaivers,
            boolean awaitsEndorsement) {}

    private final Sql sql;
    private final AuditLog log;
    private final Checklists checklists;
    private final Blockers blockers;
    private final Statements statements;
    private final Approver approver;
    private final Users users;
    private final Aliases aliases;

    Decisions(
            Sql sql,
            AuditLog log,
            Checklists checklists,
            Blockers blockers,
            Statements statements,
            Approver approver,
            Users users,
            Aliases aliases) {
        this.sql = sql;
        this.log = log;
        this.checklists = checklists;
        this.blockers = blockers;
        this.statements = statements;
        this.approver = approver;
        this.users = users;
        this.aliases = aliases;
    }

    /** @throws Blocked for an approval whose conditions are not met */
    @Transactional
    public Decided decide(Caller caller, UUID id, NewDecision request) {
        boolean retracting = new RequestValidator().code("", request.decision(), List.of(DecisionKind.RETRACT)) != null;
        caller.require(retracting ? Role.YARD : Role.SURVEYOR);
        RequestValidator validator = new RequestValidator();
        String seen = validator.text("/seen", request.seen(), RequestValidator.NAME);
        DecisionRow row = new DecisionRow();
        validator.need("/revision", request.revision());
        row.reason = validator.required("/reason", request.reason(), RequestValidator.PROSE);
        List<Waiver> waivers = NewWaivers.read(validator, request.waivers());
        if (!waivers.isEmpty()
                && new RequestValidator().code("", request.decision(), List.of(DecisionKind.ENDORSE)) != null) {
            validator.fault(
                    "/waivers",
                    "A second signature takes over the first one's waivers. Leave these out, or approve anew.");
        }
        row.kind = validator.done(
                "/decision", validator.code("/decision", request.decision(), List.of(DecisionKind.values())));
        row.revision = Objects.requireNonNull(request.revision());
        row.id = Ids.next();
        row.dossierId = id;
        row.actor = caller.login();
        DossierRow dossier = lock(caller, row);
        users.requireSealed(caller);
        DossierLog events = new DossierLog(log, id);
        if (seen != null) {
            Seen.require(seen, caller, dossier, events);
        }
        if (row.kind == DecisionKind.ENDORSE) {
            FirstSignature first = FirstSignature.toEndorse(caller, events, aliases);
            row.kind = DecisionKind.APPROVE;
            row.firstSigner = first.signedBy();
            waivers = first.waivers();
        }
        Event event = Events.on(id, EventKind.DECISION_MADE)
                .with("revision", row.revision)
                .with("decisionId", row.id)
                .with("decision", row.kind)
                .with("reason", row.reason)
                .with("firstSigner", row.firstSigner)
                .sealing(row, dossier);
        if (row.kind == DecisionKind.WITHDRAW) {
            Transitions.withdraw(dossier, row, event);
        } else {
            Transitions.checkState(dossier, row, events);
        }
        RevisionRow revision = DossierAccess.revision(caller, id, row.revision);
        if (row.kind == DecisionKind.APPROVE) {
            return approver.approve(
                    caller, dossier, row, waivers, checklists.forApproval(dossier, revision, events), event);
        }
        row.persist();
        checklists.record(checklists.forOtherDecision(dossier, revision, events), revision, row, event);
        if (row.revision == dossier.revision) {
            dossier.moveTo(row.kind.outcome(), row.at);
        }
        return new Decided(
                row.decision(List.of(), null),
                dossier.status,
                event.log(log, row.actor).index(),
                waivers,
                false);
    }

    /** Oldest first. */
    @Transactional
    public Page<Decision> list(Caller caller, UUID id, Paging paging) {
        return Decision.listing()
                .whereKey("c.dossier_id = ?", DossierAccess.dossier(caller, id).id)
                .where(caller.is(Role.FLAG) ? "c.kind IN ('approve', 'withdraw')" : "true")
                .oldestFirst(
                        sql, Listing.byNumber("decision_entry(c.dossier_id, c.id)"), "c.id", paging, Decision::read);
    }

    /** Does all that is slow first. Only a decision that can change a statement then waits for the lock of them all. */
    private DossierRow lock(Caller caller, DecisionRow row) {
        DossierRow unlocked = DossierAccess.dossier(caller, row.dossierId);
        boolean approving = row.kind == DecisionKind.APPROVE || row.kind == DecisionKind.ENDORSE;
        RevisionRow.of(row.dossierId, row.revision).ifPresent(approving ? blockers::prepare : RevisionRow::content);
        if (approving) {
            checklists.awaitReading(row.dossierId, row.revision);
        }
        // Hibernate would hand back these rows as they were before the locks.
        unlocked.leads().forEach(DossierRow.getEntityManager()::detach);
        DossierRow.getEntityManager().detach(unlocked);
        if (approving || row.kind == DecisionKind.WITHDRAW) {
            statements.lock();
        }
        DossierRow dossier = DossierAccess.lockedDossier(caller, row.dossierId);
        row.at = statements.now();
        return dossier;
    }
}
