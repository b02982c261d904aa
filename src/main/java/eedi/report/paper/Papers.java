package eedi.report.paper;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.audit.Checkpoints;
import eedi.engine.RuleBook;
import eedi.report.Calculation;
import eedi.report.picture.Pictures;
import eedi.service.Download;
import eedi.survey.checklist.SurveyPoints;
import eedi.survey.comment.Comments;
import eedi.survey.evidence.Inputs;
import eedi.survey.history.Approval;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Prints the papers that go with a revision's statement, from the record as it stands. */
@ApplicationScoped
public class Papers {
    private final RevisionFiles files;
    private final SurveyPoints points;
    private final Checkpoints checkpoints;
    private final RuleBook book;
    private final Inputs inputs;
    private final Comments comments;
    private final Press press;

    Papers(
            RevisionFiles files,
            SurveyPoints points,
            Checkpoints checkpoints,
            RuleBook book,
            Inputs inputs,
            Comments comments,
            Press press) {
        this.comments = comments;
        this.inputs = inputs;
        this.files = files;
        this.points = points;
        this.checkpoints = checkpoints;
        this.book = book;
        this.press = press;
    }

    /** @param statementNumber which approval, where a revision has had several; the latest when null */
    public Download report(Caller caller, UUID id, int number, @Nullable String statementNumber) {
        RevisionFile file = files.of(caller, id, number, statementNumber);
        Approval approval = file.approval();
        Calculation calculation = file.calculation();
        Paper paper = VerificationReport.of(
                file,
                press.issuer().name(),
                caller.is(Role.FLAG) ? null : survey(caller, file),
                Pictures.of(calculation.dossier(), calculation.result(), book, file.headline()),
                checkpoints
                        .receipt(approval == null ? file.revision().logIndex() : approval.logIndex())
                        .orElse(null));
        return print("verification-report-r" + number, paper);
    }

    private VerificationReport.Survey survey(Caller caller, RevisionFile file) {
        UUID id = file.summary().id();
        Approval approval = file.approval();
        return new VerificationReport.Survey(
                approval == null ? comments.list(caller, id) : comments.asOf(caller, id, approval.logIndex()),
                inputs.asApproved(caller, id, file.summary().revision()).inputs(),
                approval == null
                        ? points.survey(caller, id, file.summary().revision()).points()
                        : points.ofDecision(caller, id, approval.id()).points());
    }

    public Download technicalFile(Caller caller, UUID id, int number) {
        RevisionFile file = files.of(caller, id, number, null);
        return print(
                "technical-file-r" + number,
                TechnicalFile.of(file.calculation(), file.guidelines(), file.headline(), "Revision " + number));
    }

    public Download ieeSupplement(Caller caller, UUID id, int number) {
        RevisionFile file = files.of(caller, id, number, null);
        IeeSupplement supplement =
                new IeeSupplement(file, book.find(file.summary().ruleSet()).orElse(null));
        return print(
                "iee-supplement-r" + number, supplement.paper(press.issuer().name()));
    }

    private Download print(String name, Paper paper) {
        return Press.download(name, paper.print(press.typesetter()));
    }
}
