package eedi.dossier;

import java.util.List;

/** An input that cannot be taken, with every fault found in it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Unreadable is HTTP 400, invalid 422, too large 413 and unsupported 415. */
    public enum Kind {
        UNREADABLE,
        INVALID,
        TOO_LARGE,
        UNSUPPORTED
    }

    private final Kind kind;
    private final transient List<Fault> faults;

    public Refusal(Kind kind, List<Fault> faults) {
        super(faults.get(0).message(), null, false, false);
        this.kind = kind;
        this.faults = List.copyOf(faults);
    }

    public Refusal(Kind kind, String pointer, String message) {
        this(kind, List.of(new Fault(pointer, message)));
    }

    public Kind kind() {
        return kind;
    }

    public List<Fault> faults() {
        return faults;
    }
}
