package eedi.api;

import eedi.access.Caller;
import eedi.access.Denial;
import eedi.access.Oidc;
import eedi.access.Tokens;
import eedi.dossier.Refusal;
import eedi.intake.Words;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Every route of this package needs a bearer token unless it is marked {@link PermitAll}. Cookies count for nothing. */
public class Admission {
    private static final String SCHEME = "Bearer ";

    private final Map<Method, Set<String>> parameters = new ConcurrentHashMap<>();
    private final Tokens tokens;
    private final Oidc oidc;
    private final Bearer bearer;

    Admission(Tokens tokens, Oidc oidc, Bearer bearer) {
        this.tokens = tokens;
        this.oidc = oidc;
        this.bearer = bearer;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    public void admit(ContainerRequestContext request, ResourceInfo route) {
        if (!route.getResourceClass().getPackageName().startsWith(Admission.class.getPackageName())) {
            return;
        }
        Method method = route.getResourceMethod();
        if (!method.isAnnotationPresent(PermitAll.class)) {
            String header = request.getHeaderString(HttpHeaders.AUTHORIZATION);
            if (header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
                bearer.set(identify(header.substring(SCHEME.length()).strip()));
            }
            bearer.caller();
        }
        checkQuery(request.getUriInfo().getQueryParameters(), parameters.computeIfAbsent(method, Admission::declared));
    }

    private Caller identify(String token) {
        return tokens.caller(token)
                .or(() -> oidc.caller(token))
                .orElseThrow(() -> new Denial(
                        Denial.Kind.UNAUTHENTICATED,
                        "The token is unknown, expired or revoked, or its user is disabled."));
    }

    /** A misspelt filter must not pass for a list that was filtered. */
    private static void checkQuery(Map<String, List<String>> query, Set<String> known) {
        for (Map.Entry<String, List<String>> given : query.entrySet()) {
            if (!known.contains(given.getKey())) {
                throw new Refusal(
                        Refusal.Kind.UNREADABLE,
                        "",
                        Words.quote(given.getKey()) + " is no parameter of this route, which takes "
                                + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
            }
        }
    }

    private static Set<String> declared(Method method) {
        Set<String> names = new TreeSet<>();
        for (Parameter parameter : method.getParameters()) {
            add(names, parameter, parameter.getName());
            if (parameter.isAnnotationPresent(BeanParam.class)) {
                Arrays.stream(parameter.getType().getDeclaredFields())
                        .forEach(field -> add(names, field, field.getName()));
            }
        }
        return names;
    }

    private static void add(Set<String> names, AnnotatedElement element, String name) {
        RestQuery rest = element.getAnnotation(RestQuery.class);
        QueryParam standard = element.getAnnotation(QueryParam.class);
        if (rest != null) {
            names.add(rest.value().isEmpty() ? name : rest.value());
        } else if (standard != null) {
            names.add(standard.value());
        }
    }
}
