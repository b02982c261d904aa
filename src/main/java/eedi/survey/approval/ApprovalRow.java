package eedi.survey.approval;

import eedi.audit.ChangingRow;
import eedi.dossier.ShipType;
import eedi.dossier.Stage;
import eedi.store.query.ReadOnce;
import eedi.survey.revision.DossierRow;
import eedi.survey.revision.RevisionRow;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "approval")
public class ApprovalRow extends ChangingRow {
    @Id
    public UUID id;

    public int year;
    public int serial;
    public String publicCode;
    public UUID dossierId;
    public int revision;
    public Stage stage;
    public @Nullable String imoNumber;
    public @Nullable String organisation;
    public @Nullable String hullKey;
    public @Nullable ShipType shipType;
    public @Nullable Integer phase;
    public @Nullable String issuedFlag;
    public String surveyor;
    public Instant at;
    public long logIndex;
    public @Nullable LocalDate reportDue;
    public @Nullable String flag;
    public ApprovalStatus status;
    public @Nullable Instant supersededAt;
    public @Nullable String supersededBy;
    public @Nullable Instant withdrawnAt;
    public @Nullable String withdrawnFor;
    public @Nullable LocalDate reportedOn;

    /**
     * The approvals of this dossier, and of others on the same ship, newest first. Any yard can state any IMO number,
     * so a ship passes between organisations only by a conversion.
     */
    public static List<ApprovalRow> ofShip(DossierRow dossier, RevisionRow revision) {
        return namedAlike(dossier, revision).stream()
                .filter(approval -> approval.isHeldWith(dossier)
                        || approval.stage == Stage.CONVERSION
                        || revision.stage == Stage.CONVERSION)
                .toList();
    }

    /** The same, and those of any other organisation that state this IMO number. */
    public static List<ApprovalRow> namedAlike(DossierRow dossier, RevisionRow revision) {
        return ReadOnce.rows(
                        ApprovalRow.class,
                        List.of(dossier.id, revision.id),
                        () -> list(
                                "dossierId = ?1 or imoNumber = ?2 or (organisation = ?3 and hullKey = ?4) order by logIndex desc",
                                dossier.id,
                                revision.imoNumber,
                                dossier.organisation,
                                revision.hullKey()))
                .stream()
                .filter(approval -> approval.dossierId.equals(dossier.id) || approval.mayBeOf(revision))
                .toList();
    }

    /** Whether it belongs to the organisation that holds this dossier. */
    public boolean isHeldWith(DossierRow dossier) {
        return Objects.equals(organisation, dossier.organisation);
    }

    /** Two different IMO numbers are two ships, whatever else agrees. */
    public boolean mayBeOf(RevisionRow other) {
        return imoNumber == null || other.imoNumber == null || imoNumber.equals(other.imoNumber);
    }

    /** Whether approving this revision of the same ship would supersede this approval. */
    public boolean yieldsTo(RevisionRow later) {
        return status == ApprovalStatus.VALID
                && (dossierId.equals(later.dossierId) || stage.compareTo(later.stage) <= 0);
    }

    public RevisionRow approved() {
        return RevisionRow.of(dossierId, revision).orElseThrow();
    }

    public String number() {
        return number(year, serial);
    }

    public static String number(int year, int serial) {
        return String.format(Locale.ROOT, "EEDI/%d/%03d", year, serial);
    }
}
