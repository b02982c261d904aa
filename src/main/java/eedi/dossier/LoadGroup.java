package eedi.dossier;

/** Groups of the electric power table. */
public enum LoadGroup implements Coded {
    A("A", "Hull, deck, navigation and safety"),
    B("B", "Propulsion auxiliaries"),
    C("C", "Engine services"),
    D("D", "General services"),
    E("E", "Engine-room ventilation"),
    F("F", "Air conditioning"),
    G("G", "Galley, refrigeration and laundry"),
    H("H", "Accommodation"),
    I("I", "Lighting"),
    L("L", "Entertainment"),
    M("M", "Miscellaneous"),
    N("N", "Cargo");

    private final String code;
    private final String label;

    LoadGroup(String code, String label) {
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
