package eedi.engine;

/** A file under {@code rules/} cannot be used. The message begins with the file and line. */
public final class BrokenRules extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BrokenRules(String file, long line, String message) {
        super(file + ":" + line + ": " + message);
    }

    public BrokenRules(String message) {
        super(message);
    }
}
