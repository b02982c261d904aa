package eedi.survey.decision;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import eedi.access.Aliases;
import eedi.access.Caller;
import eedi.access.Role;
import eedi.access.Users;
import eedi.audit.AuditLog;
import eedi.audit.Event;
import eedi.audit.EventKind;
import eedi.service.Denial;
import eedi.service.RequestValidator;
import eedi.store.Sql;
import eedi.store.query.Ids;
import eedi.store.query.Listing;
import eedi.store.query.Page;
import eedi.store.query.Paging;
import eedi.survey.DossierAccess;
import eedi.survey.DossierLog;
import eedi.survey.Events;
import eedi.survey.approval.ApprovalRow;
import eedi.survey.approval.ApprovalStatus;
import eedi.survey.approval.Statements;
import eedi.survey.checklist.Checklist;
import eedi.survey.checklist.Checklists;
import eedi.survey.revision.DossierRow;
import eedi.survey.revision.RevisionRow;
import eedi.survey.revision.Status;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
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

    private static final int MOST_WAIVERS = 500;

    private final Sql sql;
    private final AuditLog log;
    private final Checklists checklists;
    private final Blockers blockers;
    private final Statements statements;
    private final Users users;
    private final Aliases aliases;
    private final boolean twoSignatures;

    Decisions(
            Sql sql,
            AuditLog log,
            Checklists checklists,
            Blockers blockers,
            Statements statements,
            Users users,
            Aliases aliases,
            @ConfigProperty(name = "eedi.second-signature", defaultValue = "false") boolean twoSignatures) {
        this.twoSignatures = twoSignatures;
        this.sql = sql;
        this.log = log;
        this.checklists = checklists;
        this.blockers = blockers;
        this.statements = statements;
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
        List<Waiver> waivers = waivers(validator, request.waivers());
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
            withdraw(dossier, row, event);
        } else {
            checkState(dossier, row, events);
        }
        RevisionRow revision = DossierAccess.revision(caller, id, row.revision);
        if (row.kind == DecisionKind.APPROVE) {
            return approve(caller, dossier, row, waivers, checklists.forApproval(dossier, revision, events), event);
        }
        row.persist();
        checklists.record(checklists.forOtherDecision(dossier, revision, events), revision, row, event);
        if (row.revision == dossier.revision) {
            dossier.moveTo(row.kind.outcome(), row.at);
        }
        return new Decided(
                decision(row, List.of(), null),
                dossier.status,
                event.log(log, row.actor).index(),
                waivers,
                false);
    }

    /** Oldest first. */
    @Transactional
    public Page<Decision> list(Caller caller, UUID id, Paging paging) {
        return Decision.listing()
                .where("c.dossier_id = ?", DossierAccess.dossier(caller, id).id)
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

    private static void checkState(DossierRow dossier, DecisionRow row, DossierLog events) {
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
    private static void withdraw(DossierRow dossier, DecisionRow row, Event event) {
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

    private Decided approve(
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
            return new Decided(decision(row, used, null), dossier.status, index, unused, true);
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
        return new Decided(decision(row, used, approval.number()), dossier.status, approval.logIndex, unused, false);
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

    private static List<Waiver> waivers(RequestValidator validator, @Nullable List<@Nullable NewWaiver> given) {
        if (given == null) {
            return List.of();
        }
        if (given.size() > MOST_WAIVERS) {
            validator.fault(
                    "/waivers",
                    "A decision takes at most " + MOST_WAIVERS
                            + " waivers. One with no pointer covers every finding of its code.");
            return List.of();
        }
        Set<Waiver> waivers = new LinkedHashSet<>();
        for (int i = 0; i < given.size(); i++) {
            NewWaiver waiver = Objects.requireNonNullElse(given.get(i), new NewWaiver(null, null, null));
            waivers.add(new Waiver(
                    validator.required("/waivers/" + i + "/code", waiver.code(), RequestValidator.NAME),
                    validator.text("/waivers/" + i + "/pointer", waiver.pointer(), RequestValidator.NAME),
                    validator.required("/waivers/" + i + "/reason", waiver.reason(), RequestValidator.PROSE)));
        }
        return List.copyOf(waivers);
    }

    private static Decision decision(DecisionRow row, List<Waiver> waivers, @Nullable String statementNumber) {
        return new Decision(
                row.id,
                row.dossierId,
                row.revision,
                row.kind,
                row.reason,
                waivers,
                statementNumber,
                row.actor,
                row.at,
                row.firstSigner);
    }
}
