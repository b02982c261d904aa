package eedi.survey;

import eedi.access.Caller;
import eedi.access.Checks;
import eedi.access.Ids;
import eedi.access.Role;
import eedi.audit.AuditLog;
import eedi.dossier.Stage;
import eedi.engine.RuleSet;
import eedi.engine.SurveyPlan;
import eedi.engine.result.Finding;
import eedi.intake.Words;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the verification of a dossier's latest revision needs, and the surveyor's marks against it. */
@ApplicationScoped
public class SurveyPoints {
    /** @param closed false to open a point again that was ticked off by mistake */
    public record NewMark(
            @Nullable String point,
            @Nullable String date,
            @Nullable String remark,
            @Nullable Boolean closed) {}

    public record Mark(
            String point,
            boolean closed,
            LocalDate date,
            @Nullable String remark,
            String markedBy,
            Instant markedAt) {}

    public record Point(
            String id,
            String title,
            String rule,
            String clause,
            boolean met,
            @Nullable Mark mark) {}

    /**
     * @param findings those that depend on the record
     * @param blockers what this caller's approval would meet, with no waivers; empty unless a decision is awaited
     * @param supersedes the statements that an approval would replace; a yard is not told of other yards'
     * @param sameImoNumber other organisations' valid statements with this IMO number, which an approval would leave
     *     in force; a yard is not told
     * @param documentKinds the title of each kind of document that can be attached
     */
    public record Survey(
            int revision,
            Stage stage,
            List<SurveyPlan.Due> documents,
            List<Point> points,
            List<Finding> findings,
            List<Blocker> blockers,
            List<String> supersedes,
            List<String> sameImoNumber,
            Map<String, String> documentKinds) {}

    private final Plans plans;
    private final Blockers blockers;
    private final AuditLog log;

    SurveyPoints(Plans plans, Blockers blockers, AuditLog log) {
        this.plans = plans;
        this.blockers = blockers;
        this.log = log;
    }

    @Transactional
    public Survey survey(Caller caller, UUID id) {
        DossierRow dossier = Visible.workingFile(caller, id);
        RevisionRow revision = Visible.latest(caller, dossier);
        SurveyPlan plan = plans.of(dossier, revision);
        Map<String, MarkRow> marks = plans.marks(revision);
        List<Point> points = plan.points().stream()
                .map(due -> new Point(
                        due.id(),
                        due.title(),
                        due.rule(),
                        due.clause(),
                        due.met(),
                        Optional.ofNullable(marks.get(due.id()))
                                .map(MarkRow::mark)
                                .orElse(null)))
                .toList();
        List<ApprovalRow> replaced = ApprovalRow.ofShip(dossier, revision).stream()
                .filter(approval -> dossier.status.awaitsDecision() && approval.yieldsTo(revision))
                .toList();
        List<ApprovalRow> others = caller.is(Role.YARD) ? List.of() : ApprovalRow.namedAlike(dossier, revision);
        return new Survey(
                revision.number,
                revision.stage,
                plan.documents(),
                points,
                plan.findings(),
                dossier.status.awaitsDecision() ? blockers.of(caller, revision, plan) : List.of(),
                replaced.stream()
                        .filter(approval -> !caller.is(Role.YARD) || approval.isHeldWith(dossier))
                        .map(ApprovalRow::number)
                        .toList(),
                others.stream()
                        .filter(approval -> approval.status == Standing.VALID
                                && !approval.isHeldWith(dossier)
                                && !replaced.contains(approval))
                        .map(ApprovalRow::number)
                        .toList(),
                plans.rules(revision).map(RuleSet::documentKinds).orElse(Map.of()));
    }

    @Transactional
    public Mark mark(Caller caller, UUID id, NewMark request) {
        caller.require(Role.SURVEYOR);
        DossierRow dossier = DossierRow.locked(id);
        RevisionRow revision = Visible.latest(caller, dossier);
        Checks checks = new Checks();
        MarkRow row = new MarkRow();
        row.point = checks.required("/point", request.point(), Checks.NAME);
        List<String> due = plans.of(dossier, revision).points().stream()
                .map(SurveyPlan.Due::id)
                .toList();
        if (!due.contains(row.point)) {
            checks.fault(
                    "/point",
                    Words.quote(row.point) + " is not due. Due are: "
                            + (due.isEmpty() ? "none" : String.join(", ", due)) + ".");
        }
        row.closed = !Boolean.FALSE.equals(request.closed());
        row.remark = row.closed
                ? checks.text("/remark", request.remark(), Checks.PROSE)
                : checks.required("/remark", request.remark(), Checks.PROSE);
        row.date = checks.done("/date", checks.pastDate("/date", request.date()));
        row.id = Ids.next();
        row.dossierId = id;
        row.revision = revision.number;
        row.stage = revision.stage;
        row.actor = caller.login();
        row.at = Ids.now();
        row.persist();
        Events.on(id, Events.SURVEY_POINT)
                .with("revision", row.revision)
                .with("point", row.point)
                .with("closed", row.closed)
                .with("date", row.date)
                .with("remark", row.remark)
                .sealing(row)
                .log(log, row.actor);
        return row.mark();
    }
}
