package eedi.web;

import eedi.access.Page;
import eedi.engine.RuleBook;
import eedi.impact.Impact;
import eedi.impact.ImpactChange;
import eedi.impact.Impacts;
import eedi.web.visit.Guarded;
import eedi.web.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;

/** What a rule set would do to every ship on record. */
@Path("/rules/impact")
@Guarded
public class ImpactPages {
    private final Visit visit;
    private final Impacts impacts;
    private final RuleBook book;

    ImpactPages(Visit visit, Impacts impacts, RuleBook book) {
        this.visit = visit;
        this.impacts = impacts;
        this.book = book;
    }

    @CheckedTemplate(basePath = "rules", requireTypeSafeExpressions = false)
    static class Templates {
        static native TemplateInstance impacts(Page<Impact> page, List<Choice> sets);

        static native TemplateInstance impact(Impact impact, Page<ImpactChange> page);
    }

    @GET
    public Response list() {
        List<Choice> sets = book.ruleSets().stream()
                .map(set -> new Choice(set.id(), set.id() + ": " + set.title()))
                .toList();
        return visit.show(
                Templates.impacts(impacts.list(visit.caller(), visit.form().paging()), sets));
    }

    @POST
    public Response start() {
        return visit.attempt(
                () -> visit.go("/rules/impact/"
                        + impacts.start(visit.caller(), visit.form().optional("ruleSet"))
                                .id()),
                this::list);
    }

    @GET
    @Path("{id}")
    public Response run(UUID id) {
        return visit.show(Templates.impact(
                impacts.get(visit.caller(), id),
                impacts.changes(visit.caller(), id, visit.form().paging())));
    }

    @POST
    @Path("{id}/cancellation")
    public Response cancel(UUID id) {
        return visit.attempt(
                () -> visit.go(
                        "/rules/impact/" + impacts.cancel(visit.caller(), id).id()),
                () -> run(id));
    }

    @GET
    @Path("{id}/export")
    public Response export(UUID id) {
        Impact impact = impacts.finished(visit.caller(), id);
        return Downloads.of("fleet-impact.csv", "text/csv;charset=UTF-8", out -> impacts.writeCsv(impact, out));
    }
}
