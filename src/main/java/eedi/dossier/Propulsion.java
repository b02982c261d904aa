package eedi.dossier;

/** The kind of propulsion plant. */
public enum Propulsion implements Coded {
    DIESEL("diesel", "Diesel"),
    DIESEL_ELECTRIC("diesel-electric", "Diesel-electric"),
    STEAM_TURBINE("steam-turbine", "Steam turbine"),
    HYBRID("hybrid", "Hybrid");

    private final String code;
    private final String label;

    Propulsion(String code, String label) {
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
