package eedi.cli;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Words for the exceptions whose message is only a path. */
final class FileFaults {
    private FileFaults() {}

    static String describe(Exception fault) {
        if (fault instanceof NoSuchFileException) {
            return "there is no " + fault.getMessage() + ".";
        }
        return fault instanceof AccessDeniedException
                ? "this user may not use " + fault.getMessage() + "."
                : fault.getMessage() + ".";
    }
}
