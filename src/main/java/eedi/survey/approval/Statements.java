package eedi.survey.approval;

import eedi.access.Caller;
import eedi.audit.AuditLog;
import eedi.audit.Event;
import eedi.audit.EventKind;
import eedi.engine.RuleSet;
import eedi.engine.result.Result;
import eedi.store.Sql;
import eedi.store.query.Columns;
import eedi.store.query.Ids;
import eedi.survey.Events;
import eedi.survey.checklist.SurveyPlanner;
import eedi.survey.decision.DecisionRow;
import eedi.survey.revision.DossierRow;
import eedi.survey.revision.RevisionRow;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Issues the numbered statement of an approval, and supersedes those that it replaces. */
@Singleton
public class Statements {
    static final String LOCK = "pg_advisory_xact_lock(hashtext('eedi approvals'))";

    private final Sql sql;
    private final StatementNumbers numbers;
    private final AuditLog log;
    private final SurveyPlanner planner;
    private final jakarta.enterprise.event.Event<StatementIssued> issued;

    Statements(
            Sql sql,
            AuditLog log,
            SurveyPlanner planner,
            StatementNumbers numbers,
            jakarta.enterprise.event.Event<StatementIssued> issued) {
        this.issued = issued;
        this.numbers = numbers;
        this.sql = sql;
        this.log = log;
        this.planner = planner;
    }

    /**
     * Every change to approvals takes this lock first, then its dossiers, and the log's head last. That keeps numbers
     * gapless and rules out deadlock.
     */
    public void lock() {
        sql.list("SELECT " + LOCK, row -> true);
    }

    /** The database's time, which runs forward across replicas. Ask for it once the locks are held. */
    public Instant now() {
        return sql.list("SELECT clock_timestamp() AS at", row -> Columns.time(row, "at"))
                .get(0);
    }

    /** Logs the decision's event, and then the statement, which names that entry. */
    public ApprovalRow issue(
            Caller caller, DossierRow dossier, RevisionRow revision, DecisionRow decision, Event decided) {
        List<ApprovalRow> earlier = ApprovalRow.ofShip(dossier, revision);
        ApprovalRow approval = number(caller, dossier, revision, decision);
        String flag = FlagChanges.onApproval(log, revision, earlier);
        keepFiling(approval, revision, earlier);
        List<Event> consequences = new ArrayList<>();
        if (flag != null) {
            String reason = "Statement " + approval.number() + " was issued under this flag.";
            consequences.addAll(FlagChanges.move(earlier, flag, revision.number, reason, caller.login(), decision.at));
        }
        dossier.flag = flag;
        approval.flag = flag;
        approval.issuedFlag = flag;
        for (ApprovalRow old : earlier) {
            if (old.yieldsTo(revision)) {
                old.status = ApprovalStatus.SUPERSEDED;
                old.supersededAt = decision.at;
                old.supersededBy = approval.number();
                consequences.add(Events.on(old.dossierId, EventKind.STATEMENT_SUPERSEDED)
                        .with("revision", old.revision)
                        .with("statementNumber", old.number())
                        .with("supersededBy", old.supersededBy)
                        .sealing(old));
            }
        }
        approval.logIndex = decided.with("statementNumber", approval.number())
                .log(log, caller.login())
                .index();
        approval.persist();
        Events.on(dossier.id, EventKind.STATEMENT_ISSUED)
                .with("revision", revision.number)
                .with("statementNumber", approval.number())
                .with("flag", flag)
                .with("statedFlag", Objects.equals(flag, revision.flag) ? null : revision.flag)
                .sealing(approval)
                .log(log, caller.login());
        consequences.forEach(event -> event.log(log, caller.login()));
        issued.fire(new StatementIssued(caller, dossier.id, revision.number, approval.number()));
        return approval;
    }

    /** Approving the same figures again neither asks for a second report to IMO nor puts off the first. */
    private static void keepFiling(ApprovalRow approval, RevisionRow revision, List<ApprovalRow> earlier) {
        earlier.stream()
                .filter(old -> approval.reportDue != null && old.reportDue != null && old.stage == approval.stage)
                .findFirst()
                .filter(old -> ImoReport.particulars(old.approved()).equals(ImoReport.particulars(revision)))
                .ifPresent(old -> {
                    approval.reportDue = old.reportDue;
                    approval.reportedOn = old.reportedOn;
                });
    }

    private ApprovalRow number(Caller caller, DossierRow dossier, RevisionRow revision, DecisionRow decision) {
        LocalDate day = LocalDate.ofInstant(decision.at, ZoneOffset.UTC);
        Result result = revision.content().readResult();
        Double phase = result.value(Result.PHASE);
        ApprovalRow approval = new ApprovalRow();
        approval.id = decision.id;
        approval.year = day.getYear();
        approval.serial = numbers.nextSerial(approval.year);
        approval.publicCode = Ids.secret(18);
        approval.dossierId = dossier.id;
        approval.revision = revision.number;
        approval.stage = revision.stage;
        approval.imoNumber = revision.imoNumber;
        approval.organisation = dossier.organisation;
        approval.hullKey = revision.hullKey();
        approval.shipType = revision.shipType;
        approval.phase = phase == null ? null : phase.intValue();
        approval.surveyor = caller.name();
        approval.at = decision.at;
        approval.status = ApprovalStatus.VALID;
        RuleSet rules = planner.rules(revision).orElseThrow();
        if (rules.isReported(revision.stage, result)) {
            approval.reportDue = day.plusMonths(rules.reportMonths());
        }
        return approval;
    }
}
