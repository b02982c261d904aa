package eedi.engine.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * Something a surveyor should know about a dossier.
 *
 * @param pointer a JSON pointer into the dossier; empty for the dossier as a whole
 * @param cell where the pointer lies in the workbook or table that the dossier came from
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Finding(
        String code,
        Severity severity,
        String pointer,
        String rule,
        String clause,
        String message,
        @Nullable String cell) {

    public Finding at(@Nullable String place) {
        return new Finding(code, severity, pointer, rule, clause, message, place);
    }
}
