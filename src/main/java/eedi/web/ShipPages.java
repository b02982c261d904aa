package eedi.web;

import eedi.access.Caller;
import eedi.access.Page;
import eedi.access.Paging;
import eedi.report.Calculation;
import eedi.survey.Approval;
import eedi.survey.Approvals;
import eedi.survey.Dossiers;
import eedi.survey.FlagChanges;
import eedi.survey.Revision;
import eedi.survey.Summary;
import eedi.survey.Trails;
import eedi.web.visit.Guarded;
import eedi.web.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** A ship's page: its statements and its timeline, over every dossier that bears its IMO number. */
@Path("/ships")
@Guarded
public class ShipPages {
    private final Visit visit;
    private final Dossiers dossiers;
    private final Approvals approvals;
    private final Trails trails;
    private final FlagChanges flags;

    ShipPages(Visit visit, Dossiers dossiers, Approvals approvals, Trails trails, FlagChanges flags) {
        this.visit = visit;
        this.dossiers = dossiers;
        this.approvals = approvals;
        this.trails = trails;
        this.flags = flags;
    }

    @CheckedTemplate(basePath = "history", requireTypeSafeExpressions = false)
    static class Templates {
        static native TemplateInstance ship(
                Summary summary,
                List<Calculation.Fact> particulars,
                List<Approval> approvals,
                List<Happening> timeline);
    }

    /** @param id any of the ship's dossiers */
    @GET
    @Path("{id}")
    public Response ship(UUID id) {
        Caller caller = visit.caller();
        Revision revision = dossiers.latest(caller, id);
        Set<UUID> ids = new LinkedHashSet<>(List.of(id));
        String imoNumber = revision.summary().imoNumber();
        if (imoNumber != null) {
            dossiers.list(caller, new Dossiers.Filter(imoNumber, null, null, null), Paging.FIRST).items().stream()
                    .filter(other -> imoNumber.equals(other.imoNumber()))
                    .forEach(other -> ids.add(other.id()));
        }
        List<Approval> statements = ids.stream()
                .flatMap(dossier -> Page.all(paging -> approvals.of(caller, dossier, paging)))
                .sorted(Comparator.comparing(Approval::approvedAt).reversed())
                .toList();
        List<Happening> timeline = ids.stream()
                .flatMap(dossier -> Page.all(paging -> trails.of(caller, dossier, paging))
                        .map(entry -> Happening.of(dossier, entry)))
                .sorted(Comparator.comparingLong(happening -> -happening.entry().index()))
                .toList();
        return visit.show(Templates.ship(
                revision.summary(),
                new Calculation(revision.readDossier(), revision.readResult()).particulars(),
                statements,
                timeline));
    }

    @POST
    @Path("{id}/flag")
    public Response changeFlag(UUID id) {
        return visit.attempt(
                () -> {
                    flags.change(
                            visit.caller(),
                            id,
                            new FlagChanges.NewFlag(
                                    visit.form().optional("flag"), visit.form().optional("reason")));
                    return visit.go("/ships/" + id);
                },
                () -> ship(id));
    }
}
