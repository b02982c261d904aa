package eedi.web;

import eedi.access.Caller;
import eedi.access.Page;
import eedi.access.Role;
import eedi.access.Sessions;
import eedi.access.Tokens;
import eedi.access.User;
import eedi.access.Users;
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
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The administrator's list of users, and each user's own page with their password and API tokens. */
@Path("/users")
@Guarded
public class UserPages {
    private final Visit visit;
    private final Users users;
    private final Tokens tokens;
    private final Sessions sessions;

    UserPages(Visit visit, Users users, Tokens tokens, Sessions sessions) {
        this.visit = visit;
        this.users = users;
        this.tokens = tokens;
        this.sessions = sessions;
    }

    @CheckedTemplate(basePath = "access", requireTypeSafeExpressions = false)
    static class Templates {
        static native TemplateInstance users(Page<User> users, List<Choice> roles);

        static native TemplateInstance user(
                User user, boolean own, Page<Tokens.Token> tokens, @Nullable String secret, List<Choice> roles);
    }

    @GET
    public Response list() {
        return visit.show(
                Templates.users(users.list(visit.caller(), visit.form().paging()), Choice.of(Role.values())));
    }

    @POST
    public Response create() {
        Form form = visit.form();
        Users.NewUser user = new Users.NewUser(
                form.text("name"),
                form.text("role"),
                form.optional("organisation"),
                form.optional("flag"),
                form.optional("login"),
                form.optional("password"));
        return visit.attempt(
                () -> {
                    Users.CreatedUser created = users.create(visit.caller(), user);
                    return page(created.id(), created.token());
                },
                this::list);
    }

    @GET
    @Path("{id}")
    public Response user(UUID id) {
        return page(id, null);
    }

    @POST
    @Path("{id}")
    public Response change(UUID id) {
        Form form = visit.form();
        String disabled = form.optional("disabled");
        Users.UserChange change = new Users.UserChange(
                form.optional("name"),
                form.optional("role"),
                form.optional("organisation"),
                form.optional("flag"),
                form.optional("password"),
                disabled == null ? null : disabled.equals("true"));
        return visit.attempt(
                () -> {
                    users.change(visit.caller(), id, change);
                    return visit.go("/users/" + id + "?saved=yes");
                },
                () -> user(id));
    }

    @POST
    @Path("me/password")
    public Response changePassword() {
        Form form = visit.form();
        return visit.attempt(
                () -> {
                    sessions.changePassword(
                            visit.caller(), form.text("currentPassword"), form.text("password"), visit.address());
                    return visit.go("/sign-in?changed=yes");
                },
                () -> user(visit.caller().id()));
    }

    @POST
    @Path("{id}/tokens")
    public Response issue(UUID id) {
        Tokens.NewToken token =
                new Tokens.NewToken(visit.form().optional("label"), visit.form().optional("expiresAt"));
        return visit.attempt(
                () -> page(id, tokens.issue(visit.caller(), id, token).token()), () -> user(id));
    }

    @POST
    @Path("{id}/tokens/{token}/revocation")
    public Response revoke(UUID id, UUID token) {
        tokens.revoke(visit.caller(), token);
        return visit.go("/users/" + id);
    }

    private Response page(UUID id, @Nullable String secret) {
        Caller caller = visit.caller();
        return visit.show(Templates.user(
                users.get(caller, id),
                caller.id().equals(id),
                tokens.list(caller, id, visit.form().paging()),
                secret,
                Choice.of(Role.values())));
    }
}
