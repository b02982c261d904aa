package eedi.survey.revision;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.dossier.ShipType;
import eedi.dossier.Stage;
import eedi.service.Denial;
import eedi.store.Sql;
import eedi.store.query.Columns;
import eedi.store.query.Listing;
import eedi.store.query.Paging;
import eedi.survey.decision.DecisionKind;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.UUID;

/** Lists revisions ({@code r}) with their dossiers ({@code d}), as far as a caller may see them. */
public final class Summaries {
    private static final String COLUMNS = """
            d.id, d.organisation, r.number, r.stage, r.ship_name, r.hull_number, r.imo_number, r.ship_type, r.flag,
            r.rule_set, r.verdict, r.terms, r.attained_eedi, r.required_eedi, r.margin_pct, r.actor, r.at,
            """;
    private static final String LAST_DECISION =
            "(SELECT kind FROM decision WHERE dossier_id = d.id AND revision = r.number %s ORDER BY decision_entry(dossier_id, id) DESC LIMIT 1)";
    private static final String INSIDE = """
            d.assignee, r.note, CASE WHEN r.number = d.revision THEN d.status END AS status,
            CASE WHEN r.number = d.revision THEN d.waiting_since END AS waiting_since,
            CASE WHEN r.number < d.revision THEN %s END AS decision
            """.formatted(LAST_DECISION.formatted(""));

    /** A flag administration learns nothing of work that is under way. */
    static final String FLAG_DECISION = LAST_DECISION.formatted("AND kind IN ('approve', 'withdraw')");

    private static final String OUTSIDE =
            "NULL AS assignee, NULL AS note, NULL AS status, NULL::timestamptz AS waiting_since, " + FLAG_DECISION
                    + " AS decision";

    private Summaries() {}

    public static Listing revisions(Caller caller) {
        Listing listing = visible(caller, "revision r JOIN dossier d ON d.id = r.dossier_id");
        return caller.is(Role.FLAG) ? listing.where(FLAG_DECISION + " IS NOT NULL") : listing;
    }

    /** The latest revision of each dossier. OFFSET 0 keeps the join a look-up for each dossier of the page. */
    static Listing dossiers(Caller caller) {
        return visible(
                caller,
                "dossier d, LATERAL (SELECT * FROM revision WHERE dossier_id = d.id AND number = %s OFFSET 0) r"
                        .formatted(caller.is(Role.FLAG) ? "d.approved_revision" : "d.revision"));
    }

    private static Listing visible(Caller caller, String tables) {
        Listing listing = new Listing(COLUMNS + (caller.is(Role.FLAG) ? OUTSIDE : INSIDE), tables);
        return switch (caller.role()) {
            case SURVEYOR, AUDITOR -> listing;
            case YARD -> listing.where("d.organisation = ?", Objects.requireNonNull(caller.organisation()));
            case FLAG -> listing.where("d.flag = ?", Objects.requireNonNull(caller.flag()));
            case ADMIN -> listing.where("false");
        };
    }

    public static Summary one(Sql sql, Caller caller, UUID dossier, int number) {
        return revisions(caller)
                .whereKey("d.id = ? AND r.number = ?", dossier, number)
                .oldestFirst(sql, "r.at", "r.id", Paging.FIRST, Summaries::read)
                .items()
                .stream()
                .findFirst()
                .orElseThrow(() -> Denial.notFound("revision"));
    }

    public static Summary read(ResultSet row) throws SQLException {
        Status status = Columns.codeOrNull(row, "status", Status.class);
        if (status == null) {
            DecisionKind last = Columns.codeOrNull(row, "decision", DecisionKind.class);
            status = last == null ? Status.REPLACED : last.outcome();
        }
        return new Summary(
                Columns.id(row, "id"),
                row.getInt("number"),
                status,
                Columns.code(row, "stage", Stage.class),
                row.getString("organisation"),
                row.getString("ship_name"),
                row.getString("hull_number"),
                row.getString("imo_number"),
                Columns.codeOrNull(row, "ship_type", ShipType.class),
                row.getString("flag"),
                row.getString("rule_set"),
                row.getString("verdict"),
                SearchTerms.findingCodes((String[]) row.getArray("terms").getArray()),
                row.getString("attained_eedi"),
                row.getString("required_eedi"),
                row.getObject("margin_pct", Double.class),
                row.getString("actor"),
                Columns.time(row, "at"),
                Columns.timeOrNull(row, "waiting_since"),
                row.getString("assignee"),
                row.getString("note"));
    }

    /** The same for a revision that has just been written. */
    static Summary latest(DossierRow d, RevisionRow r) {
        return new Summary(
                d.id,
                r.number,
                d.status,
                r.stage,
                d.organisation,
                r.shipName,
                r.hullNumber,
                r.imoNumber,
                r.shipType,
                r.flag,
                r.ruleSet,
                r.verdict,
                SearchTerms.findingCodes(r.terms),
                r.attainedEedi,
                r.requiredEedi,
                r.marginPct,
                r.actor,
                r.at,
                d.waitingSince,
                d.assignee,
                r.note);
    }
}
