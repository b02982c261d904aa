package eedi.dossier;

/** Ship categories of the Polar Code. */
public enum PolarCategory implements Coded {
    A("A", "Category A"),
    B("B", "Category B"),
    C("C", "Category C");

    private final String code;
    private final String label;

    PolarCategory(String code, String label) {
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
