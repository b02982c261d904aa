package eedi.engine.result;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The verdict on a dossier. The first that fits applies. */
public enum Verdict {
    OUT_OF_SCOPE,
    INCOMPLETE,
    STUDY,
    NO_REQUIREMENT,
    NON_COMPLIANT,
    COMPLIANT;

    @JsonValue
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
