package eedi.web;

import eedi.access.Denial;
import eedi.access.Role;
import eedi.audit.AuditLog;
import eedi.audit.BundleExport;
import eedi.audit.Checkpoint;
import eedi.audit.Checkpoints;
import eedi.audit.Inspection;
import eedi.audit.LiveCheck;
import eedi.audit.Receipt;
import eedi.survey.Trails;
import eedi.web.visit.Guarded;
import eedi.web.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** The audit log: its signed state, a check of the tables against it, its export, and receipts. */
@Path("/log")
@Guarded
public class LogPages {
    private static final String JSON = "application/json";

    private final Visit visit;
    private final AuditLog log;
    private final Checkpoints checkpoints;
    private final BundleExport export;
    private final LiveCheck check;
    private final Trails trails;

    LogPages(Visit visit, AuditLog log, Checkpoints checkpoints, BundleExport export, LiveCheck check, Trails trails) {
        this.visit = visit;
        this.log = log;
        this.checkpoints = checkpoints;
        this.export = export;
        this.check = check;
        this.trails = trails;
    }

    @CheckedTemplate(basePath = "audit", requireTypeSafeExpressions = false)
    static class Templates {
        static native TemplateInstance log(Checkpoint checkpoint, String broken, @Nullable Inspection inspection);
    }

    @GET
    public Response state() {
        visit.caller().require(Role.AUDITOR);
        return page(null);
    }

    @POST
    public Response check() {
        visit.caller().require(Role.AUDITOR);
        return page(check.run(null));
    }

    @GET
    @Path("export")
    public Response export() {
        visit.caller().require(Role.AUDITOR);
        Checkpoint checkpoint = export.checkpoint();
        return Downloads.of(
                "audit-log-" + checkpoint.size() + ".jsonl", "application/jsonl", out -> export.write(checkpoint, out));
    }

    @GET
    @Path("receipts/{index}")
    public Response receipt(long index) {
        Receipt receipt = log.entry(index)
                .filter(entry -> trails.mayRead(visit.caller(), entry))
                .flatMap(entry -> checkpoints.receipt(index))
                .orElseThrow(() -> Denial.notFound("entry"));
        return Response.ok(receipt, JSON)
                .header("Content-Disposition", "attachment; filename=receipt-" + index + ".json")
                .build();
    }

    private Response page(@Nullable Inspection inspection) {
        try {
            return visit.show(Templates.log(checkpoints.current(), "", inspection));
        } catch (Checkpoints.LogBroken broken) {
            return visit.show(Templates.log(export.checkpoint(), String.valueOf(broken.getMessage()), inspection));
        }
    }
}
