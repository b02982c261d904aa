package eedi.web;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.dossier.Stage;
import eedi.engine.RuleBook;
import eedi.engine.result.Finding;
import eedi.engine.result.Result;
import eedi.report.Calculation;
import eedi.report.Headline;
import eedi.report.picture.Pictures;
import eedi.store.query.Page;
import eedi.survey.checklist.SurveyPoints;
import eedi.survey.comment.Comments;
import eedi.survey.decision.Decisions;
import eedi.survey.document.Documents;
import eedi.survey.history.Approval;
import eedi.survey.history.Approvals;
import eedi.survey.history.Differences;
import eedi.survey.history.Standings;
import eedi.survey.revision.Dossiers;
import eedi.survey.revision.Queue;
import eedi.survey.revision.Sisters;
import eedi.survey.revision.Status;
import eedi.survey.revision.Summary;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gathers a revision's page from the services, as far as they show it to the caller. */
@Singleton
class Reviews {
    private final Dossiers dossiers;
    private final SurveyPoints points;
    private final Documents documents;
    private final Decisions decisions;
    private final Approvals approvals;
    private final Differences differences;
    private final RuleBook book;
    private final Comments comments;
    private final Queue queue;
    private final Sisters sisters;
    private final Standings standings;

    Reviews(
            Dossiers dossiers,
            SurveyPoints points,
            Documents documents,
            Decisions decisions,
            Approvals approvals,
            Differences differences,
            RuleBook book,
            Comments comments,
            Queue queue,
            Sisters sisters,
            Standings standings) {
        this.standings = standings;
        this.comments = comments;
        this.queue = queue;
        this.sisters = sisters;
        this.dossiers = dossiers;
        this.points = points;
        this.documents = documents;
        this.decisions = decisions;
        this.approvals = approvals;
        this.differences = differences;
        this.book = book;
    }

    /** @param number the latest revision when null */
    @Transactional
    Review of(Caller caller, UUID id, @Nullable Integer number) {
        Dossiers.Recorded revision = dossiers.recorded(caller, id, number);
        Summary summary = revision.summary();
        List<Summary> revisions =
                Page.all(paging -> dossiers.revisions(caller, id, paging)).toList();
        boolean latest = revisions.get(revisions.size() - 1).revision() == summary.revision();
        boolean working = !caller.is(Role.FLAG);
        // Read before the documents and decisions, so that its mark is of no later state than the page shows.
        SurveyPoints.Survey survey = working ? points.survey(caller, id, summary.revision()) : null;
        Calculation calculation = new Calculation(revision.dossier(), revision.result());
        Optional<Integer> before = revisions.stream()
                .map(Summary::revision)
                .filter(other -> other < summary.revision())
                .max(Integer::compare);
        List<Finding> onRecord = survey == null ? List.of() : survey.findings();
        List<Finding> lateErrors = standings.sinceApproval(caller, summary, onRecord);
        List<Approval> statements =
                Page.all(paging -> approvals.of(caller, id, paging)).toList();
        Headline headline = statements.stream()
                .filter(approval -> summary.status() == Status.APPROVED && approval.revision() == summary.revision())
                .findFirst()
                .map(approval -> approved(approval, lateErrors))
                .orElseGet(() -> unapproved(revision.result(), onRecord));
        return new Review(
                summary,
                calculation,
                headline,
                Pictures.of(calculation.dossier(), calculation.result(), book, headline),
                onRecord,
                lateErrors,
                revisions,
                survey,
                working ? Page.all(paging -> documents.list(caller, id, paging)).toList() : List.of(),
                Page.all(paging -> decisions.list(caller, id, paging)).toList(),
                statements,
                before.map(other -> differences.between(caller, id, other, id, summary.revision()))
                        .orElse(null),
                latest && caller.is(Role.SURVEYOR) && summary.status().awaitsDecision(),
                summary.stage() != Stage.PRELIMINARY && differences.hasDesign(caller, id, summary.revision()),
                working ? teamwork(caller, summary) : Teamwork.NONE,
                revision.large());
    }

    private static Headline unapproved(Result result, List<Finding> onRecord) {
        boolean errors = !result.errors().isEmpty() || Headlines.castDoubt(onRecord);
        return Headline.of(result.verdict().code(), errors, false).unverified();
    }

    private static Headline approved(Approval approval, List<Finding> lateErrors) {
        if (Headlines.castDoubt(lateErrors)) {
            return Headline.of(approval.verdict(), true, false);
        }
        Headline headline = Headline.of(approval.verdict(), !approval.waivers().isEmpty(), true);
        return lateErrors.isEmpty() ? headline : headline.whenApproved();
    }

    private Teamwork teamwork(Caller caller, Summary summary) {
        Sisters.Lead lead = sisters.lead(caller, summary.id()).orElse(null);
        return new Teamwork(
                comments.list(caller, summary.id()),
                caller.is(Role.SURVEYOR) ? Choice.assignees(queue.surveyors(caller)) : List.of(),
                lead,
                lead == null
                        ? null
                        : differences.between(
                                caller, lead.dossier(), lead.revision(), summary.id(), summary.revision()));
    }
}
