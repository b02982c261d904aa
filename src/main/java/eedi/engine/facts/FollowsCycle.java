package eedi.engine.facts;

/** The load point of this engine goes by its NOx test cycle. */
public record FollowsCycle(EngineEntry entry) implements Reason {
    @Override
    public String reason() {
        return entry.reason();
    }
}
