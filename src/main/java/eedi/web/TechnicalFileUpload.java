package eedi.web;

import eedi.dossier.Refusal;
import eedi.dossier.Stage;
import eedi.pdf.text.PdfReader;
import eedi.service.Denial;
import eedi.store.query.Page;
import eedi.survey.document.Attachments;
import eedi.survey.document.Documents;
import eedi.survey.draft.DocumentReference;
import eedi.survey.evaluation.TechnicalFiles;
import eedi.survey.revision.Summary;
import eedi.web.form.Draft;
import eedi.web.form.Sources;
import eedi.web.request.Form;
import eedi.web.request.PageRequest;
import jakarta.enterprise.context.RequestScoped;
import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The technical file from which a form was drafted. Nothing is stored until the form is saved or submitted, so the form
 * carries the file from one post to the next, and any replica can draw its pages.
 */
@RequestScoped
public class TechnicalFileUpload {
    private static final int MOST_BYTES = 20 << 20;

    private final PageRequest pageRequest;
    private final TableUpload upload;
    private final TechnicalFiles technicalFiles;
    private final Documents documents;
    private final Attachments attachments;

    /** That of the saved draft which this request opens. */
    private byte @Nullable [] reopened;

    TechnicalFileUpload(
            PageRequest pageRequest,
            TableUpload upload,
            TechnicalFiles technicalFiles,
            Documents documents,
            Attachments attachments) {
        this.pageRequest = pageRequest;
        this.upload = upload;
        this.technicalFiles = technicalFiles;
        this.documents = documents;
        this.attachments = attachments;
    }

    /**
     * One page of the file, beside the form.
     *
     * @param shown the action that shows this view again
     * @param png in Base64; empty if the page cannot be drawn, and {@code trouble} then says why
     * @param source the value to highlight
     */
    public record View(
            String fileName,
            int page,
            int pages,
            String shown,
            String png,
            String trouble,
            Sources.@Nullable Source source) {}

    /** Whether a PDF was sent to be opened in the form, in its own field or as the dossier. */
    boolean offered() {
        String action = pageRequest.form().text("action");
        return action.equals("draft")
                || (action.equals("edit") && file().filter(PdfReader::isPdf).isPresent());
    }

    Draft draft() {
        Form form = pageRequest.form();
        byte[] file = required();
        TechnicalFiles.Drafted read = technicalFiles.draft(new ByteArrayInputStream(file), form.optional("stage"));
        return Draft.of(read.draft(), form.requiredFile(field()).name(), read.pages());
    }

    void reopen(byte[] file) {
        reopened = file.clone();
    }

    /** The values of the hidden fields that carry the file. */
    List<String> carried() {
        return file().map(TableUpload::carried).orElse(List.of());
    }

    /** The page that the form asks for with "page NUMBER" or "source NUMBER", or else the one that it last showed. */
    View view(Sources sources) {
        Form form = pageRequest.form();
        String asked = asksForPage() ? form.text("action") : form.text("shown");
        int number = asked.matches("\\w+ \\d{1,6}") ? Integer.parseInt(asked.substring(asked.indexOf(' ') + 1)) : -1;
        Sources.Source source = asked.startsWith("page ")
                ? null
                : sources.numbered(number)
                        .or(() -> sources.all().stream().findFirst())
                        .orElse(null);
        int page = source == null ? Math.max(1, number) : source.place().page();
        String shown = source == null ? "page " + page : "source " + source.id();
        try {
            String png = Base64.getEncoder().encodeToString(technicalFiles.page(required(), page));
            return new View(sources.fileName(), page, sources.pages(), shown, png, "", source);
        } catch (Refusal | Denial undrawn) {
            return new View(
                    sources.fileName(), page, sources.pages(), shown, "", String.valueOf(undrawn.getMessage()), source);
        }
    }

    boolean asksForPage() {
        return pageRequest.form().text("action").matches("(page|source) \\d{1,6}");
    }

    void requireConfirmation() {
        if (pageRequest.form().optional("confirmed") == null) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "",
                    "These values were read by a program. Check them against the technical file, and tick the box "
                            + "at the foot of the form to say so.");
        }
    }

    DocumentReference reference() {
        Form form = pageRequest.form();
        return DocumentReference.of("the technical file", form.optional("pdfNumber"), form.optional("pdfDate"));
    }

    /** Files the PDF with the dossier that was made from it, once however often the form is sent. */
    void attach(Sources sources, DocumentReference reference, Summary revision) {
        Optional<byte[]> file = toAttach();
        String kind = revision.stage() == Stage.PRELIMINARY ? "technical-file" : "revised-technical-file";
        if (file.isPresent()
                && Page.all(paging -> documents.list(pageRequest.caller(), revision.id(), paging))
                        .noneMatch(filed -> filed.kind().equals(kind) && filed.revision() == revision.revision())) {
            attachments.attach(
                    pageRequest.caller(),
                    revision.id(),
                    reference.attachment(kind, sources.fileName()),
                    new ByteArrayInputStream(file.get()));
        }
    }

    /** The file, if the user wants it attached. */
    private Optional<byte[]> toAttach() {
        return file().filter(sent -> pageRequest.form().optional("attach") != null);
    }

    byte[] required() {
        byte[] file = file().orElseThrow(() -> new Refusal(Refusal.Kind.INVALID, "/pdf", "Choose a file."));
        if (file.length > MOST_BYTES) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "/pdf",
                    "The form takes a PDF of up to " + (MOST_BYTES >> 20)
                            + " MB. Save a copy without its drawings, and attach the whole file to the dossier.");
        }
        return file;
    }

    private Optional<byte[]> file() {
        return reopened == null ? upload.file(field(), MOST_BYTES) : Optional.of(reopened);
    }

    private String field() {
        return pageRequest.form().file("file").isPresent() ? "file" : "pdf";
    }
}
