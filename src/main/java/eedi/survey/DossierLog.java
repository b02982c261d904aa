package eedi.survey;

import eedi.audit.AuditEntry;
import eedi.audit.AuditLog;
import eedi.audit.EventKind;
import eedi.audit.Seals;
import eedi.store.query.ReadOnce;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** A dossier's events as of one moment. They, and never the clock, say what came before what. */
public final class DossierLog {
    /** A place after every entry. */
    public static final long NOW = Long.MAX_VALUE;

    private record RowKey(String table, String id) {}

    private final List<AuditEntry> entries;
    private final Map<RowKey, Long> made = new HashMap<>();
    private final Map<RowKey, Seals.Seal> seals = new HashMap<>();

    public DossierLog(AuditLog log, UUID dossier) {
        entries = ReadOnce.rows(AuditEntry.class, dossier, () -> log.about(Events.DOSSIER + dossier));
        for (AuditEntry entry : entries) {
            for (Seals.Seal seal : entry.seals()) {
                RowKey key = new RowKey(seal.table(), seal.id());
                made.putIfAbsent(key, entry.index());
                seals.put(key, seal);
            }
        }
    }

    /** Oldest first. */
    public List<AuditEntry> entries() {
        return entries;
    }

    /** The events of one kind on one revision, oldest first. */
    public List<AuditEntry> entries(EventKind kind, int revision) {
        return entries.stream()
                .filter(entry ->
                        entry.is(kind) && entry.details().path("revision").asInt() == revision)
                .toList();
    }

    /** The entry that made a row; {@link #NOW} for one that came after these entries were read. */
    public long indexOf(String table, UUID id) {
        return made.getOrDefault(new RowKey(table, id.toString()), NOW);
    }

    /** The revision that was the latest when a row was made. */
    public int revisionAt(String table, UUID id) {
        long index = indexOf(table, id);
        return (int) entries.stream()
                .filter(entry -> entry.is(EventKind.REVISION_SUBMITTED) && entry.index() < index)
                .count();
    }

    /** The last decision that approved a revision. */
    public Optional<AuditEntry> approvalOf(int revision) {
        return entries(EventKind.DECISION_MADE, revision).stream()
                .filter(entry -> entry.detail("decision").equals("approve"))
                .reduce((first, last) -> last);
    }

    /** Refuses to go on unless each of these entities is as its last entry left it. */
    public void requireSealed(Collection<?> rows) {
        for (Object row : rows) {
            Seals.Seal seal = Seals.of(row);
            if (!seal.equals(seals.get(new RowKey(seal.table(), seal.id())))) {
                throw seal.broken();
            }
        }
    }

    /** The same, and that none of the dossier's rows in that table is missing. Hold the dossier's lock. */
    public void requireAll(String table, Collection<?> rows) {
        requireSealed(rows);
        Set<Seals.Seal> present = rows.stream().map(Seals::of).collect(Collectors.toSet());
        for (Seals.Seal seal : seals.values()) {
            if (seal.table().equals(table) && !present.contains(seal)) {
                throw seal.broken();
            }
        }
    }
}
