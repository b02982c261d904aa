package eedi.api;

import static eedi.api.DossierRoutes.id;

import eedi.dossier.Stage;
import eedi.service.Download;
import eedi.store.query.Ids;
import eedi.store.query.Page;
import eedi.survey.checklist.Checklist;
import eedi.survey.checklist.SurveyPoints;
import eedi.survey.decision.Decision;
import eedi.survey.decision.Decisions;
import eedi.survey.document.Attachments;
import eedi.survey.document.Documents;
import eedi.survey.history.EngineSearch;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The surveyor's work on a dossier: documents, survey points, decisions and engines. */
@ApiRoutes
@Path(ApiRequestFilter.API)
@Tag(name = "Survey")
public class SurveyRoutes {
    private final ApiCaller bearer;
    private final Documents documents;
    private final DocumentUploads uploads;
    private final SurveyPoints points;
    private final Decisions decisions;
    private final EngineSearch engines;

    SurveyRoutes(
            ApiCaller bearer,
            Documents documents,
            DocumentUploads uploads,
            SurveyPoints points,
            Decisions decisions,
            EngineSearch engines) {
        this.bearer = bearer;
        this.documents = documents;
        this.uploads = uploads;
        this.points = points;
        this.decisions = decisions;
        this.engines = engines;
    }

    @GET
    @Path("dossiers/{dossier}/survey")
    @Operation(
            operationId = "getSurvey",
            summary = "Show the documents and points that are due, and what blocks approval")
    public SurveyPoints.Survey survey(@RestPath String dossier) {
        return points.survey(bearer.caller(), id(dossier));
    }

    @GET
    @Path("dossiers/{dossier}/revisions/{revision}/survey")
    @Operation(
            operationId = "getRevisionSurvey",
            summary = "Show a revision's documents and points; an approved or earlier one's as they stood")
    public SurveyPoints.Survey surveyOf(@RestPath String dossier, @RestPath String revision) {
        return points.survey(bearer.caller(), id(dossier), DossierRoutes.number(revision));
    }

    @GET
    @Path("dossiers/{dossier}/decisions/{decision}/survey")
    @Operation(
            operationId = "getDecisionSurvey",
            summary = "Show what was due when a decision was made, and under which rules")
    public Checklist checklist(@RestPath String dossier, @RestPath String decision) {
        return points.ofDecision(bearer.caller(), id(dossier), Ids.parse(decision, "decision"));
    }

    @POST
    @Path("dossiers/{dossier}/documents/{document}/withdrawal")
    @ResponseStatus(201)
    @Idempotent
    @Operation(
            operationId = "withdrawDocument",
            summary = "Mark a document as wrong; it stays on record and no longer counts")
    public Documents.Document markWrong(
            @RestPath String dossier, @RestPath String document, Documents.Mistake mistake) {
        return documents.markWrong(bearer.caller(), id(dossier), Ids.parse(document, "document"), mistake);
    }

    @POST
    @Path("dossiers/{dossier}/documents")
    @ResponseStatus(201)
    @Operation(operationId = "attachDocument", summary = "Attach a supporting document; the body is the file")
    public Documents.Document attach(
            @RestPath String dossier,
            @RestHeader(IdempotencyKeys.HEADER) @Nullable String key,
            @RestQuery String kind,
            @RestQuery @Nullable String fileName,
            @RestQuery @Schema(implementation = Stage.class) @Nullable String stage,
            @RestQuery @Nullable String number,
            @RestQuery @Nullable String documentRevision,
            @RestQuery @Schema(implementation = LocalDate.class) @Nullable String date,
            @RestQuery @Schema(implementation = UUID.class) @Nullable String supersedes,
            @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM)) InputStream body) {
        return uploads.attach(
                bearer.caller(),
                id(dossier),
                new Attachments.Attachment(kind, fileName, stage, number, documentRevision, date, supersedes),
                body,
                key);
    }

    @GET
    @Path("dossiers/{dossier}/documents")
    @Operation(operationId = "listDocuments", summary = "List a dossier's documents")
    public Page<Documents.Document> documents(@RestPath String dossier, @BeanParam PageQuery page) {
        return documents.list(bearer.caller(), id(dossier), page.paging());
    }

    @GET
    @Path("dossiers/{dossier}/documents/{document}")
    @GivesFile(Download.OPAQUE)
    @Operation(operationId = "downloadDocument", summary = "Download a document")
    public Response download(@RestPath String dossier, @RestPath String document) {
        return documents
                .download(bearer.caller(), id(dossier), Ids.parse(document, "document"))
                .response();
    }

    @POST
    @Path("dossiers/{dossier}/survey-points")
    @ResponseStatus(201)
    @Idempotent
    @Operation(operationId = "markSurveyPoint", summary = "Tick off a review or witness point")
    public SurveyPoints.Mark mark(@RestPath String dossier, SurveyPoints.NewMark mark) {
        return points.mark(bearer.caller(), id(dossier), mark);
    }

    @POST
    @Path("dossiers/{dossier}/decisions")
    @ResponseStatus(201)
    @Idempotent
    @Operation(
            operationId = "decide",
            summary = "Approve, endorse, return, reject, withdraw or reopen a revision; or, as its yard, retract it")
    public Decisions.Decided decide(@RestPath String dossier, Decisions.NewDecision decision) {
        return decisions.decide(bearer.caller(), id(dossier), decision);
    }

    @GET
    @Path("dossiers/{dossier}/decisions")
    @Operation(operationId = "listDecisions", summary = "List a dossier's decisions")
    public Page<Decision> decisions(@RestPath String dossier, @BeanParam PageQuery page) {
        return decisions.list(bearer.caller(), id(dossier), page.paging());
    }

    @GET
    @Path("engines")
    @Operation(operationId = "searchEngines", summary = "Find the dossiers that rely on an engine")
    public Page<EngineSearch.Reliance> engines(
            @RestQuery @Nullable String maker,
            @RestQuery @Nullable String model,
            @RestQuery @Nullable String eiappNumber,
            @BeanParam PageQuery page) {
        return engines.find(bearer.caller(), new EngineSearch.Wanted(maker, model, eiappNumber), page.paging());
    }

    @POST
    @Path("engines/reopenings")
    @Operation(operationId = "reopenByEngine", summary = "Reopen every dossier that relies on an engine")
    public EngineSearch.Reopened reopen(EngineSearch.Recall recall) {
        return engines.reopen(bearer.caller(), recall);
    }
}
