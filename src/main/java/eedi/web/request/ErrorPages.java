package eedi.web.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Outside the API, a problem is shown as a page. And no page is kept in a cache. */
public class ErrorPages {
    private final ObjectMapper json;

    ErrorPages(ObjectMapper json) {
        this.json = json;
    }

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance error(String heading, List<String> messages, int status);
    }

    @ServerResponseFilter
    public void dress(ContainerResponseContext response, RoutingContext http) throws IOException {
        if (http.request().path().startsWith("/api/")) {
            return;
        }
        response.getHeaders().putIfAbsent("Cache-Control", new ArrayList<>(List.of("no-store")));
        MediaType type = response.getMediaType();
        if (response.getStatus() < 400 || type != null && type.isCompatible(MediaType.TEXT_HTML_TYPE)) {
            return;
        }
        Object entity = response.getEntity();
        JsonNode problem = entity instanceof byte[] bytes ? json.readTree(bytes) : json.valueToTree(entity);
        List<String> messages = new ArrayList<>(problem.path("errors").findValuesAsText("message"));
        if (response.getStatus() == 404) {
            messages = List.of("There is nothing at this address, or it is not yours to see.");
        } else if (messages.isEmpty()) {
            messages.add(problem.path("detail").asText("The request could not be carried out."));
        }
        String html = Templates.error(heading(response.getStatus()), messages, response.getStatus())
                .render();
        response.setEntity(html, response.getEntityAnnotations(), MediaType.valueOf(PageRequest.HTML));
        response.getHeaders().putSingle("Content-Type", PageRequest.HTML);
    }

    private static String heading(int status) {
        return switch (status) {
            case 401 -> "Sign in again";
            case 403 -> "Not allowed";
            case 404 -> "Not found";
            case 413 -> "Too large";
            case 429, 503 -> "Try again shortly";
            default -> status < 500 ? "That could not be done" : "Something went wrong";
        };
    }
}
