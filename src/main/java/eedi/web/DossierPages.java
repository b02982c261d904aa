package eedi.web;

import eedi.access.Role;
import eedi.store.query.ReadOnce;
import eedi.survey.checklist.SurveyPoints;
import eedi.survey.decision.DecisionKind;
import eedi.survey.decision.Decisions;
import eedi.survey.decision.Waiver;
import eedi.survey.document.Attachments;
import eedi.survey.document.Documents;
import eedi.web.request.BrowserPages;
import eedi.web.request.Form;
import eedi.web.request.PageRequest;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The page of a dossier, and what a yard or a surveyor does there. */
@Path("/")
@BrowserPages
public class DossierPages {
    private final PageRequest pageRequest;
    private final Reviews reviews;
    private final Decisions decisions;
    private final Documents documents;
    private final Attachments attachments;
    private final SurveyPoints points;

    DossierPages(
            PageRequest pageRequest,
            Reviews reviews,
            Decisions decisions,
            Documents documents,
            Attachments attachments,
            SurveyPoints points) {
        this.pageRequest = pageRequest;
        this.reviews = reviews;
        this.decisions = decisions;
        this.documents = documents;
        this.attachments = attachments;
        this.points = points;
    }

    @CheckedTemplate(basePath = "dossier")
    static class Templates {
        static native TemplateInstance confirm(Review review, Decisions.NewDecision decision, List<Waiver> waivers);

        static native TemplateInstance review(Review review, LocalDate today);
    }

    @GET
    @Path("dossiers/{id}")
    public Response latest(UUID id) {
        return page(id, null);
    }

    @GET
    @Path("dossiers/{id}/revisions/{number}")
    public Response revision(UUID id, int number) {
        return page(id, number);
    }

    @POST
    @Path("dossiers/{id}/decisions")
    public Response decide(UUID id) {
        Form form = pageRequest.form();
        List<Waiver> waivers = new ArrayList<>();
        for (String field : form.fields().keySet()) {
            String[] words = field.split(" ", 3);
            if (field.startsWith(Review.WAIVE) && words.length == 3) {
                form.all(field).stream()
                        .filter(reason -> !reason.isBlank())
                        .distinct()
                        .forEach(reason -> waivers.add(new Waiver(words[1], words[2], reason)));
            }
        }
        Decisions.NewDecision decision = new Decisions.NewDecision(
                form.number("revision"),
                form.optional("decision"),
                form.optional("reason"),
                waivers.stream()
                        .<Decisions.@Nullable NewWaiver>map(
                                waiver -> new Decisions.NewWaiver(waiver.code(), waiver.pointer(), waiver.reason()))
                        .toList(),
                form.optional("seen"));
        if (form.text("step").equals("back")) {
            return latest(id);
        }
        if (form.text("decision").equals(DecisionKind.APPROVE.code())
                && !waivers.isEmpty()
                && !form.text("step").equals("confirm")) {
            pageRequest.caller().require(Role.SURVEYOR);
            Review review = reviews.of(pageRequest.caller(), id, null);
            return pageRequest.show(Templates.confirm(review, decision, waivers));
        }
        return act(id, "", () -> decisions.decide(pageRequest.caller(), id, decision));
    }

    @POST
    @Path("dossiers/{id}/documents")
    public Response attach(UUID id) {
        return act(id, "#documents", () -> {
            Form form = pageRequest.form();
            Form.Upload file = form.requiredFile("file");
            try (InputStream content = file.open()) {
                attachments.attach(
                        pageRequest.caller(),
                        id,
                        new Attachments.Attachment(
                                form.optional("kind"),
                                file.name(),
                                null,
                                form.optional("number"),
                                form.optional("documentRevision"),
                                form.optional("date"),
                                form.optional("supersedes")),
                        content);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @GET
    @Path("dossiers/{id}/documents/{document}")
    public Response document(UUID id, UUID document) {
        return documents.download(pageRequest.caller(), id, document).response();
    }

    @POST
    @Path("dossiers/{id}/documents/{document}/withdrawal")
    public Response markWrong(UUID id, UUID document) {
        Documents.Mistake mistake = new Documents.Mistake(pageRequest.form().optional("reason"));
        return act(id, "#documents", () -> documents.markWrong(pageRequest.caller(), id, document, mistake));
    }

    @POST
    @Path("dossiers/{id}/survey-points")
    public Response mark(UUID id) {
        Form form = pageRequest.form();
        SurveyPoints.NewMark mark = new SurveyPoints.NewMark(
                form.optional("point"),
                form.optional("date"),
                form.optional("remark"),
                !form.text("closed").equals("false"));
        return act(id, "#points", () -> points.mark(pageRequest.caller(), id, mark));
    }

    /** Does it and returns to a section of the page, or shows the page again with the reasons. */
    Response act(UUID id, String section, Runnable action) {
        return pageRequest.attempt(
                () -> {
                    action.run();
                    return pageRequest.go("/dossiers/" + id + section);
                },
                () -> latest(id));
    }

    /** In one transaction, so that the parts of the page share one reading of the dossier and its result. */
    private Response page(UUID id, @Nullable Integer number) {
        return QuarkusTransaction.requiringNew()
                .call(() -> ReadOnce.during(() -> pageRequest.show(Templates.review(
                        reviews.of(pageRequest.caller(), id, number), LocalDate.now(ZoneOffset.UTC)))));
    }
}
