package eedi.dossier;

/** Which verification a dossier is for. */
public enum Stage implements Coded {
    PRELIMINARY("preliminary", "Preliminary"),
    FINAL("final", "Final"),
    CONVERSION("conversion", "Conversion");

    private final String code;
    private final String label;

    Stage(String code, String label) {
        this.code = code;
        this.label = label;
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public String label() {
        return label;
    }
}
