package eedi.web;

import eedi.access.Caller;
import eedi.access.Role;
import eedi.dossier.Stage;
import eedi.report.Headline;
import eedi.report.TextExtensions;
import eedi.store.query.Page;
import eedi.store.query.Paging;
import eedi.survey.decision.Blocker;
import eedi.survey.evidence.InputFindings;
import eedi.survey.history.Standings;
import eedi.survey.revision.Dossiers;
import eedi.survey.revision.Queue;
import eedi.survey.revision.Status;
import eedi.survey.revision.Summary;
import eedi.web.request.BrowserPages;
import eedi.web.request.Form;
import eedi.web.request.PageRequest;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The surveyors' queue, and the list of all dossiers. */
@Path("/")
@BrowserPages
public class ListPages {
    /** @param signed whether it waits only for a second signature */
    public record Waiting(Summary summary, Headline headline, List<String> obstacles, boolean signed) {}

    private final PageRequest pageRequest;
    private final Dossiers dossiers;
    private final Queue queue;
    private final Standings standings;
    private final Headlines headlines;

    ListPages(PageRequest pageRequest, Dossiers dossiers, Queue queue, Standings standings, Headlines headlines) {
        this.pageRequest = pageRequest;
        this.dossiers = dossiers;
        this.queue = queue;
        this.standings = standings;
        this.headlines = headlines;
    }

    @CheckedTemplate(basePath = "dossier")
    static class Templates {
        static native TemplateInstance queue(
                Page<Waiting> page,
                Queue.Counts counts,
                List<Choice> stages,
                List<Choice> assignees,
                List<Choice> orders);

        static native TemplateInstance list(
                Page<Summary> page, List<Summary> awaiting, List<Choice> stages, List<Choice> statuses);
    }

    @GET
    @Path("queue")
    public Response queue() {
        Caller caller = pageRequest.caller();
        Form form = pageRequest.form();
        Page<Summary> page = pageRequest.search(
                paging -> queue.list(caller, filter(), form.optional("assignee"), form.optional("sort"), paging));
        List<Choice> assignees = Choice.assignees(queue.surveyors(caller));
        return pageRequest.show(Templates.queue(
                page.map(this::waiting),
                queue.counts(caller),
                Choice.of(Stage.values()),
                assignees,
                Choice.of(Queue.Order.values())));
    }

    @GET
    @Path("dossiers")
    public Response all() {
        Caller caller = pageRequest.caller();
        Status[] statuses = Arrays.stream(Status.values())
                .filter(status -> status != Status.REPLACED)
                .toArray(Status[]::new);
        boolean start = caller.is(Role.YARD) && pageRequest.form().fields().isEmpty();
        return pageRequest.show(Templates.list(
                pageRequest.search(paging -> dossiers.list(caller, filter(), paging)),
                start
                        ? dossiers.awaitingYard(caller, new Paging(null, Paging.MOST))
                                .items()
                        : List.of(),
                Choice.of(Stage.values()),
                Choice.of(statuses)));
    }

    private Waiting waiting(Summary summary) {
        Standings.Awaited survey =
                standings.awaited(pageRequest.caller(), summary).orElse(null);
        if (survey == null) {
            return new Waiting(
                    summary,
                    headlines.unapproved(summary, List.of()),
                    List.of("A very long dossier: open it to see"),
                    false);
        }
        List<String> obstacles = survey.blockers().stream()
                .collect(Collectors.groupingBy(ListPages::obstacle, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(alike -> alike.getKey() + (alike.getValue() > 1 ? " (" + alike.getValue() + ")" : ""))
                .toList();
        return new Waiting(summary, headlines.unapproved(summary, survey.findings()), obstacles, survey.signed());
    }

    private static String obstacle(Blocker blocker) {
        if (InputFindings.concernsInputs(blocker.code(), blocker.pointer())) {
            return "Input to check";
        }
        return blocker.code().equals("verdict") ? "The verdict" : TextExtensions.words(blocker.code());
    }

    private Dossiers.Filter filter() {
        Form form = pageRequest.form();
        return new Dossiers.Filter(form.optional("q"), null, form.optional("stage"), form.optional("status"));
    }
}
