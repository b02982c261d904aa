package eedi.survey.history;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.audit.AuditEntry;
import eedi.audit.AuditLog;
import eedi.audit.EventKind;
import eedi.dossier.ShipType;
import eedi.service.Download;
import eedi.service.Export;
import eedi.service.RequestValidator;
import eedi.store.Sql;
import eedi.store.query.Columns;
import eedi.store.query.Listing;
import eedi.store.query.Page;
import eedi.store.query.Paging;
import eedi.survey.DossierAccess;
import eedi.survey.Events;
import eedi.survey.approval.ApprovalRow;
import eedi.survey.approval.ApprovalStatus;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The history of approvals. A flag administration sees that of the ships now under its flag. */
@ApplicationScoped
public class Approvals {
    /**
     * What is null or blank does not filter. Days are in UTC.
     *
     * @param from the first day of approval
     * @param to the last day of approval
     * @param asOf shows the history as it stood at the end of that day, or at that time
     */
    public record Filter(
            @Nullable String imoNumber,
            @Nullable String flag,
            @Nullable String type,
            @Nullable String phase,
            @Nullable String status,
            @Nullable String from,
            @Nullable String to,
            @Nullable String asOf) {
        public static final Filter NONE = new Filter(null, null, null, null, null, null, null, null);
    }

    /** All that the holder of a statement's public code is told. */
    public record Validity(String statementNumber, boolean valid, ApprovalStatus status) {}

    private static final String STATUS_THEN =
            "CASE WHEN a.withdrawn_at <= ? THEN 'withdrawn' WHEN a.superseded_at <= ? THEN 'superseded' ELSE 'valid' END = ?";

    /** The flag that the first later change left, or else today's. */
    private static final String FLAG_THEN =
            "(ARRAY(SELECT old_flag FROM flag_change WHERE dossier_id = a.dossier_id AND at > to_timestamp(0) + interval '%s s %s us' ORDER BY at) || a.flag)[1]";

    /** The order of one ship's approvals. That of many ships goes by date, as its filters do. */
    private static final String LOG_ORDER = Listing.byNumber("a.log_index");

    private record Issued(UUID dossier, String number, ApprovalStatus status) {}

    private final Sql sql;
    private final AuditLog log;

    Approvals(Sql sql, AuditLog log) {
        this.log = log;
        this.sql = sql;
    }

    /** Newest first. */
    public Page<Approval> history(Caller caller, Filter filter, Paging paging) {
        caller.require(Role.FLAG, Role.AUDITOR, Role.SURVEYOR);
        RequestValidator validator = new RequestValidator();
        Instant asOf = validator.end("/asOf", filter.asOf());
        String flag = validator.flag("/flag", filter.flag());
        ApprovalStatus status = validator.code("/status", filter.status(), List.of(ApprovalStatus.values()));
        String imoNumber = validator.imoNumber("/imoNumber", filter.imoNumber());
        String flagThen = asOf == null ? "a.flag" : FLAG_THEN.formatted(asOf.getEpochSecond(), asOf.getNano() / 1000);
        Listing listing = new Listing(Approval.COLUMNS + ", " + flagThen + " AS flag_then", Approval.TABLES)
                .where("a.flag = ?", ownFlag(caller))
                .where("a.imo_number = ?", imoNumber)
                .where("a.ship_type = ?", validator.code("/type", filter.type(), List.of(ShipType.values())))
                .where("a.phase = ?", validator.number("/phase", filter.phase(), 0, 99))
                .where("a.at >= ?", validator.start("/from", filter.from()))
                .where("a.at <= ?", validator.end("/to", filter.to()))
                .where("a.at <= ?", asOf)
                .where(status == null || status == ApprovalStatus.VALID ? "true" : "a.status <> 'valid'");
        validator.done();
        if (asOf == null) {
            listing.where("a.status = ?", status);
        } else {
            listing.sieve(STATUS_THEN, asOf, asOf, status);
        }
        if (flag != null) {
            UUID[] left = asOf == null ? new UUID[0] : leftSince(flag, asOf);
            listing.sieve(flagThen + " = ?", flag);
            if (left.length > 0) {
                listing.where("a.flag = ? OR a.dossier_id = ANY (?)", flag, left);
            } else {
                listing.where("a.flag = ?", flag);
            }
        }
        Instant until = asOf == null ? Instant.MAX : asOf;
        return listing.newestFirst(
                sql,
                imoNumber == null ? "a.at" : LOG_ORDER,
                "a.id",
                paging,
                row -> Approval.read(row, row.getString("flag_then"), until));
    }

