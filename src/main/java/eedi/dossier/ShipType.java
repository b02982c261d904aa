package eedi.dossier;

/** The ship types of MARPOL Annex VI, regulation 2. */
public enum ShipType implements Coded {
    BULK_CARRIER("bulk-carrier", "Bulk carrier"),
    GAS_CARRIER("gas-carrier", "Gas carrier"),
    TANKER("tanker", "Tanker"),
    CONTAINERSHIP("containership", "Containership"),
    GENERAL_CARGO("general-cargo", "General cargo ship"),
    REFRIGERATED_CARGO("refrigerated-cargo", "Refrigerated cargo carrier"),
    COMBINATION_CARRIER("combination-carrier", "Combination carrier"),
    LNG_CARRIER("lng-carrier", "LNG carrier"),
    VEHICLE_CARRIER("vehicle-carrier", "Vehicle carrier"),
    RORO_CARGO("roro-cargo", "Ro-ro cargo ship"),
    RORO_PASSENGER("roro-passenger", "Ro-ro passenger ship"),
    PASSENGER("passenger", "Passenger ship"),
    CRUISE("cruise", "Cruise ship"),
    OTHER("other", "Other");

    private final String code;
    private final String label;

    ShipType(String code, String label) {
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
