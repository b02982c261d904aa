package eedi.store;

import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;

/** Runs the migrations of db/ outside the service. */
public final class Migrations {
    private Migrations() {}

    /** Brings a database up to this release, and returns its schema version. */
    public static String toLatest(Login login) {
        return to(login, "latest");
    }

    static String to(Login login, String version) {
        try {
            Flyway flyway = Flyway.configure()
                    .loggers("slf4j")
                    .dataSource(login.dataSource())
                    .target(version)
                    .load();
            flyway.migrate();
            MigrationInfo current = flyway.info().current();
            return current.getVersion().getVersion();
        } catch (FlywayException e) {
            throw new SetupFault("Cannot bring " + login + " to schema version " + version + ". " + e.getMessage(), e);
        }
    }
}
