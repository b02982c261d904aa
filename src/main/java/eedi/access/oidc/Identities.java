package eedi.access.oidc;

import eedi.access.Aliases;
import eedi.store.Sql;
import eedi.store.query.Columns;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the one user that an identity at the provider stands for. */
@Singleton
class Identities {
    /**
     * @param linked the identity claim has named this user before
     * @param anothers only the access token's subject matches, and the identity claim has said that this is someone else
     */
    record Match(UUID id, String login, boolean disabled, boolean linked, boolean anothers) {}

    private static final String MATCHES = """
            WITH given (issuer, subject, access_subject, claim, value) AS (VALUES (?, ?, ?, ?, ?))
            SELECT a.id, a.login, a.disabled, a.oidc_identity = g.subject AS by_subject,
                   (SELECT bool_or(l.value = g.value) FROM oidc_link l WHERE l.account_id = a.id AND l.claim = g.claim) AS linked
            FROM given g, LATERAL (
                SELECT id FROM account WHERE oidc_identity IN (g.subject, g.access_subject)
                UNION SELECT account_id FROM oidc_link WHERE issuer = g.issuer AND claim = g.claim AND value = g.value
            ) found JOIN account a ON a.id = found.id ORDER BY a.at
            """;

    private final Sql sql;
    private final Aliases aliases;

    Identities(Sql sql, Aliases aliases) {
        this.sql = sql;
        this.aliases = aliases;
    }

    /** How {@code account.oidc_identity} has held a subject since release 1.0.0. */
    static String stored(String issuer, @Nullable String subject) {
        return subject == null ? "" : issuer + " " + subject;
    }

    Optional<Match> find(String issuer, Identity identity) {
        List<Match> all = matches(issuer, identity);
        List<Match> own = all.stream().filter(match -> !match.anothers()).toList();
        if (own.isEmpty() && !all.isEmpty() && identity.subject() == null) {
            throw OidcDenial.forbidden("The token's subject is known with another value of the identity claim."
                    + " Sign in on the pages once, which settles who you are.");
        }
        aliases.join(own.stream().map(Match::id).toList());
        List<Match> enabled = own.stream().filter(match -> !match.disabled()).toList();
        if (enabled.size() > 1) {
            throw OidcDenial.forbidden("The users "
                    + enabled.stream().map(Match::login).collect(Collectors.joining(" and "))
                    + " are one person. An administrator must keep one and disable the rest.");
        }
        return (enabled.isEmpty() ? own : enabled).stream().findFirst();
    }

    void link(String issuer, Identity.@Nullable Key key, UUID account) {
        if (key != null) {
            sql.update("""
                    INSERT INTO oidc_link VALUES (?, ?, ?, ?)
                    ON CONFLICT (issuer, claim, value) DO UPDATE SET account_id = excluded.account_id
                    """, issuer, key.claim(), key.value(), account);
        }
    }

    private List<Match> matches(String issuer, Identity identity) {
        Identity.Key key = identity.key();
        return sql.list(
                MATCHES,
                row -> new Match(
                        Columns.id(row, "id"),
                        row.getString("login"),
                        row.getBoolean("disabled"),
                        row.getBoolean("linked"),
                        Boolean.FALSE.equals(row.getObject("linked")) && !row.getBoolean("by_subject")),
                issuer,
                stored(issuer, identity.subject()),
                stored(issuer, identity.accessSubject()),
                key == null ? "" : key.claim(),
                key == null ? "" : key.value());
    }
}
