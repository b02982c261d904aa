package eedi.store;

/** Something about the installation that its operator must put right. The message says what and how. */
public final class SetupFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SetupFault(String message) {
        super(message);
    }

    public SetupFault(String message, Throwable cause) {
        super(message, cause);
    }
}
