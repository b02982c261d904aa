package eedi.access;

import eedi.store.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** The users that are one person, as single sign-on could make them in release 1.0.0. An alias gives no right. */
@Singleton
public class Aliases {
    private static final String JOIN = """
            WITH given (id) AS (SELECT unnest(?::uuid[]))
            INSERT INTO account_alias SELECT a.id, b.id FROM given a, given b WHERE a.id <> b.id ORDER BY 1, 2
            ON CONFLICT DO NOTHING
            """;
    private static final String HAS_LOGIN = """
            WITH RECURSIVE person (id) AS (
                SELECT alias_id FROM account_alias WHERE account_id = ?
                UNION SELECT alias_id FROM account_alias JOIN person ON account_id = person.id)
            SELECT 1 FROM person JOIN account USING (id) WHERE login = ?
            """;

    private final Sql sql;

    Aliases(Sql sql) {
        this.sql = sql;
    }

    public void join(List<UUID> users) {
        if (users.size() > 1) {
            sql.update(JOIN, (Object) users.toArray(UUID[]::new));
        }
    }

    /** Whether what the record shows under this login was done by the caller. */
    public boolean isOwn(Caller caller, String login) {
        return login.equals(caller.login())
                || sql.first(HAS_LOGIN, row -> true, caller.id(), login).isPresent();
    }
}
