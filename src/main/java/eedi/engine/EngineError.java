package eedi.engine;

/** The rules contradict each other or leave a hole. No result is given, since any would rest on a guess. */
public final class EngineError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public EngineError(String message) {
        super(message);
    }

    public EngineError(String message, Throwable cause) {
        super(message, cause);
    }
}
