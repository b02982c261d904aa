package eedi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the files that commands make. */
final class Outputs {
    private Outputs() {}

    /** Says on standard error what became of the file, and returns the exit status. */
    static int write(CommandSpec spec, Path file, byte[] content, boolean replace) {
        PrintWriter err = spec.commandLine().getErr();
        try {
            if (replace) {
                Files.write(file, content);
            } else {
                Files.write(file, content, StandardOpenOption.CREATE_NEW);
            }
            err.println("Wrote " + file + ".");
            return 0;
        } catch (FileAlreadyExistsException e) {
            err.println(file + " is there already. Give another name, or remove it first.");
        } catch (IOException e) {
            err.println("Cannot write " + file + ": " + FileFaults.describe(e));
        }
        return Inputs.UNREADABLE;
    }
}
