package eedi.web;

import eedi.access.Oidc;
import eedi.access.Sessions;
import eedi.report.PublicAddress;
import eedi.web.visit.Anonymous;
import eedi.web.visit.Cookies;
import eedi.web.visit.Form;
import eedi.web.visit.Guarded;
import eedi.web.visit.Menu;
import eedi.web.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Signing in and out, by password or through the society's identity provider. */
@Path("/")
@Guarded
@Anonymous
public class SignInPages {
    private static final String CALLBACK = "/sign-in/oidc/callback";

    private final Visit visit;
    private final Cookies cookies;
    private final Sessions sessions;
    private final Oidc oidc;
    private final PublicAddress address;
    private final boolean demo;

    SignInPages(
            Visit visit,
            Cookies cookies,
            Sessions sessions,
            Oidc oidc,
            PublicAddress address,
            @ConfigProperty(name = "eedi.demo", defaultValue = "false") boolean demo) {
        this.visit = visit;
        this.cookies = cookies;
        this.sessions = sessions;
        this.oidc = oidc;
        this.address = address;
        this.demo = demo;
    }

    @CheckedTemplate(
            basePath = "access",
            defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME,
            requireTypeSafeExpressions = false)
    static class Templates {
        static native TemplateInstance signIn(boolean oidc, boolean demo);
    }

    @GET
    public Response home() {
        return visit.go(visit.signedIn() ? Menu.home(visit.caller().role()) : "/sign-in");
    }

    @GET
    @Path("sign-in")
    public Response page() {
        return visit.show(Templates.signIn(oidc.enabled(), demo));
    }

    @POST
    @Path("sign-in")
    public Response signIn() {
        Form form = visit.form();
        return visit.attempt(
                () -> enter(sessions.signIn(form.text("login"), form.text("password"), visit.address())), this::page);
    }

    @GET
    @Path("sign-in/oidc")
    public Response depart() {
        Oidc.Departure departure = oidc.begin(address.of(CALLBACK));
        cookies.set(Cookies.SIGN_IN, departure.ticket());
        return visit.go(departure.address().toString());
    }

    @GET
    @Path(CALLBACK)
    public Response arrive() {
        Form form = visit.form();
        String ticket = cookies.get(Cookies.SIGN_IN);
        cookies.clear(Cookies.SIGN_IN);
        return visit.attempt(
                () -> enter(oidc.finish(address.of(CALLBACK), ticket, form.optional("state"), form.optional("code"))),
                this::page);
    }

    @POST
    @Path("sign-out")
    public Response signOut() {
        endSession();
        cookies.clear(Cookies.SESSION);
        return visit.go("/sign-in");
    }

    private Response enter(Sessions.Session session) {
        endSession();
        cookies.set(Cookies.SESSION, session.secret());
        String next = visit.form().text("next");
        // Only a path of this service: "//host" and "/\host" would lead a browser elsewhere.
        return visit.go(
                next.matches("/[a-z][\\w/?=&%.+:,~-]{0,1000}")
                        ? next
                        : Menu.home(session.caller().role()));
    }

    private void endSession() {
        String secret = cookies.get(Cookies.SESSION);
        if (secret != null) {
            sessions.signOut(secret);
        }
    }
}
