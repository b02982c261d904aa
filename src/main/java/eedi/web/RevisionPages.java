package eedi.web;

import eedi.report.statement.StatementReports;
import eedi.survey.Chains;
import eedi.survey.Differences;
import eedi.survey.Dossiers;
import eedi.survey.Summary;
import eedi.web.visit.Guarded;
import eedi.web.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;

/** What can be asked of one recorded revision: the working of a number, differences, a replay, and its files. */
@Path("/")
@Guarded
public class RevisionPages {
    private static final String REVISION = "dossiers/{id}/revisions/{number}/";

    private final Visit visit;
    private final Dossiers dossiers;
    private final Chains chains;
    private final Differences differences;
    private final StatementReports statements;

    RevisionPages(Visit visit, Dossiers dossiers, Chains chains, Differences differences, StatementReports statements) {
        this.visit = visit;
        this.dossiers = dossiers;
        this.chains = chains;
        this.differences = differences;
        this.statements = statements;
    }

    @CheckedTemplate(basePath = "dossier", requireTypeSafeExpressions = false)
    static class Templates {
        static native TemplateInstance step(TraceStep step, boolean nested);

        static native TemplateInstance trace(Summary summary, TraceStep step, boolean nested);

        static native TemplateInstance changes(Differences.Difference difference);

        static native TemplateInstance replay(Summary summary, Differences.Replay replay);
    }

    @GET
    @Path(REVISION + "trace")
    public Response trace(UUID id, int number) {
        TraceStep step = TraceStep.of(
                "/dossiers/" + id + "/revisions/" + number,
                chains.of(visit.caller(), id, number, visit.form().text("of")));
        return visit.show(
                visit.partial()
                        ? Templates.step(step, visit.form().optional("nested") != null)
                        : Templates.trace(
                                dossiers.revision(visit.caller(), id, number).summary(), step, false));
    }

    /** From the revision that {@code from} names, or else from the design stage. */
    @GET
    @Path(REVISION + "changes")
    public Response changes(UUID id, int number) {
        Integer from = visit.form().number("from");
        return visit.show(Templates.changes(
                from == null
                        ? differences.fromDesign(visit.caller(), id, number)
                        : differences.between(visit.caller(), id, from, id, number)));
    }

    @GET
    @Path(REVISION + "replay")
    public Response replay(UUID id, int number) {
        Differences.Replay replay = differences.replay(visit.caller(), id, number);
        return visit.show(
                Templates.replay(dossiers.revision(visit.caller(), id, number).summary(), replay));
    }

    @GET
    @Path(REVISION + "statement")
    public Response statement(UUID id, int number) {
        return Downloads.of(
                statements.of(visit.caller(), id, number, visit.form().optional("statementNumber")));
    }

    @GET
    @Path(REVISION + "workbook")
    public Response workbook(UUID id, int number) {
        return Downloads.of(dossiers.workbook(visit.caller(), id, number));
    }

    @GET
    @Path(REVISION + "upload")
    public Response upload(UUID id, int number) {
        return Downloads.of(dossiers.upload(visit.caller(), id, number));
    }
}
