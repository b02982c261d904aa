package eedi.dossier;

/** Finnish-Swedish ice classes. */
public enum IceClass implements Coded {
    IA_SUPER("IA Super", "IA Super"),
    IA("IA", "IA"),
    IB("IB", "IB"),
    IC("IC", "IC");

    private final String code;
    private final String label;

    IceClass(String code, String label) {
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
