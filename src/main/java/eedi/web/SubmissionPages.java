package eedi.web;

import eedi.dossier.Stage;
import eedi.intake.Intake;
import eedi.intake.workbook.DossierWorkbook;
import eedi.service.Download;
import eedi.store.query.Page;
import eedi.survey.revision.Dossiers;
import eedi.survey.revision.Submission;
import eedi.survey.revision.Summary;
import eedi.web.form.Draft;
import eedi.web.request.BrowserPages;
import eedi.web.request.Form;
import eedi.web.request.PageRequest;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a dossier, or with {@code dossier=ID} a revision of one, from a file. */
@Path("/new")
@BrowserPages
public class SubmissionPages {
    private final PageRequest pageRequest;
    private final Dossiers dossiers;
    private final Submitter submitter;
    private final TableUpload upload;
    private final MappingPages mappingPages;
    private final EditorPages editorPages;
    private final TechnicalFileUpload technicalFile;

    SubmissionPages(
            PageRequest pageRequest,
            Dossiers dossiers,
            Submitter submitter,
            TableUpload upload,
            MappingPages mappingPages,
            EditorPages editorPages,
            TechnicalFileUpload technicalFile) {
        this.pageRequest = pageRequest;
        this.dossiers = dossiers;
        this.submitter = submitter;
        this.upload = upload;
        this.mappingPages = mappingPages;
        this.editorPages = editorPages;
        this.technicalFile = technicalFile;
    }

    @CheckedTemplate(basePath = "submission")
    static class Templates {
        static native TemplateInstance start(
                @Nullable Summary revising,
                List<Summary> revisions,
                List<Examples.Example> examples,
                List<Choice> stages,
                String key,
                @Nullable Trial trial,
                List<String> reading);

        static native TemplateInstance checked(@Nullable Trial trial, List<String> reading);
    }

    @GET
    public Response start() {
        return start(null, List.of());
    }

    @GET
    @Path("template")
    public Response template() {
        return new Download(
                        "dossier.xlsx",
                        Intake.Format.WORKBOOK.mediaType(),
                        out -> out.write(DossierWorkbook.template()))
                .response();
    }

    @POST
    public Response upload() {
        Form form = pageRequest.form();
        return pageRequest.attempt(
                () -> {
                    if (technicalFile.offered()) {
                        return editorPages.drafted();
                    }
                    Submission submission = upload.submission();
                    if (form.text("action").equals("submit")) {
                        return submitter.open(submitter.submit(submission));
                    }
                    Intake intake = submission.read();
                    List<String> reading = new ArrayList<>(intake.conversions());
                    Optional.ofNullable(submission.readTable()).ifPresent(table -> reading.addAll(table.summary()));
                    return form.text("action").equals("edit")
                            ? editorPages.editor(Draft.of(intake.dossier()), "", null, reading)
                            : start(submitter.trial(intake), reading);
                },
                // The page that shows the table also keeps the files, which a browser would not choose again.
                () -> pageRequest.partial()
                        ? start()
                        : mappingPages.afterRefusal().orElseGet(this::start));
    }

    private Response start(@Nullable Trial trial, List<String> reading) {
        Summary revising = submitter.revising();
        if (pageRequest.partial()) {
            return pageRequest.show(Templates.checked(trial, reading));
        }
        List<Summary> revisions = revising == null
                ? List.of()
                : Page.all(paging -> dossiers.revisions(pageRequest.caller(), revising.id(), paging))
                        .toList();
        return pageRequest.show(Templates.start(
                revising, revisions, Examples.all(), Choice.of(Stage.values()), Submitter.key(), trial, reading));
    }
}
