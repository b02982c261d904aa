package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.pdf.layout.Place;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One row of a power table, or one point of a curve: a statement for each of its fields. */
public record Row(Map<String, Statement> fields) {
    public double number(String field) {
        Statement statement = fields.get(field);
        return statement == null ? Double.NaN : statement.value().number();
    }

    public String text(String field) {
        Statement statement = fields.get(field);
        return statement == null ? "" : statement.value().json().asText();
    }

    void put(String field, Value value, @Nullable Stage stage, Place place) {
        fields.put(field, new Statement(field, value, Part.NONE, Set.of(), 0, stage, true, place));
    }
}
