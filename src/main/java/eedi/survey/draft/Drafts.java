package eedi.survey.draft;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.dossier.Refusal;
import eedi.engine.RuleBook;
import eedi.service.Denial;
import eedi.service.RequestValidator;
import eedi.store.Sql;
import eedi.store.query.Columns;
import eedi.store.query.Ids;
import eedi.survey.DossierAccess;
import eedi.survey.document.Attachments;
import eedi.survey.document.Documents;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A yard's drafts are shared within its organisation, and a surveyor's are that user's own. Nobody else sees them. */
@ApplicationScoped
public class Drafts {
    /**
     * @param dossier the one that it revises, if any
     * @param basedOn the revision that was the latest when it was begun
     * @param version counts its saves, so that one person's does not overwrite another's
     */
    public record Saved(
            UUID id, @Nullable UUID dossier, @Nullable Integer basedOn, String title, int version, Instant at) {}

    /** @param content the form's fields, right or wrong */
    public record Form(@Nullable UUID dossier, @Nullable Integer basedOn, String title, String content) {}

    public record File(UUID id, String kind, String fileName, DocumentReference reference) {}

    private static final int MOST_DRAFTS = 100;
    private static final int MOST_FILES = 30;
    private static final long MOST_FILE_BYTES = 500L << 20;
    private static final String COLUMNS = "SELECT id, dossier_id, based_on, title, version, at FROM draft WHERE ";
    private static final String OWN = "(organisation = ?::text OR (organisation IS NULL AND account_id = ?::uuid))";

    private final Sql sql;
    private final Attachments attachments;
    private final RuleBook book;

    Drafts(Sql sql, Attachments attachments, RuleBook book) {
        this.sql = sql;
        this.attachments = attachments;
        this.book = book;
    }

    /** The last saved first. */
    public List<Saved> list(Caller caller) {
        return sql.list(COLUMNS + OWN + " ORDER BY at DESC", Drafts::saved, organisation(caller), caller.id());
    }

    public Saved get(Caller caller, UUID id) {
        return sql.first(COLUMNS + OWN + " AND id = ?", Drafts::saved, organisation(caller), caller.id(), id)
                .orElseThrow(() -> Denial.notFound("draft"));
    }

    public String content(Caller caller, UUID id) {
        return sql.first(
                        "SELECT content FROM draft WHERE id = ?",
                        row -> row.getString(1),
                        get(caller, id).id())
                .orElseThrow(() -> Denial.notFound("draft"));
    }

    @Transactional
    public UUID create(Caller caller, Form form) {
        if (list(caller).size() >= MOST_DRAFTS) {
            throw Denial.conflict("You have " + MOST_DRAFTS + " drafts, which is the limit. Submit or discard one.");
        }
        if (form.dossier() != null) {
            DossierAccess.dossier(caller, form.dossier());
        }
        UUID id = Ids.next();
        sql.update(
                "INSERT INTO draft (id, organisation, account_id, dossier_id, based_on, title, content, version, at)"
                        + " VALUES (?, ?, ?, ?::uuid, ?::integer, ?, ?, 1, now())",
                id,
                organisation(caller),
                caller.id(),
                form.dossier(),
                form.basedOn(),
                title(form),
                form.content());
        return id;
    }

    /** @param version the one that the form was opened from */
    public void replace(Caller caller, UUID id, int version, Form form) {
        int changed = sql.update(
                "UPDATE draft SET title = ?, content = ?, version = version + 1, at = now() WHERE id = ? AND version = ?",
                title(form),
                form.content(),
                get(caller, id).id(),
                version);
        if (changed == 0) {
            throw Denial.conflict(
                    "This draft was saved elsewhere after you opened it. Open it in another tab, and carry your changes over.");
        }
    }

    /** Keeps the technical file from which the draft was read. It is no document of the draft until the yard says so. */
    public void keepTechnicalFile(Caller caller, UUID id, byte[] pdf) {
        sql.update(
                "UPDATE draft SET technical_file = ? WHERE id = ?",
                pdf,
                get(caller, id).id());
    }

