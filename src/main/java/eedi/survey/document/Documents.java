package eedi.survey.document;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.audit.AuditLog;
import eedi.dossier.Stage;
import eedi.service.Denial;
import eedi.service.Download;
import eedi.service.RequestValidator;
import eedi.store.Sql;
import eedi.store.query.Page;
import eedi.store.query.Paging;
import eedi.survey.DossierAccess;
import eedi.survey.DossierLog;
import eedi.survey.evidence.Reading;
import eedi.survey.evidence.Readings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Supporting documents: listing and serving them, and taking one out of the verification. */
@ApplicationScoped
public class Documents {
    public static final int MOST_BYTES = 50 << 20;

    public record Mistake(@Nullable String reason) {}

    /**
     * @param revision the dossier's revision that it came with
     * @param afterApproval whether it came after that revision was approved, and so is on no statement of it
     * @param wrongBecause the reason with which it was marked as wrong
     * @param reading its number of pages once it is read, or why it cannot be searched
     */
    public record Document(
            UUID id,
            String kind,
            String fileName,
            long size,
            String digest,
            Stage stage,
            int revision,
            String attachedBy,
            Instant attachedAt,
            @Nullable String number,
            @Nullable String documentRevision,
            @Nullable LocalDate date,
            boolean afterApproval,
            DocumentStatus status,
            @Nullable UUID supersededBy,
            @Nullable String wrongBecause,
            Reading reading) {

        static Document of(
                DocumentRow row, @Nullable RetirementRow retirement, boolean afterApproval, Reading reading) {
            UUID successor = retirement == null ? null : retirement.supersededBy;
            DocumentStatus status = retirement == null
                    ? DocumentStatus.CURRENT
                    : successor == null ? DocumentStatus.WRONG : DocumentStatus.SUPERSEDED;
            return new Document(
                    row.id,
                    row.kind,
                    row.fileName,
                    row.size,
                    row.digest,
                    row.stage,
                    row.revision,
                    row.actor,
                    row.at,
                    row.number,
                    row.edition,
                    row.date,
                    afterApproval,
                    status,
                    successor,
                    retirement == null ? null : retirement.reason,
                    reading);
        }

        /** Such as "TF-101, rev. B, 2026-03-31"; empty if none of the three is stated. */
        public String reference() {
            return Stream.of(number, documentRevision == null ? null : "rev. " + documentRevision, date)
                    .filter(Objects::nonNull)
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "));
        }
    }

    private final AuditLog log;
    private final DocumentParts parts;
    private final Readings readings;

    Documents(Sql sql, AuditLog log, Readings readings) {
        this.readings = readings;
        this.log = log;
        this.parts = new DocumentParts(sql);
    }

    /** Takes a document out of the verification. It stays on record. */
    @Transactional
    public Document markWrong(Caller caller, UUID dossier, UUID id, Mistake mistake) {
        caller.require(Role.YARD, Role.SURVEYOR);
        DossierAccess.lockedDossier(caller, dossier);
        DocumentRow document = DocumentRow.of(dossier, id).orElseThrow(() -> Denial.notFound("document"));
        RequestValidator validator = new RequestValidator();
        String reason = validator.required("/reason", mistake.reason(), RequestValidator.PROSE);
        validator.done();
        RetirementRow.retire(document, null, reason, caller.login()).log(log, caller.login());
        return all(dossier).stream()
                .filter(found -> found.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Oldest first. */
    @Transactional
    public Page<Document> list(Caller caller, UUID dossier, Paging paging) {
        return Page.of(
                all(DossierAccess.workingFile(caller, dossier).id),
                document -> document.id().toString(),
                paging);
    }

    /** @throws Denial if the stored file is not the one that the log vouches for */
    @Transactional
    public Download download(Caller caller, UUID dossier, UUID id) {
        DossierAccess.workingFile(caller, dossier);
        DocumentRow document = DocumentRow.of(dossier, id).orElseThrow(() -> Denial.notFound("document"));
        new DossierLog(log, dossier).requireSealed(List.of(document));
        return new Download(document.fileName, Download.OPAQUE, document.size, parts.checked(document));
    }

    private List<Document> all(UUID dossier) {
        return new DocumentShelf(dossier, new DossierLog(log, dossier)).describe(readings::of);
    }
}
