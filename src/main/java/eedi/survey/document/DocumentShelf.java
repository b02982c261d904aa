package eedi.survey.document;

import eedi.audit.AuditEntry;
import eedi.store.query.ReadOnce;
import eedi.survey.DossierLog;
import eedi.survey.evidence.Reading;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

/** All of a dossier's documents in the order of the log, and what became of each. */
public final class DocumentShelf {
    private static final String TABLE = "document";
    private static final String RETIREMENTS = "document_retirement";

    private final DossierLog log;
    private final List<DocumentRow> documents;
    private final Map<UUID, RetirementRow> retirements;

    public DocumentShelf(UUID dossier, DossierLog log) {
        this.log = log;
        documents = ReadOnce.rows(DocumentRow.class, dossier, () -> DocumentRow.list("dossierId", dossier)).stream()
                .sorted(Comparator.comparingLong(document -> log.indexOf(TABLE, document.id)))
                .toList();
        retirements =
                ReadOnce.rows(RetirementRow.class, dossier, () -> RetirementRow.list("dossierId", dossier)).stream()
                        .collect(Collectors.toMap(retirement -> retirement.documentId, retirement -> retirement));
    }

    /** Those that were attached before an entry of the log, and not yet superseded or marked as wrong. */
    public List<DocumentRow> inForce(long before) {
        return documents.stream()
                .filter(document -> log.indexOf(TABLE, document.id) < before)
                .filter(document -> {
                    RetirementRow retirement = retirements.get(document.id);
                    return retirement == null || log.indexOf(RETIREMENTS, retirement.id) >= before;
                })
                .toList();
    }

    public void requireSealed() {
        log.requireAll(TABLE, documents);
        log.requireAll(RETIREMENTS, retirements.values());
    }

    List<Documents.Document> describe(Function<DocumentRow, Reading> reading) {
        Map<Integer, Long> approvals = new HashMap<>();
        return documents.stream()
                .map(row -> {
                    long approved = approvals.computeIfAbsent(
                            row.revision,
                            revision -> log.approvalOf(revision)
                                    .map(AuditEntry::index)
                                    .orElse(DossierLog.NOW));
                    return Documents.Document.of(
                            row, retirements.get(row.id), approved < log.indexOf(TABLE, row.id), reading.apply(row));
                })
                .toList();
    }
}
