package eedi.survey;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.store.Sql;
import eedi.store.query.Columns;
import eedi.store.query.Page;
import eedi.store.query.Paging;
import eedi.survey.approval.ImoReport;
import eedi.survey.history.Approvals;
import eedi.survey.history.AuditTrails;
import eedi.survey.history.EngineSearch;
import eedi.survey.history.Searches;
import eedi.survey.history.Standings;
import eedi.survey.revision.Dossiers;
import eedi.survey.revision.Queue;
import eedi.survey.revision.Summary;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.hibernate.Session;
import org.junit.jupiter.api.Test;

/** A page costs the same however many dossiers there are. It counts the rows that PostgreSQL reads, not time. */
@QuarkusTest
class IndexesTest {
    private static final int DOSSIERS = Integer.getInteger("dossiers", 10_000);
    private static final int MOST_ROWS = 1500;
    private static final Paging PAGE = new Paging(null, 20);
    private static final String SEED = """
            CREATE TEMPORARY TABLE seed AS SELECT i, gen_random_uuid() AS id, timestamptz '2001-01-01Z' + i * interval '1 hour' AS at,
                'Yard ' || i % 50 AS yard, (1000000 + i)::text AS imo, (ARRAY['MH', 'PA', 'LR', 'MT', 'SG'])[1 + i % 5] AS flag, i % 2 = 0 AS approved
                FROM generate_series(1, COUNT) i;
            INSERT INTO dossier SELECT id, yard, at, 1, CASE WHEN approved THEN 'approved' ELSE 'submitted' END, CASE WHEN NOT approved THEN at END,
                CASE WHEN approved THEN 1 END, CASE WHEN approved THEN flag END, 'ship' || md5(imo) || ' ' || imo FROM seed;
            INSERT INTO revision (id, dossier_id, number, stage, stage_start, actor, at, imo_number, rule_set, rule_digest, verdict, terms, engines)
                SELECT id, id, 1, 'final', 1, 'planner-' || i % 50, at, imo, 'imo-2022', '', 'compliant',
                ARRAY['r:common', 'f:rare-' || i % 2000], '| maker|model|' || md5(imo) || '|' FROM seed;
            INSERT INTO revision_content SELECT id, '{"ship":{}}', '{"quantities":{}}' FROM seed;
            INSERT INTO decision SELECT id, id, 1, 'approve', '', 'surveyor-' || i % 1000, at FROM seed WHERE approved;
            INSERT INTO waiver SELECT id, id, 0, CASE WHEN i % 1000 = 0 THEN 'rare' ELSE 'common' END, NULL, '' FROM seed WHERE approved;
            INSERT INTO approval (id, year, serial, public_code, dossier_id, revision, stage, imo_number, ship_type, phase, surveyor, at, log_index, report_due, flag, status, withdrawn_at)
                SELECT id, 2001, i, imo, id, 1, 'final', imo, CASE WHEN i % 1000 = 6 THEN 'cruise' ELSE 'tanker' END, i % 3, '', at, 0, at, flag,
                CASE WHEN i % 500 = 16 THEN 'withdrawn' ELSE 'valid' END, CASE WHEN i % 500 = 16 THEN at END FROM seed WHERE approved;
            INSERT INTO decision_survey SELECT id, id, '', ARRAY['f:usual', 'f:seldom-' || i % 2000], '' FROM seed WHERE approved;
            INSERT INTO audit_entry SELECT 1000000000 + i, at, '', '', 'dossier/' || id, convert_to(json_build_object('index', 1000000000 + i,
                'at', '2001-01-01T00:00:00Z', 'kind', '', 'actor', '', 'subject', '', 'details', json_build_object())::text, 'UTF8'), '' FROM seed;
            SELECT gin_clean_pending_list(name::regclass) FROM unnest(ARRAY['dossier_search', 'revision_terms', 'revision_engines', 'decision_survey_terms']) name;
            ANALYZE
            """;

    @Inject
    Sql sql;

    @Inject
    EntityManager entities;

    @Inject
    Dossiers dossiers;

    @Inject
    Queue queue;

    @Inject
    Approvals approvals;

    @Inject
    ImoReport report;

    @Inject
    AuditTrails trails;

    @Inject
    Searches searches;

    @Inject
    EngineSearch engines;

    @Inject
    Standings standings;

    private static Caller caller(Role role) {
        return new Caller(UUID.randomUUID(), "", "", role, "Yard 7", "PA");
    }

    private static Approvals.Filter history(String imoNumber, String flag, String type, String status, String asOf) {
        return new Approvals.Filter(imoNumber, flag, type, null, status, null, null, asOf);
    }

