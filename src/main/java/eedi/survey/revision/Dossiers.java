package eedi.survey.revision;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.audit.EventKind;
import eedi.dossier.Dossier;
import eedi.dossier.Stage;
import eedi.engine.result.Result;
import eedi.intake.Intake;
import eedi.intake.workbook.DossierWorkbook;
import eedi.service.Denial;
import eedi.service.Download;
import eedi.service.RequestValidator;
import eedi.store.Sql;
import eedi.store.query.Listing;
import eedi.store.query.Page;
import eedi.store.query.Paging;
import eedi.survey.DossierAccess;
import eedi.survey.Events;
import eedi.survey.checklist.Checklists;
import eedi.survey.comment.Register;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads dossiers and their revisions. */
@ApplicationScoped
public class Dossiers {
    /**
     * What is null does not filter.
     *
     * @param text words from the ship's name, hull number, IMO number or yard
     */
    public record Filter(
            @Nullable String text,
            @Nullable String organisation,
            @Nullable String stage,
            @Nullable String status) {
        public static final Filter NONE = new Filter(null, null, null, null);
    }

    /** A revision as it was understood and worked out. */
    public record Recorded(Summary summary, Dossier dossier, Result result, boolean large) {}

    private final Sql sql;
    private final Checklists checklists;

    Dossiers(Sql sql, Checklists checklists) {
        this.sql = sql;
        this.checklists = checklists;
    }

    /** Newest first. */
    public Page<Summary> list(Caller caller, Filter filter, Paging paging) {
        return filtered(caller, filter).newestFirst(sql, "d.at", "d.id", paging, Summaries::read);
    }

    /** A yard's dossiers that were returned, or have a comment that it has not answered. Newest first. */
    public Page<Summary> awaitingYard(Caller caller, Paging paging) {
        caller.require(Role.YARD);
        return Summaries.dossiers(caller)
                .sieve("d.status = 'returned' OR " + Register.AWAITS_YARD)
                .newestFirst(sql, "d.at", "d.id", paging, Summaries::read);
    }

    /** The latest revision; for a flag administration, the one last approved. */
    @Transactional
    public Revision latest(Caller caller, UUID id) {
        return revision(caller, id, DossierAccess.latest(caller, DossierAccess.dossier(caller, id)).number);
    }

    @Transactional
    public Revision revision(Caller caller, UUID id, int number) {
        RevisionRow revision = DossierAccess.revision(caller, id, number);
        ContentRow content = revision.content();
        long logIndex = sql
                .list(
                        "SELECT index FROM audit_entry WHERE subject = ? AND kind = ? ORDER BY index OFFSET ? LIMIT 1",
                        row -> row.getLong(1),
                        Events.DOSSIER + id,
                        EventKind.REVISION_SUBMITTED.code(),
                        number - 1)
                .stream()
                .findFirst()
                .orElse(-1L);
        return new Revision(
                Summaries.one(sql, caller, id, number),
                logIndex,
                caller.is(Role.FLAG)
                        ? List.of()
                        : checklists.findings(caller, DossierAccess.dossier(caller, id), revision),
                new String(content.result, StandardCharsets.UTF_8),
                new String(content.dossier, StandardCharsets.UTF_8),
                content.canonical);
    }

    /** With none of the findings that depend on the record. The latest when the number is null. */
    @Transactional
    public Recorded recorded(Caller caller, UUID id, @Nullable Integer number) {
        RevisionRow revision = number == null
                ? DossierAccess.latest(caller, DossierAccess.dossier(caller, id))
                : DossierAccess.revision(caller, id, number);
        ContentRow content = revision.content();
        return new Recorded(
                Summaries.one(sql, caller, id, revision.number),
                content.readDossier(),
                content.readResult(),
                revision.isLarge());
    }

    /** Oldest first. */
    @Transactional
    public Page<Summary> revisions(Caller caller, UUID id, Paging paging) {
        return Summaries.revisions(caller)
                .whereKey("d.id = ?", DossierAccess.dossier(caller, id).id)
                .oldestFirst(sql, Listing.byNumber("r.number"), "r.id", paging, Summaries::read);
    }

    /** The file of a revision, byte for byte as it was uploaded. */
    @Transactional
    public Download upload(Caller caller, UUID id, int number) {
        ContentRow content = RevisionRow.of(DossierAccess.workingFile(caller, id).id, number)
                .orElseThrow(() -> Denial.notFound("revision"))
                .content();
        return stored("dossier-r" + number, content.upload == null ? content.dossier : content.upload, ".json");
    }

    /** The load table that came with a revision, byte for byte. */
    @Transactional
    public Download powerTable(Caller caller, UUID id, int number) {
        return RevisionRow.of(DossierAccess.workingFile(caller, id).id, number)
                .map(revision -> revision.content().powerTable)
                .map(table -> stored("power-table-r" + number, table, ".csv"))
                .orElseThrow(() -> Denial.notFound("file"));
    }

    /** A revision as a dossier workbook, which reads back equal. */
    @Transactional
    public Download workbook(Caller caller, UUID id, int number) {
        byte[] workbook = DossierWorkbook.write(
                DossierAccess.revision(caller, id, number).content().readDossier());
        return new Download(
                "dossier-r" + number + ".xlsx",
                Intake.Format.WORKBOOK.mediaType(),
                (long) workbook.length,
                out -> out.write(workbook));
    }

    private static Download stored(String name, byte[] file, String unlessWorkbook) {
        boolean workbook = file.length > 1 && file[0] == 'P' && file[1] == 'K';
        boolean oldWorkbook = file.length > 1 && file[0] == (byte) 0xD0 && file[1] == (byte) 0xCF;
        return new Download(
                name + (workbook ? ".xlsx" : oldWorkbook ? ".xls" : unlessWorkbook),
                Download.OPAQUE,
                (long) file.length,
                out -> out.write(file));
    }

    static Listing filtered(Caller caller, Filter filter) {
        RequestValidator validator = new RequestValidator();
        String text = validator.text("/q", filter.text(), RequestValidator.NAME);
        Status status = validator.code("/status", filter.status(), List.of(Status.values()));
        Listing listing = Summaries.dossiers(caller)
                .where(
                        "d.organisation = ?",
                        validator.text("/organisation", filter.organisation(), RequestValidator.NAME))
                .where("r.stage = ?", validator.code("/stage", filter.stage(), List.of(Stage.values())));
        validator.done();
        if (caller.is(Role.FLAG)) {
            // The dossier's own status and search text follow work that is not yet decided.
            return listing.sieve(
                            "CASE " + Summaries.FLAG_DECISION
                                    + " WHEN 'approve' THEN 'approved' ELSE 'withdrawn' END = ?",
                            status)
                    .where(
                            "strpos(lower(concat_ws(' ', r.ship_name, r.hull_number, r.imo_number, d.organisation)), lower(?)) > 0",
                            text);
        }
        if (text != null) {
            List<String> words = SearchTerms.words(text);
            words.forEach(word -> listing.where("d.search_text LIKE ?", "%" + word + "%"));
            listing.where(words.isEmpty() ? "false" : "true");
        }
        return listing.where("d.status = ?", status);
    }
}
