package eedi.engine.result;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How much a finding weighs, gravest first. */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    @JsonValue
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
