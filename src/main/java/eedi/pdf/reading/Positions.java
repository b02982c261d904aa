package eedi.pdf.reading;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Settles the names of machines that only the file's other machines make plain. */
final class Positions {
    private static final Pattern STARBOARD = Pattern.compile("(?i)\\b(starboard|stbd?|SB)\\b");

    private Positions() {}

    static List<Statement> settled(List<Statement> all) {
        List<Statement> ratings =
                all.stream().filter(one -> one.field().equals("power")).toList();
        // With no set to starboard, a "port genset" is the one for use in port.
        boolean sides = all.stream()
                .anyMatch(one -> isOfSet(one)
                        && (one.units().contains("starboard")
                                || STARBOARD.matcher(one.place().text()).find()));
        return all.stream()
                .filter(one -> sides || !isOfSet(one) || !one.units().contains("port"))
                .map(one -> one.units().size() > 2 ? asPair(one, ratings) : one)
                .toList();
    }

    private static boolean isOfSet(Statement one) {
        return one.part() == Part.AUXILIARY_ENGINE || one.part() == Part.GENERATOR;
    }

    /** Beside "DG 2-3" of another size, "DG 1-4" is 1 and 4. */
    private static Statement asPair(Statement one, List<Statement> ratings) {
        IntSummaryStatistics range = numbers(one);
        boolean pair = ratings.stream()
                .filter(outer -> outer.part() == one.part() && outer.units().equals(one.units()))
                .anyMatch(outer -> ratings.stream()
                        .anyMatch(inner -> inner.part() == outer.part()
                                && inner.section() == outer.section()
                                && inner.stage() == outer.stage()
                                && !inner.value().agrees(outer.value())
                                && inner.units().size() > 1
                                && numbers(inner).getMin() > range.getMin()
                                && numbers(inner).getMax() < range.getMax()));
        return pair ? one.of(Set.of(String.valueOf(range.getMin()), String.valueOf(range.getMax()))) : one;
    }

    private static IntSummaryStatistics numbers(Statement one) {
        return one.units().stream()
                .filter(unit -> unit.matches("\\d{1,2}"))
                .mapToInt(Integer::parseInt)
                .summaryStatistics();
    }
}
