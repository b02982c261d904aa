package eedi.survey.document;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.audit.AuditLog;
import eedi.audit.Event;
import eedi.audit.EventKind;
import eedi.dossier.Stage;
import eedi.engine.RuleSet;
import eedi.intake.text.Words;
import eedi.service.Denial;
import eedi.service.RequestValidator;
import eedi.service.Timestamps;
import eedi.store.Sql;
import eedi.store.query.Ids;
import eedi.survey.DossierAccess;
import eedi.survey.Events;
import eedi.survey.SurveyDates;
import eedi.survey.checklist.SurveyPlanner;
import eedi.survey.document.Documents.Document;
import eedi.survey.evidence.Reading;
import eedi.survey.evidence.Readings;
import eedi.survey.revision.DossierRow;
import eedi.survey.revision.RevisionRow;
import eedi.survey.revision.Status;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Receives a supporting document, and puts it on record. */
@ApplicationScoped
public class Attachments {
    private static final int MOST_DOCUMENTS = 1000;

    /**
     * @param stage the verification it is for; that of the latest revision when null
     * @param number its author's number for it, with {@code documentRevision} and {@code date}
     * @param supersedes the id of the document that it replaces
     */
    public record Attachment(
            @Nullable String kind,
            @Nullable String fileName,
            @Nullable String stage,
            @Nullable String number,
            @Nullable String documentRevision,
            @Nullable String date,
            @Nullable String supersedes) {
        public Attachment(@Nullable String kind, @Nullable String fileName, @Nullable String stage) {
            this(kind, fileName, stage, null, null, null, null);
        }
    }

    private final AuditLog log;
    private final SurveyPlanner planner;
    private final DocumentParts parts;
    private final Readings readings;

    Attachments(Sql sql, AuditLog log, SurveyPlanner planner, Readings readings) {
        this.log = log;
        this.planner = planner;
        this.parts = new DocumentParts(sql);
        this.readings = readings;
    }

    public Document attach(Caller caller, UUID dossier, Attachment attachment, InputStream content) {
        caller.require(Role.YARD, Role.SURVEYOR);
        DocumentRow row = QuarkusTransaction.requiringNew().call(() -> describe(caller, dossier, attachment));
        // A slow upload fills a private temporary file, and holds no database connection.
        try (SeekableByteChannel spool = Files.newByteChannel(
                Files.createTempFile("eedi-document", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            DocumentParts.receive(content, Channels.newOutputStream(spool), row);
            InputStream received = Channels.newInputStream(spool.position(0));
            return QuarkusTransaction.requiringNew().call(() -> store(row, attachment, received));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DocumentRow describe(Caller caller, UUID id, Attachment attachment) {
        RevisionRow revision = DossierAccess.latest(caller, DossierAccess.dossier(caller, id));
        RequestValidator validator = new RequestValidator();
        DocumentRow row = new DocumentRow();
        row.kind = validator.required("/kind", attachment.kind(), RequestValidator.NAME);
        Set<String> kinds = planner.rules(revision)
                .map(RuleSet::documentKinds)
                .orElse(Map.of())
                .keySet();
        if (!kinds.contains(row.kind)) {
            validator.fault(
                    "/kind",
                    Words.quote(row.kind) + " is no kind of document. The kinds are " + String.join(", ", kinds) + ".");
        }
        String path = validator.text("/fileName", attachment.fileName(), 255);
        String name = path == null ? "" : path.replaceAll(".*[/\\\\]|\\p{Cf}", "");
        row.fileName = name.isBlank() ? row.kind : name;
        row.number = validator.text("/number", attachment.number(), RequestValidator.NAME);
        row.edition = validator.text("/documentRevision", attachment.documentRevision(), RequestValidator.NAME);
        row.date = SurveyDates.since(validator, attachment.date(), SurveyDates.FIRST_DOCUMENT);
        stage(validator, attachment);
        replaced(validator, id, attachment);
        validator.done();
        if (DocumentRow.count("dossierId", id) >= MOST_DOCUMENTS) {
            throw Denial.conflict("A dossier holds at most " + MOST_DOCUMENTS + " documents.");
        }
        row.id = Ids.next();
        row.dossierId = id;
        row.actor = caller.login();
        return row;
    }

    private static @Nullable Stage stage(RequestValidator validator, Attachment attachment) {
        return validator.code("/stage", attachment.stage(), List.of(Stage.values()));
    }

    private static Optional<DocumentRow> replaced(RequestValidator validator, UUID dossier, Attachment attachment) {
        String id = validator.text("/supersedes", attachment.supersedes(), RequestValidator.NAME);
        Optional<DocumentRow> found =
                id != null && id.matches(Ids.FORM) ? DocumentRow.of(dossier, UUID.fromString(id)) : Optional.empty();
        if (id != null && found.isEmpty()) {
            validator.fault("/supersedes", "This dossier has no such document. Give the id of one of its own.");
        }
        return found;
    }

    /** Under the dossier's lock, so that a document is either before a decision or after it. */
    private Document store(DocumentRow row, Attachment attachment, InputStream received) throws IOException {
        DossierRow dossier = DossierRow.locked(row.dossierId);
        RevisionRow revision = RevisionRow.of(dossier.id, dossier.revision).orElseThrow();
        Stage named = stage(new RequestValidator(), attachment);
        row.stage = Objects.requireNonNullElse(named, revision.stage);
        // One sent ahead belongs to the revision that is to come. After an approved conversion, that may be the next
        // one.
        boolean ahead = row.stage.compareTo(revision.stage) > 0
                || named == Stage.CONVERSION && dossier.status == Status.APPROVED;
        row.revision = ahead ? revision.number + 1 : revision.number;
        row.at = Timestamps.now();
        row.persist();
        boolean afterApproval = Objects.equals(dossier.approvedRevision, row.revision);
        Optional<Event> superseded = replaced(new RequestValidator(), dossier.id, attachment)
                .map(old -> RetirementRow.retire(old, row.id, null, row.actor));
        Event event = Events.on(row.dossierId, EventKind.DOCUMENT_ATTACHED)
                .with("revision", row.revision)
                .with("documentId", row.id)
                .with("documentKind", row.kind)
                .with("fileName", row.fileName)
                .with("size", row.size)
                .with("digest", row.digest)
                .with("afterApproval", afterApproval ? true : null)
                .sealing(row);
        parts.store(row, received, event);
        Reading reading = readings.queue(row, revision);
        event.log(log, row.actor);
        superseded.ifPresent(retirement -> retirement.log(log, row.actor));
        return Document.of(row, null, afterApproval, reading);
    }
}
