package eedi.pdf.reading;

import eedi.dossier.Propulsion;
import java.util.List;
import java.util.Set;

/** A yard calls the engines of a diesel-electric plant its main engines. A dossier lists them as auxiliary engines. */
final class ElectricPlant {
    private ElectricPlant() {}

    static List<Statement> placed(List<Statement> all) {
        List<Value> propulsion = all.stream()
                .filter(one -> one.field().equals("/propulsion"))
                .map(Statement::value)
                .distinct()
                .toList();
        if (!propulsion.equals(List.of(Value.of(Propulsion.DIESEL_ELECTRIC.code())))) {
            return all;
        }
        // Where the file has both kinds, the yard's names keep them apart.
        boolean both = all.stream()
                        .filter(one -> one.field().equals("power"))
                        .map(Statement::part)
                        .filter(Part::isEngine)
                        .distinct()
                        .count()
                > 1;
        return all.stream()
                .map(one -> one.part().isEngine()
                        ? new Statement(
                                one.field(),
                                one.value(),
                                Part.AUXILIARY_ENGINE,
                                both && one.units().isEmpty()
                                        ? Set.of(one.part().name())
                                        : one.units(),
                                one.section(),
                                one.stage(),
                                one.firm(),
                                one.place())
                        : one)
                .toList();
    }
}
