package eedi.engine.result;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How well the source of a rule is established. */
public enum Evidence {
    /** Read in the regulation, procedure or paper that is cited. */
    PRIMARY,
    /** Taken from summaries or other implementations. */
    SECONDARY,
    /** No source could be opened, or sources disagree. */
    UNCONFIRMED,
    /** The texts are silent, and this is the product's choice. */
    POLICY;

    @JsonValue
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
