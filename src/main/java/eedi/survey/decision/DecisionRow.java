package eedi.survey.decision;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "decision")
public class DecisionRow extends PanacheEntityBase {
    @Id
    public UUID id;

    public UUID dossierId;
    public int revision;
    public DecisionKind kind;
    public String reason;
    public String actor;
    public @Nullable String firstSigner;
    public Instant at;

    Decision decision(List<Waiver> waivers, @Nullable String statementNumber) {
        return new Decision(id, dossierId, revision, kind, reason, waivers, statementNumber, actor, at, firstSigner);
    }
}
