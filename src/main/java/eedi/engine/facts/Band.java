package eedi.engine.facts;

/** The row of the reduction table that a ship of this type and size falls in. */
public record Band(TypeEntry type, Row row) implements Reason {
    @Override
    public String reason() {
        return row.reason();
    }
}
