package eedi.survey.revision;

import eedi.dossier.Dossier;
import eedi.dossier.Ship;
import eedi.dossier.ShipType;
import eedi.dossier.Stage;
import eedi.engine.result.Result;
import eedi.intake.text.Words;
import eedi.store.query.CodedColumn;
import eedi.store.query.Ids;
import eedi.store.query.ReadOnce;
import eedi.survey.evaluation.LargeDossierLimiter;
import eedi.survey.evaluation.LargeDossierTurn;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "revision")
public class RevisionRow extends PanacheEntityBase {
    @Id
    public UUID id;

    public UUID dossierId;
    public int number;
    public Stage stage;
    public int stageStart;
    public String actor;
    public @Nullable String note;
    public Instant at;
    public @Nullable String shipName;
    public @Nullable String hullNumber;
    public @Nullable String imoNumber;
    public @Nullable ShipType shipType;
    public @Nullable String flag;
    public String ruleSet;
    public String ruleDigest;
    public String verdict;
    public @Nullable String attainedEedi;
    public @Nullable String requiredEedi;
    public @Nullable Double marginPct;
    public String[] terms;
    public @Nullable String engines;
    public @Nullable String idempotencyKey;
    public @Nullable String requestDigest;

    /** Known without fetching the result. It is null on a row that has just been made. */
    @Formula("(SELECT octet_length(c.result) FROM revision_content c WHERE c.id = id)")
    @Nullable
    Integer resultBytes;

    public static Optional<RevisionRow> of(UUID dossier, int number) {
        return ReadOnce.rows(
                        RevisionRow.class,
                        List.of(dossier, number),
                        () -> list("dossierId = ?1 and number = ?2", dossier, number))
                .stream()
                .findFirst();
    }

    /** A revision that has yet to be given its place in a dossier. */
    static RevisionRow stating(Dossier dossier, Result result) {
        Ship ship = dossier.ship();
        RevisionRow row = new RevisionRow();
        row.id = Ids.next();
        row.stage = dossier.stageOrDefault();
        row.shipName = ship.name();
        row.hullNumber = ship.hullNumber();
        row.imoNumber = ship.imoNumber();
        row.shipType = ship.type();
        row.flag = ship.flag();
        row.ruleSet = result.ruleSet().id();
        row.ruleDigest = result.ruleSet().digest();
        row.verdict = result.verdict().code();
        row.attainedEedi = result.reported(Result.ATTAINED);
        row.requiredEedi = result.reported(Result.REQUIRED);
        row.marginPct = result.value(Result.MARGIN);
        row.terms = SearchTerms.of(result);
        row.engines = SearchTerms.engines(dossier);
        return row;
    }

    public boolean isLarge() {
        return resultBytes != null && LargeDossierLimiter.isLargeResult(resultBytes);
    }

    /** Every reading of a stored dossier comes through here, so this is where a large one waits its turn. */
    public ContentRow content() {
        if (isLarge()) {
            LargeDossierTurn.await();
        }
        return ContentRow.findById(id);
    }

    @Nullable
    public String hullKey() {
        String key = hullNumber == null ? "" : Words.key(hullNumber);
        return key.isEmpty() ? null : key;
    }

    @Converter(autoApply = true)
    public static class StageColumn extends CodedColumn<Stage> {
        public StageColumn() {
            super(Stage.class);
        }
    }

    @Converter(autoApply = true)
    public static class ShipTypeColumn extends CodedColumn<ShipType> {
        public ShipTypeColumn() {
            super(ShipType.class);
        }
    }
}
