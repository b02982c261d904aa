package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.pdf.layout.Place;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a document says.
 *
 * @param field a pointer into the dossier, or a machine's field; an SFC is named by its load, as in sfc/75/gPerKwh
 * @param units which of several such machines, such as 1 and 2, or port
 * @param section the same for all statements under one heading
 * @param firm false where the label is vague, or has a word that the vocabulary lacks
 */
public record Statement(
        String field,
        Value value,
        Part part,
        Set<String> units,
        int section,
        @Nullable Stage stage,
        boolean firm,
        Place place) {
    /** Those that count at a stage. Final figures replace the others once the design stage is over. */
    public static List<Statement> at(Stage stage, List<Statement> all) {
        boolean design = stage == Stage.PRELIMINARY;
        List<Statement> finals =
                all.stream().filter(one -> one.stage == Stage.FINAL).toList();
        List<Statement> due = design || finals.isEmpty()
                ? all.stream().filter(one -> one.stage != Stage.FINAL).toList()
                : finals.stream().filter(one -> !one.value.equals(Value.UNREAD)).toList();
        return due.stream().anyMatch(Statement::firm)
                ? due.stream().filter(Statement::firm).toList()
                : due;
    }

    public boolean namesGas() {
        return Choices.isGas(value.json().asText());
    }

    Statement of(Part machine) {
        return new Statement(field, value, machine, units, section, stage, firm, place);
    }

    Statement of(Set<String> otherUnits) {
        return new Statement(field, value, part, otherUnits, section, stage, firm, place);
    }

    /** Says that the final stage has another figure, which was not read. */
    Statement replaced() {
        return new Statement(field, Value.UNREAD, part, units, section, Stage.FINAL, false, place);
    }

    Statement asFinal() {
        return new Statement(field, value, part, units, section, Stage.FINAL, firm, place);
    }

    /** Another thing that the same words say. */
    Statement about(String otherField, Value otherValue) {
        return new Statement(otherField, otherValue, part, units, section, stage, firm, place);
    }
}
