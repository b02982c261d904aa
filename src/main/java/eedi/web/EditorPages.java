package eedi.web;

import eedi.access.Role;
import eedi.dossier.Fault;
import eedi.engine.RuleBook;
import eedi.intake.DossierReader;
import eedi.intake.Intake;
import eedi.intake.LoadTable;
import eedi.intake.PowerTableReader;
import eedi.intake.dossier.DossierJson;
import eedi.intake.workbook.DossierWorkbook;
import eedi.service.Download;
import eedi.store.query.Ids;
import eedi.survey.draft.DocumentReference;
import eedi.survey.revision.Dossiers;
import eedi.survey.revision.Submission;
import eedi.survey.revision.Summary;
import eedi.web.form.Draft;
import eedi.web.form.FormLayout;
import eedi.web.form.Group;
import eedi.web.form.Note;
import eedi.web.form.RuleChoices;
import eedi.web.form.Sources;
import eedi.web.request.BrowserPages;
import eedi.web.request.Form;
import eedi.web.request.PageRequest;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dossier form, which an example, a revision, a saved draft or a technical file can fill. */
@Path("/new/form")
@BrowserPages
public class EditorPages {
    private final PageRequest pageRequest;
    private final Dossiers dossiers;
    private final Submitter submitter;
    private final RuleBook book;
    private final TableUpload upload;
    private final KeptForm kept;
    private final CommentReplies replies;
    private final TechnicalFileUpload technicalFile;

    EditorPages(
            PageRequest pageRequest,
            Dossiers dossiers,
            Submitter submitter,
            RuleBook book,
            TableUpload upload,
            KeptForm kept,
            CommentReplies replies,
            TechnicalFileUpload technicalFile) {
        this.pageRequest = pageRequest;
        this.dossiers = dossiers;
        this.submitter = submitter;
        this.book = book;
        this.upload = upload;
        this.kept = kept;
        this.replies = replies;
        this.technicalFile = technicalFile;
    }

    @CheckedTemplate(basePath = "submission")
    static class Templates {
        static native TemplateInstance editor(
                @Nullable Summary revising,
                List<Group> sections,
                String loads,
                List<Note> notes,
                List<String> fuels,
                String key,
                @Nullable Trial trial,
                List<String> reading,
                Sources sources,
                List<String> file,
                TechnicalFileUpload.@Nullable View view);

        static native TemplateInstance source(TechnicalFileUpload.View view);
    }

    @GET
    public Response form() {
        Form form = pageRequest.form();
        Summary revising = submitter.revising();
        UUID draft = form.id("draft");
        if (draft != null) {
            return editor(kept.open(draft), "", null, List.of());
        }
        if (revising != null) {
            int number = Objects.requireNonNullElse(form.number("from"), revising.revision());
            return editor(
                    Draft.of(dossiers.revision(pageRequest.caller(), revising.id(), number)
                            .readDossier()),
                    "",
                    null,
                    List.of());
        }
        String example = form.optional("example");
        return editor(
                example == null
                        ? Draft.blank()
                        : Draft.of(Examples.named(example).dossier()),
                "",
                null,
                List.of());
    }

    /** Each button of the form sends all of it, with what to do as "VERB" or "VERB POINTER". */
    @POST
    public Response edit() {
        pageRequest.caller().require(Role.YARD, Role.SURVEYOR);
        Form form = pageRequest.form();
        Draft draft = Draft.posted(form.fields(), form.text("loads"));
        String[] action = (form.text("action") + " ").split(" ", -1);
        return pageRequest.attempt(
                () -> switch (action[0]) {
                    case "add" -> editor(draft, draft.add(action[1]), null, List.of());
                    case "remove" -> editor(draft, draft.remove(action[1]), null, List.of());
                    case "show" -> editor(draft, action[1], null, List.of());
                    case "row" ->
                        editor(draft, action[1], submitter.trial(DossierReader.read(draft.json())), List.of());
                    case "paste" -> {
                        draft.paste(action[1], form.text("pasted"));
                        yield editor(draft, action[1], null, List.of());
                    }
                    case "keep" -> pageRequest.go(kept.keep(draft));
                    case "detach" -> {
                        kept.detach(Ids.parse(action[1], "document"));
                        yield editor(draft, "", null, List.of());
                    }
                    case "import" -> editor(draft, "", null, importLoads(draft, upload.required("table")));
                    case "page", "source" -> turnPage(draft);
                    default -> finish(draft, action[0]);
                },
                () -> editor(draft, action[0].equals("row") ? action[1] : "", null, List.of()));
    }

    /** A technical file opens in the form, with a check if it gives enough for one. */
    Response drafted() {
        submitter.revising();
        Draft draft = technicalFile.draft();
        List<String> reading =
                upload.file("table").map(file -> importLoads(draft, file)).orElse(List.of());
        return pageRequest.attempt(
                () -> editor(draft, "", submitter.trial(DossierReader.read(draft.json())), reading),
                () -> editor(draft, "", null, reading));
    }

    private List<String> importLoads(Draft draft, byte[] file) {
        LoadTable table = PowerTableReader.read(file, upload.mapping(file));
        draft.replaceLoads(table.powerTable());
        return table.summary();
    }

    private Response turnPage(Draft draft) {
        submitter.revising();
        return pageRequest.partial()
                ? pageRequest.show(Templates.source(technicalFile.view(draft.sources())))
                : editor(draft, "", null, List.of());
    }

    private Response finish(Draft draft, String action) {
        draft.dropBlanks();
        Intake intake = DossierReader.read(draft.json());
        return switch (action) {
            case "submit" -> {
                if (draft.sources().present()) {
                    technicalFile.requireConfirmation();
                }
                DocumentReference reference = technicalFile.reference();
                kept.requireNoLooseDocument();
                replies.check();
                Summary submitted = submitter.submit(submission(DossierJson.write(intake.dossier())));
                technicalFile.attach(draft.sources(), reference, submitted);
                replies.send(submitted.id());
                kept.submitted(submitted.id());
                yield submitter.open(submitted);
            }
            case "save" ->
                new Download(
                                "dossier.xlsx",
                                Intake.Format.WORKBOOK.mediaType(),
                                out -> out.write(DossierWorkbook.write(intake.dossier())))
                        .response();
            default -> editor(draft, "", submitter.trial(intake), List.of());
        };
    }

    private Submission submission(byte[] file) {
        return new Submission(
                file,
                null,
                pageRequest.form().optional("key"),
                pageRequest.form().optional("organisation"));
    }

    Response editor(Draft draft, String focus, @Nullable Trial trial, List<String> reading) {
        // The faults of an imported table lie in that file, not in the rows of the form.
        List<Fault> faults = pageRequest.form().text("action").equals("import") ? List.of() : pageRequest.faults();
        List<Note> notes = trial == null
                ? Note.ofFaults(faults)
                : Note.ofFindings(trial.calculation().result().findings());
        List<Group> sections = FormLayout.of(
                draft,
                Stream.concat(notes.stream(), replies.notes().stream()).toList(),
                RuleChoices.of(book, draft),
                focus,
                Objects.requireNonNullElse(pageRequest.form().number("firstLoad"), 0));
        List<String> fuels = book.ruleSets().stream()
                .flatMap(set -> set.fuels().stream())
                .distinct()
                .toList();
        Sources sources = draft.sources();
        return pageRequest.show(Templates.editor(
                submitter.revising(),
                sections,
                draft.loads(),
                notes,
                fuels,
                Submitter.key(),
                trial,
                reading,
                sources,
                technicalFile.carried(),
                sources.present() ? technicalFile.view(sources) : null));
    }
}
