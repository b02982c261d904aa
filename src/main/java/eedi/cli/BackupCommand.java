package eedi.cli;

import eedi.store.Backup;
import eedi.store.Settings;
import eedi.store.SetupFault;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Write the database and the signing key to one file. The service may be running.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The ZIP file to make.")
    Path file;

    @Override
    public Integer call() {
        try {
            Backup.write(Settings.fromEnvironment(), file);
            System.out.println("Wrote " + file + ". It holds the signing key, so keep it secret.");
            return 0;
        } catch (SetupFault fault) {
            System.err.println(fault.getMessage());
        } catch (IOException | SQLException e) {
            System.err.println("No backup was made: " + FileFaults.describe(e));
        }
        return 2;
    }
}
