package eedi.dossier;

/** Categories of innovative energy-efficiency technology. */
public enum TechnologyCategory implements Coded {
    A("A", "A, shifts the power curve"),
    B_1("B-1", "B-1, propulsion, always available"),
    B_2("B-2", "B-2, propulsion, at times"),
    C_1("C-1", "C-1, electricity, always available"),
    C_2("C-2", "C-2, electricity, at times");

    private final String code;
    private final String label;

    TechnologyCategory(String code, String label) {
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
