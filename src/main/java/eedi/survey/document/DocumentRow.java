package eedi.survey.document;

import eedi.dossier.Stage;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "document")
public class DocumentRow extends PanacheEntityBase {
    @Id
    public UUID id;

    public UUID dossierId;
    public int revision;
    public Stage stage;
    public String kind;
    public String fileName;
    public long size;
    public String digest;
    public @Nullable String number;
    public @Nullable String edition;
    public @Nullable LocalDate date;
    public String actor;
    public Instant at;

    static Optional<DocumentRow> of(UUID dossier, UUID id) {
        return DocumentRow.<DocumentRow>findByIdOptional(id).filter(found -> found.dossierId.equals(dossier));
    }
}
