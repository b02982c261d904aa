package eedi.intake;

import eedi.dossier.Refusal;

/** What the readers refuse to go past. The limits of single fields stand in their definitions. */
public final class Limits {
    public static final int FILE_BYTES = 10 * 1024 * 1024;
    static final int UNPACKED_BYTES = 64 * 1024 * 1024;
    static final int JSON_DEPTH = 32;
    static final int JSON_TOKENS = 1_000_000;
    static final int SHEET_ROWS = 100_000;
    static final int SHEET_COLUMNS = 256;
    static final int CELLS = 1_000_000;
    static final int FAULTS = 200;

    private Limits() {}

    static Refusal exceeded(String message) {
        return new Refusal(Refusal.Kind.TOO_LARGE, "", message);
    }
}
