package eedi.survey.document;

import eedi.audit.Event;
import eedi.audit.EventKind;
import eedi.service.Denial;
import eedi.service.Timestamps;
import eedi.store.query.Ids;
import eedi.survey.Events;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "document_retirement")
class RetirementRow extends PanacheEntityBase {
    @Id
    public UUID id;

    public UUID dossierId;
    public UUID documentId;
    public @Nullable UUID supersededBy;
    public @Nullable String reason;
    public String actor;
    public Instant at;

    /** Stores one, and gives the event to log. */
    static Event retire(DocumentRow document, @Nullable UUID successor, @Nullable String reason, String actor) {
        if (RetirementRow.count("documentId", document.id) > 0) {
            throw Denial.conflict(document.fileName + " is already superseded or marked as wrong.");
        }
        RetirementRow row = new RetirementRow();
        row.id = Ids.next();
        row.dossierId = document.dossierId;
        row.documentId = document.id;
        row.supersededBy = successor;
        row.reason = reason;
        row.actor = actor;
        row.at = Timestamps.now();
        row.persist();
        return Events.on(document.dossierId, EventKind.DOCUMENT_RETIRED)
                .with("documentId", document.id)
                .with("fileName", document.fileName)
                .with("supersededBy", successor)
                .with("reason", reason)
                .sealing(row);
    }
}
