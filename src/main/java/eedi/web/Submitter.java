package eedi.web;

import eedi.access.Role;
import eedi.dossier.Dossier;
import eedi.engine.RuleBook;
import eedi.engine.result.Result;
import eedi.intake.Intake;
import eedi.report.Calculation;
import eedi.report.picture.Pictures;
import eedi.survey.evaluation.Evaluations;
import eedi.survey.revision.Dossiers;
import eedi.survey.revision.Revision;
import eedi.survey.revision.Submission;
import eedi.survey.revision.Submissions;
import eedi.survey.revision.Summary;
import eedi.web.request.PageRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Checks or submits the dossier of this request, whether it came as a file or from the form. */
@Singleton
class Submitter {
    private final PageRequest pageRequest;
    private final Dossiers dossiers;
    private final Submissions submissions;
    private final Evaluations evaluations;
    private final RuleBook book;

    Submitter(
            PageRequest pageRequest,
            Dossiers dossiers,
            Submissions submissions,
            Evaluations evaluations,
            RuleBook book) {
        this.pageRequest = pageRequest;
        this.dossiers = dossiers;
        this.submissions = submissions;
        this.evaluations = evaluations;
        this.book = book;
    }

    Summary submit(Submission submission) {
        Summary revising = revising();
        Revision revision = revising == null
                ? submissions.submit(pageRequest.caller(), submission)
                : submissions.revise(
                        pageRequest.caller(),
                        revising.id(),
                        submission.withNote(pageRequest.form().optional("note")),
                        pageRequest.form().optional("basedOn"));
        return revision.summary();
    }

    Response open(Summary dossier) {
        return pageRequest.go("/dossiers/" + dossier.id());
    }

    Trial trial(Intake intake) {
        Result result = evaluations.evaluate(intake, null);
        Dossier understood = book.withDefaults(intake.dossier());
        return new Trial(
                new Calculation(understood, result),
                ExplainedFinding.of(result.findings()),
                Pictures.of(understood, result, book));
    }

    @Nullable
    Summary revising() {
        pageRequest.caller().require(Role.YARD, Role.SURVEYOR);
        UUID id = pageRequest.form().id("dossier");
        return id == null ? null : dossiers.latest(pageRequest.caller(), id).summary();
    }

    /** A form that is sent twice, by a double click or a reload, makes one revision. */
    static String key() {
        return UUID.randomUUID().toString();
    }
}
