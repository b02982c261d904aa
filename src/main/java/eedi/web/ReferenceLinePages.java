package eedi.web;

import eedi.baseline.Baseline;
import eedi.baseline.BaselinePlot;
import eedi.baseline.Baselines;
import eedi.engine.RuleBook;
import eedi.intake.Limits;
import eedi.web.visit.Form;
import eedi.web.visit.Guarded;
import eedi.web.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** Fits reference lines to a fleet table. Nothing is stored. */
@Path("/rules/reference-lines")
@Guarded
public class ReferenceLinePages {
    private final Visit visit;
    private final Baselines baselines;

    ReferenceLinePages(Visit visit, RuleBook book) {
        this.visit = visit;
        this.baselines = new Baselines(book);
    }

    @CheckedTemplate(basePath = "rules", requireTypeSafeExpressions = false)
    static class Templates {
        static native TemplateInstance lines(@Nullable Baseline baseline, String plot);
    }

    @GET
    public Response page() {
        return visit.show(Templates.lines(null, ""));
    }

    @POST
    public Response fit() {
        Form form = visit.form();
        return visit.attempt(
                () -> {
                    byte[] fleet = form.optional("example") == null
                            ? form.requiredFile("file").bytes(Limits.FILE_BYTES)
                            : Examples.file("fleet.csv");
                    Baseline baseline = baselines.fit(fleet, form.optional("paperFilters") != null);
                    return visit.show(Templates.lines(baseline, BaselinePlot.svg(baseline)));
                },
                this::page);
    }
}
