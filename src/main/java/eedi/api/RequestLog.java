package eedi.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/** Gives each request an id, which its reply and every log line about it carry, and logs how it ended. */
@Singleton
class RequestLog {
    /** Before every other filter, so that a refusal has an id too. */
    static final int PRIORITY = 1_000;

    private static final String HEADER = "X-Request-Id";
    private static final Pattern SAFE_ID = Pattern.compile("[\\w.-]{1,64}");
    private static final Logger LOG = Logger.getLogger("eedi.requests");

    void register(@Observes Filters filters) {
        filters.register(RequestLog::handle, PRIORITY);
    }

    private static void handle(RoutingContext context) {
        String given = context.request().getHeader(HEADER);
        String id = given != null && SAFE_ID.matcher(given).matches()
                ? given
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        MDC.put("requestId", id);
        context.addHeadersEndHandler(ended -> context.response().putHeader(HEADER, id));
        // The query is left out: it holds what people searched for.
        String path = String.valueOf(context.request().path()).replaceAll("[^!-~]", "?");
        if (!path.startsWith("/q/health")) {
            long start = System.nanoTime();
            context.addEndHandler(end -> {
                MDC.put("requestId", id);
                LOG.info(context.request().method() + " " + path + " "
                        + (end.succeeded() ? context.response().getStatusCode() : "abandoned") + " "
                        + (System.nanoTime() - start) / 1_000_000 + " ms");
            });
        }
        context.next();
    }
}
