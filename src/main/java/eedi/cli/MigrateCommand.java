package eedi.cli;

import eedi.store.Login;
import eedi.store.Migrations;
import eedi.store.Settings;
import eedi.store.SetupFault;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "migrate",
        description = "Bring the database at EEDI_DB_URL up to this release. Needed only where the service's own"
                + " role may not.")
final class MigrateCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        try {
            Login database = Settings.fromEnvironment().database();
            if (database == null) {
                throw new SetupFault("EEDI_DB_URL is not set. The embedded database is migrated by `eedi serve`.");
            }
            database.check();
            System.out.println(database + " is at schema version " + Migrations.toLatest(database) + ".");
            return 0;
        } catch (SetupFault fault) {
            System.err.println(fault.getMessage());
            return 2;
        }
    }
}
