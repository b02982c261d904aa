package eedi.dossier;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * Why an input cannot be taken: the place, as a JSON pointer, and a message with the cure.
 *
 * @param cell the place in the workbook or table that the input came from; the message names it too
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Fault(
        String pointer, String message, @Nullable String cell) {
    public Fault(String pointer, String message) {
        this(pointer, message, null);
    }

    public Fault at(@Nullable String place) {
        return place == null || cell != null ? this : new Fault(pointer, place + ": " + message, place);
    }
}
