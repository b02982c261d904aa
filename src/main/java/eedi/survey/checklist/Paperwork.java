package eedi.survey.checklist;

import eedi.dossier.Conversion;
import eedi.dossier.Dossier;
import eedi.dossier.Stage;
import eedi.store.query.ReadOnce;
import eedi.survey.DossierLog;
import eedi.survey.document.DocumentRow;
import eedi.survey.document.DocumentShelf;
import eedi.survey.revision.RevisionRow;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The documents and marks of the verification that a revision belongs to. */
public final class Paperwork {
    private static final String MARKS = "survey_mark";

    private final RevisionRow revision;
    private final DossierLog log;
    private final DocumentShelf shelf;
    private final List<MarkRow> marks;
    private final int firstRevision;

    public Paperwork(RevisionRow revision, Dossier stated, DossierLog log) {
        this.revision = revision;
        this.log = log;
        shelf = new DocumentShelf(revision.dossierId, log);
        marks =
                ReadOnce.rows(MarkRow.class, revision.dossierId, () -> MarkRow.list("dossierId", revision.dossierId))
                        .stream()
                        .sorted(Comparator.comparingLong(mark -> log.indexOf(MARKS, mark.id)))
                        .toList();
        firstRevision = revision.stage == Stage.CONVERSION ? conversionStart(revision, stated, log) : 1;
    }

    /** The revision after the last of any earlier verification of this stage. */
    int firstRevision() {
        return firstRevision;
    }

    /** Those that counted just before an entry of the log. */
    public List<DocumentRow> documents(long before) {
        return shelf.inForce(before).stream()
                .filter(document -> counts(document.stage, document.revision))
                .toList();
    }

    /** Those of the dossier's earlier verifications. */
    public List<DocumentRow> earlierDocuments(long before) {
        return shelf.inForce(before).stream()
                .filter(document ->
                        !counts(document.stage, document.revision) && document.stage.compareTo(revision.stage) <= 0)
                .toList();
    }

    /** The latest mark on each point. */
    Map<String, MarkRow> marks(long before) {
        Map<String, MarkRow> latest = new TreeMap<>();
        marks.stream()
                .filter(mark -> log.indexOf(MARKS, mark.id) < before && counts(mark.stage, mark.revision))
                .forEach(mark -> latest.put(mark.point, mark));
        return latest;
    }

    /** The same file attached again is no change. */
    boolean documentsChangedSince(MarkRow mark, long before) {
        long marked = log.indexOf(MARKS, mark.id);
        return marked < before && !contents(marked).equals(contents(before));
    }

    void requireSealed() {
        shelf.requireSealed();
        log.requireAll(MARKS, marks);
    }

    private Set<String> contents(long before) {
        return documents(before).stream()
                .map(document -> document.kind + " " + document.digest)
                .collect(Collectors.toSet());
    }

    private boolean counts(Stage stage, int givenAtRevision) {
        return stage == revision.stage && givenAtRevision >= firstRevision;
    }

    /** A ship has one design and one final verification, but may have many conversions, told apart by their fields. */
    private static int conversionStart(RevisionRow revision, Dossier stated, DossierLog log) {
        List<RevisionRow> earlier = RevisionRow.list(
                "dossierId = ?1 and stage = ?2 and number < ?3 order by number desc",
                revision.dossierId,
                Stage.CONVERSION,
                revision.number);
        for (RevisionRow approved : earlier) {
            if (log.approvalOf(approved.number).isPresent()) {
                Conversion other = approved.content().readDossier().conversion();
                if (!Objects.equals(other, stated.conversion())) {
                    return 1
                            + earlier.stream()
                                    .filter(row -> Objects.equals(
                                            other, row.content().readDossier().conversion()))
                                    .findFirst()
                                    .orElse(approved)
                                    .number;
                }
            }
        }
        return 1;
    }
}
