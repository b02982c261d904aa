package eedi.web;

import eedi.access.Page;
import eedi.access.Role;
import eedi.engine.Clause;
import eedi.engine.RuleBook;
import eedi.survey.Engines;
import eedi.survey.Searches;
import eedi.survey.Summary;
import eedi.web.visit.Form;
import eedi.web.visit.Guarded;
import eedi.web.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches across the record: by rule, finding, waiver, person and date, and by engine. */
@Path("/")
@Guarded
public class SearchPages {
    private final Visit visit;
    private final Searches searches;
    private final Engines engines;
    private final RuleBook book;

    SearchPages(Visit visit, Searches searches, Engines engines, RuleBook book) {
        this.visit = visit;
        this.searches = searches;
        this.engines = engines;
        this.book = book;
    }

    @CheckedTemplate(basePath = "audit", requireTypeSafeExpressions = false)
    static class Templates {
        static native TemplateInstance search(Page<Summary> page, List<String> rules, List<String> codes);

        static native TemplateInstance engines(
                Page<Engines.Reliance> page, boolean asked, Engines.@Nullable Reopened reopened);
    }

    @GET
    @Path("search")
    public Response search() {
        Form form = visit.form();
        Searches.ResultFilter filter = new Searches.ResultFilter(
                form.optional("rule"),
                form.optional("finding"),
                form.optional("waiver"),
                form.optional("person"),
                form.optional("from"),
                form.optional("to"));
        Page<Summary> page = visit.search(paging -> searches.results(visit.caller(), filter, paging));
        List<String> rules = book.ruleSets().stream()
                .flatMap(set -> set.text().rules().stream())
                .map(Clause::id)
                .distinct()
                .sorted()
                .toList();
        List<String> codes = book.ruleSets().stream()
                .flatMap(set -> set.text().tables().getOrDefault("findings", List.of()).stream())
                .flatMap(row -> Stream.ofNullable(row.get("code")))
                .distinct()
                .sorted()
                .toList();
        return visit.show(Templates.search(page, rules, codes));
    }

    @GET
    @Path("engines")
    public Response engines() {
        return engines(null);
    }

    @POST
    @Path("engines")
    public Response reopen() {
        Engines.Wanted wanted = wanted();
        Engines.Recall recall = new Engines.Recall(
                wanted.maker(),
                wanted.model(),
                wanted.eiappNumber(),
                visit.form().optional("reason"));
        return visit.attempt(() -> engines(engines.reopen(visit.caller(), recall)), this::engines);
    }

    private Response engines(Engines.@Nullable Reopened reopened) {
        visit.caller().require(Role.SURVEYOR, Role.AUDITOR);
        boolean asked = !wanted().equals(new Engines.Wanted(null, null, null));
        Page<Engines.Reliance> page =
                asked ? visit.search(paging -> engines.find(visit.caller(), wanted(), paging)) : Page.whole(List.of());
        return visit.show(Templates.engines(page, asked, reopened));
    }

    private Engines.Wanted wanted() {
        Form form = visit.form();
        return new Engines.Wanted(form.optional("maker"), form.optional("model"), form.optional("eiappNumber"));
    }
}
