package eedi.dossier;

/** Where the SFC figures of an engine come from. */
public enum SfcSource implements Coded {
    NOX_TECHNICAL_FILE("nox-technical-file", "NOx technical file"),
    MAKER("maker", "Maker's figure");

    private final String code;
    private final String label;

    SfcSource(String code, String label) {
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
