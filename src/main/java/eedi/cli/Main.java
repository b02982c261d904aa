package eedi.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Each command is a class of its own. */
@Command(
        name = "eedi",
        description = "Verifies the Energy Efficiency Design Index of new ships.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        version = "EEDI Verifier 1.0.0",
        subcommands = {
            ServeCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            MigrateCommand.class,
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main()).setExpandAtFiles(false).execute(arguments));
    }
}
