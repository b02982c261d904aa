package eedi.dossier;

import com.fasterxml.jackson.annotation.JsonValue;

/** An enumerated value with a fixed spelling in JSON. */
public interface Coded {
    @JsonValue
    String code();

    /** The wording for people. */
    String label();
}