    public Optional<byte[]> technicalFile(Caller caller, UUID id) {
        return sql.first(
                "SELECT technical_file FROM draft WHERE id = ? AND technical_file IS NOT NULL",
                row -> row.getBytes(1),
                get(caller, id).id());
    }

    public void discard(Caller caller, UUID id) {
        sql.update("DELETE FROM draft WHERE id = ?", get(caller, id).id());
    }

    /** The title of each kind of document that some rule set takes. */
    public Map<String, String> kinds() {
        Map<String, String> kinds = new LinkedHashMap<>();
        book.ruleSets().forEach(set -> set.documentKinds().forEach(kinds::putIfAbsent));
        return kinds;
    }

    public List<File> files(Caller caller, UUID id) {
        return sql.list(
                "SELECT id, kind, file_name, number, date FROM draft_document WHERE draft_id = ? ORDER BY id",
                row -> new File(
                        Columns.id(row, "id"),
                        row.getString("kind"),
                        row.getString("file_name"),
                        new DocumentReference(row.getString("number"), row.getObject("date", LocalDate.class))),
                get(caller, id).id());
    }

    @Transactional
    public void addFile(
            Caller caller, UUID id, String kind, String fileName, DocumentReference reference, byte[] content) {
        RequestValidator validator = new RequestValidator();
        String name = validator.required("/document", fileName, 255);
        if (!kinds().containsKey(kind)) {
            validator.fault("/kind", "Choose the kind of document.");
        }
        if (content.length == 0 || content.length > Documents.MOST_BYTES) {
            validator.fault(
                    "/document",
                    "A document must not be empty, or larger than " + (Documents.MOST_BYTES >> 20) + " MB.");
        }
        validator.done();
        sql.list(
                "SELECT FROM draft WHERE id = ? FOR UPDATE",
                row -> true,
                get(caller, id).id());
        boolean full = sql.list(
                        "SELECT count(*), coalesce(sum(length(content)), 0) FROM draft_document WHERE draft_id = ?",
                        row -> row.getInt(1) >= MOST_FILES || row.getLong(2) + content.length > MOST_FILE_BYTES,
                        id)
                .get(0);
        if (full) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "/document",
                    "A draft takes " + MOST_FILES + " documents and " + (MOST_FILE_BYTES >> 20)
                            + " MB in all. Attach the rest after submitting.");
        }
        sql.update(
                "INSERT INTO draft_document (id, draft_id, kind, file_name, number, date, content)"
                        + " VALUES (?, ?, ?, ?, ?::text, ?::date, ?)",
                Ids.next(),
                id,
                kind,
                name,
                reference.number(),
                Objects.toString(reference.date(), null),
                content);
    }

    public void removeFile(Caller caller, UUID id, UUID file) {
        sql.update(
                "DELETE FROM draft_document WHERE draft_id = ? AND id = ?",
                get(caller, id).id(),
                file);
    }

    /** Hands its documents to the dossier that it became. The draft goes last, so a failure on the way loses none. */
    public void submitted(Caller caller, UUID id, UUID dossier) {
        for (File file : files(caller, id)) {
            sql.first("SELECT content FROM draft_document WHERE id = ?", row -> row.getBytes(1), file.id())
                    .ifPresent(content -> attachments.attach(
                            caller,
                            dossier,
                            file.reference().attachment(file.kind(), file.fileName()),
                            new ByteArrayInputStream(content)));
            removeFile(caller, id, file.id());
        }
        discard(caller, id);
    }

    private static @Nullable String organisation(Caller caller) {
        caller.require(Role.YARD, Role.SURVEYOR);
        return caller.is(Role.YARD) ? caller.organisation() : null;
    }

    private static String title(Form form) {
        return Objects.requireNonNullElse(
                new RequestValidator().text("", form.title(), RequestValidator.NAME), "Unnamed ship");
    }

    private static Saved saved(ResultSet row) throws SQLException {
        return new Saved(
                Columns.id(row, "id"),
                row.getObject("dossier_id", UUID.class),
                row.getObject("based_on", Integer.class),
                row.getString("title"),
                row.getInt("version"),
                Columns.time(row, "at"));
    }
}