    private Map<String, Supplier<Page<?>>> lists() {
        Caller surveyor = caller(Role.SURVEYOR);
        Caller flag = caller(Role.FLAG);
        UUID dossier = sql.list("SELECT id FROM seed WHERE i = 5000", row -> Columns.id(row, "id"))
                .get(0);
        String number =
                sql.list("SELECT md5('1005000')", row -> row.getString(1)).get(0);
        Paging deep = new Paging(Instant.parse("2001-07-01T00:00:00Z").toEpochMilli() * 1000 + "_" + dossier, 20);
        Map<String, Supplier<Page<?>>> lists = new LinkedHashMap<>();
        lists.put("queue", () -> queue.list(surveyor, Dossiers.Filter.NONE, null, null, PAGE));
        lists.put("deep in the queue", () -> queue.list(surveyor, Dossiers.Filter.NONE, null, null, deep));
        lists.put(
                "queue by IMO number",
                () -> queue.list(surveyor, new Dossiers.Filter("1005001", null, null, null), null, null, PAGE));
        lists.put(
                "queue by a common word",
                () -> queue.list(surveyor, new Dossiers.Filter("ship", null, null, null), null, null, PAGE));
        lists.put("a yard's dossiers", () -> dossiers.list(caller(Role.YARD), Dossiers.Filter.NONE, PAGE));
        lists.put("a flag's dossiers", () -> dossiers.list(flag, Dossiers.Filter.NONE, PAGE));
        lists.put("the approvals behind a page", () -> {
            Page<Summary> page = dossiers.list(surveyor, new Dossiers.Filter(null, null, null, "approved"), PAGE);
            return Page.whole(
                    List.copyOf(standings.approved(surveyor, page.items()).values()));
        });
        lists.put("flag history", () -> approvals.history(flag, Approvals.Filter.NONE, PAGE));
        lists.put(
                "history of a ship",
                () -> approvals.history(surveyor, history("1005000", null, null, null, null), PAGE));
        lists.put("history of a type", () -> approvals.history(flag, history(null, null, "cruise", null, null), PAGE));
        lists.put(
                "withdrawn", () -> approvals.history(flag, history(null, null, null, "withdrawn", "2001-09-01"), PAGE));
        lists.put(
                "history as of",
                () -> approvals.history(surveyor, history(null, "MT", null, null, "2001-09-01"), PAGE));
        lists.put("valid as of", () -> approvals.history(flag, history(null, null, null, "valid", "2001-09-01"), PAGE));
        lists.put("report", () -> report.list(flag, ImoReport.Filter.NONE, PAGE));
        lists.put("trail", () -> trails.of(surveyor, dossier, PAGE));
        lists.put("revisions", () -> dossiers.revisions(surveyor, dossier, PAGE));
        lists.put("engine", () -> engines.find(surveyor, new EngineSearch.Wanted(null, null, number), PAGE));
        lists.put("maker", () -> engines.find(surveyor, new EngineSearch.Wanted("maker", null, null), PAGE));
        lists.put(
                "rule",
                () -> searches.results(
                        surveyor, new Searches.ResultFilter("common", null, null, null, null, null), PAGE));
        lists.put(
                "finding",
                () -> searches.results(
                        surveyor, new Searches.ResultFilter(null, "rare-7", null, null, null, null), PAGE));
        for (String finding : List.of("usual", "seldom-8")) {
            lists.put(
                    "survey finding " + finding,
                    () -> searches.results(
                            surveyor, new Searches.ResultFilter(null, finding, null, null, null, null), PAGE));
        }
        for (String waiver : List.of("rare", "common")) {
            lists.put(
                    "waiver " + waiver,
                    () -> searches.results(
                            surveyor, new Searches.ResultFilter(null, null, waiver, null, null, null), PAGE));
        }
        for (String person : List.of("planner-7", "surveyor-8")) {
            lists.put(
                    person,
                    () -> searches.results(
                            surveyor, new Searches.ResultFilter(null, null, null, person, null, null), PAGE));
        }
        return lists;
    }

    private static void seed(Connection connection) throws SQLException {
        int usual = connection.getNetworkTimeout();
        connection.setNetworkTimeout(Runnable::run, 600_000);
        try (Statement statement = connection.createStatement()) {
            statement.execute(SEED.replace("COUNT", String.valueOf(DOSSIERS)));
        } finally {
            connection.setNetworkTimeout(Runnable::run, usual);
        }
    }

    private long rowsRead() {
        return sql.list(
                        "SELECT sum(seq_tup_read + coalesce(idx_tup_fetch, 0)) FROM pg_stat_xact_user_tables",
                        row -> row.getLong(1))
                .get(0);
    }

    @Test
    void everyListStaysOnAnIndex() {
        SoftAssertions softly = new SoftAssertions();
        QuarkusTransaction.begin(QuarkusTransaction.beginOptions().timeout(600));
        try {
            entities.unwrap(Session.class).doWork(IndexesTest::seed);
            // Often enough for the driver to prepare each statement, and the server to consider a generic plan.
            lists().forEach((name, list) -> {
                IntStream.range(0, 12).forEach(i -> list.get());
                long before = rowsRead();
                softly.assertThat(list.get().items()).as(name).isNotEmpty();
                softly.assertThat(rowsRead() - before).as(name).isLessThan(MOST_ROWS);
            });
        } finally {
            QuarkusTransaction.rollback();
        }
        softly.assertAll();
    }
}