    /** A dossier's own approvals, newest first, for anyone who sees it. */
    @Transactional
    public Page<Approval> of(Caller caller, UUID dossier, Paging paging) {
        return new Listing(Approval.COLUMNS, Approval.TABLES)
                .whereKey("a.dossier_id = ?", DossierAccess.dossier(caller, dossier).id)
                .newestFirst(
                        sql, LOG_ORDER, "a.id", paging, row -> Approval.read(row, row.getString("flag"), Instant.MAX));
    }

    /** Needs no caller: the code is the credential. Empty unless the statement is genuine. */
    public Optional<Validity> validity(String publicCode) {
        if (!publicCode.matches("[\\w-]{1,64}")) {
            return Optional.empty();
        }
        return sql.first(
                        "SELECT dossier_id, year, serial, status FROM approval WHERE public_code = ?",
                        row -> new Issued(
                                Columns.id(row, "dossier_id"),
                                ApprovalRow.number(row.getInt("year"), row.getInt("serial")),
                                Columns.code(row, "status", ApprovalStatus.class)),
                        publicCode)
                .flatMap(issued -> logged(issued)
                        .map(status -> new Validity(issued.number(), status == ApprovalStatus.VALID, status)));
    }

    /** The status that the events give, so that an edit of the row does not make a statement valid. */
    private Optional<ApprovalStatus> logged(Issued issued) {
        ApprovalStatus status = null;
        for (AuditEntry entry : log.about(Events.DOSSIER + issued.dossier())) {
            if (!entry.detail("statementNumber").equals(issued.number())) {
                continue;
            }
            if (entry.is(EventKind.STATEMENT_ISSUED) && status == null) {
                status = issued.status();
            } else if (entry.is(EventKind.STATEMENT_SUPERSEDED)) {
                status = ApprovalStatus.SUPERSEDED;
            } else if (entry.detail("decision").equals("withdraw")) {
                status = ApprovalStatus.WITHDRAWN;
            }
        }
        return Optional.ofNullable(status);
    }

    /** @param format "csv" or "xlsx" */
    public Download export(Caller caller, Filter filter, @Nullable String format) {
        return new Export<>(Page.all(paging -> history(caller, filter, paging)))
                .column("Statement", Approval::statementNumber)
                .column("Status", Approval::status)
                .column("Stage", Approval::stage)
                .column("Ship", Approval::shipName)
                .column("IMO number", Approval::imoNumber)
                .column("Hull number", Approval::hullNumber)
                .column("Yard", Approval::organisation)
                .column("Type", Approval::type)
                .column("Flag", Approval::flag)
                .column("Flag when issued", Approval::issuedFlag)
                .column("Phase", Approval::phase)
                .column("Verdict", Approval::verdict)
                .column("Attained EEDI", approval -> Export.figure(approval.attainedEedi()))
                .column("Required EEDI", approval -> Export.figure(approval.requiredEedi()))
                .column("Approved at", Approval::approvedAt)
                .column("Surveyor", Approval::surveyor)
                .column("Reason", Approval::reason)
                .column(
                        "Waivers",
                        approval -> approval.waivers().stream()
                                .map(waiver ->
                                        waiver.code() + (waiver.pointer() == null ? "" : " at " + waiver.pointer())
                                                + ": " + waiver.reason())
                                .collect(Collectors.joining("\n")))
                .column("Superseded at", Approval::supersededAt)
                .column("Superseded by", Approval::supersededBy)
                .column("Withdrawn at", Approval::withdrawnAt)
                .column("Withdrawn for", Approval::withdrawnFor)
                .column("Rule set", Approval::ruleSet)
                .column("Rule digest", Approval::ruleDigest)
                .as("approvals", format);
    }

    public static @Nullable String ownFlag(Caller caller) {
        return caller.is(Role.FLAG) ? Objects.requireNonNull(caller.flag()) : null;
    }

    private UUID[] leftSince(String flag, Instant time) {
        return sql.list(
                        "SELECT dossier_id FROM flag_change WHERE old_flag = ? AND at > ?",
                        row -> Columns.id(row, "dossier_id"),
                        flag,
                        time)
                .toArray(UUID[]::new);
    }
}
