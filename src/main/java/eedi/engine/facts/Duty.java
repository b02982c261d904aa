package eedi.engine.facts;

/** A document, or a review or witness point, that is due. */
public record Duty(String table, String id, String title, String rule, String clause) implements Reason {
    @Override
    public String reason() {
        return id + " is due";
    }
}
