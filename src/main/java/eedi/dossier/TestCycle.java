package eedi.dossier;

/** Test cycles of the NOx Technical Code. */
public enum TestCycle implements Coded {
    E2("E2", "E2, constant-speed propulsion"),
    E3("E3", "E3, propeller law"),
    D2("D2", "D2, constant-speed auxiliary"),
    C1("C1", "C1, variable-speed auxiliary");

    private final String code;
    private final String label;

    TestCycle(String code, String label) {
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
