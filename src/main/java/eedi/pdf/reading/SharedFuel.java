package eedi.pdf.reading;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a technical file says of "the fuel" and its test, apart from any engine, holds for all its engines. */
final class SharedFuel {
    private static final Set<String> SHARED = Set.of("fuel", "sfcIsoCorrected", "sfcSource");
    private static final Pattern OF_THE_TEST =
            Pattern.compile("(?i)test|measured|SFO?C|consumption|reference|EEDI|ISO|NOx");
    private static final List<Part> ENGINES = List.of(Part.MAIN_ENGINE, Part.AUXILIARY_ENGINE);

    private SharedFuel() {}

    /** A test fuel's own calorific value may not be the one to which the figures were corrected. */
    private static boolean isReferenceLcv(Statement one) {
        return one.field().equals("sfcLcvKjPerKg")
                && one.place().text().matches("(?i).*\\b(figures|values|consumptions?|SFO?Cs?)\\b.* corrected to .*");
    }

    /** Only where the file has both kinds of engine and names one fuel, so that nothing else can be meant. */
    static List<Statement> given(List<Statement> all) {
        boolean both = ENGINES.stream()
                .allMatch(engine -> all.stream()
                        .anyMatch(one -> one.part() == engine && one.field().startsWith("sfc/")));
        List<Statement> fuels =
                all.stream().filter(one -> one.field().matches("(?i).*fuel")).toList();
        if (!both
                || fuels.stream().map(Statement::value).distinct().count() > 1
                || all.stream().anyMatch(one -> one.field().startsWith("gasMode") || one.namesGas())) {
            return all;
        }
        Set<Integer> ofOneMachine = sections(all, "model|maker|testCycle");
        // A fuel that stands with its carbon factor is the one in the calculation.
        Set<Integer> withFactor = sections(all, "carbonFactor");
        return all.stream()
                .flatMap(one -> one.part() == Part.NONE
                                && (SHARED.contains(one.field()) || isReferenceLcv(one))
                                && (OF_THE_TEST.matcher(one.place().text()).find()
                                        || (one.field().equals("fuel") && withFactor.contains(one.section())))
                                && !ofOneMachine.contains(one.section())
                        ? ENGINES.stream()
                                .map(engine -> new Statement(
                                        one.field(),
                                        one.value(),
                                        engine,
                                        one.units(),
                                        one.section(),
                                        one.stage(),
                                        false,
                                        one.place()))
                        : Stream.of(one))
                .toList();
    }

    private static Set<Integer> sections(List<Statement> all, String fields) {
        return all.stream()
                .filter(one -> one.part() == Part.NONE && one.field().matches(fields))
                .map(Statement::section)
                .collect(Collectors.toSet());
    }
}
