package eedi.web;

import eedi.access.Page;
import eedi.dossier.ShipType;
import eedi.survey.Approval;
import eedi.survey.Approvals;
import eedi.survey.ImoReport;
import eedi.survey.Standing;
import eedi.web.visit.Form;
import eedi.web.visit.Guarded;
import eedi.web.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;

/** The history of approvals, and the reports that fall due to IMO. */
@Path("/")
@Guarded
public class ApprovalPages {
    private final Visit visit;
    private final Approvals approvals;
    private final ImoReport reports;

    ApprovalPages(Visit visit, Approvals approvals, ImoReport reports) {
        this.visit = visit;
        this.approvals = approvals;
        this.reports = reports;
    }

    @CheckedTemplate(basePath = "history", requireTypeSafeExpressions = false)
    static class Templates {
        static native TemplateInstance approvals(
                Page<Approval> page, List<Choice> types, List<Choice> phases, List<Choice> statuses);

        static native TemplateInstance reports(Page<ImoReport.Entry> page, LocalDate today);
    }

    @GET
    @Path("approvals")
    public Response history() {
        Page<Approval> page = visit.search(paging -> approvals.history(visit.caller(), filter(), paging));
        return visit.show(Templates.approvals(
                page,
                Choice.of(ShipType.values()),
                Choice.plain(List.of("0", "1", "2", "3")),
                Choice.of(Standing.values())));
    }

    @GET
    @Path("approvals/export")
    public Response export() {
        return Downloads.of(
                approvals.export(visit.caller(), filter(), visit.form().optional("format")));
    }

    @GET
    @Path("reports")
    public Response reports() {
        return visit.show(Templates.reports(
                reports.list(visit.caller(), due(), visit.form().paging()), LocalDate.now(ZoneOffset.UTC)));
    }

    @GET
    @Path("reports/export")
    public Response exportReports() {
        return Downloads.of(reports.export(visit.caller(), due(), visit.form().optional("format")));
    }

    @POST
    @Path("reports/{id}")
    public Response file(UUID id) {
        return visit.attempt(
                () -> {
                    reports.file(
                            visit.caller(),
                            id,
                            new ImoReport.Filing(visit.form().optional("date")));
                    return visit.go("/reports?all=yes");
                },
                this::reports);
    }

    private ImoReport.Filter due() {
        return new ImoReport.Filter(null, null, null, visit.form().optional("all") == null ? "true" : null);
    }

    private Approvals.Filter filter() {
        Form form = visit.form();
        return new Approvals.Filter(
                form.optional("imoNumber"),
                form.optional("flag"),
                form.optional("type"),
                form.optional("phase"),
                form.optional("status"),
                form.optional("from"),
                form.optional("to"),
                form.optional("asOf"));
    }
}
