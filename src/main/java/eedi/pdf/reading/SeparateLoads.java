package eedi.pdf.reading;

import eedi.dossier.Stage;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An SFC that is printed without its load counts only where the file gives one load for that engine's SFC. */
public final class SeparateLoads {
    /** With the pointer of a list of engines, the field of the SFC that the yard's calculation uses for them. */
    public static final String USED = "/sfcUsed";

    /** The field of a statement such as "Load point: 75%". */
    static final String LOAD = "sfcLoad";

    /** Stands for the load in the field of an SFC that has none yet. */
    static final String OPEN = "open";

    private static final Pattern SYMBOL = Pattern.compile("(?i)SFO?C[ _,(]*[MA]E\\b");

    private SeparateLoads() {}

    static List<Statement> joined(List<Statement> all) {
        List<Statement> loads =
                all.stream().filter(one -> one.field().equals(LOAD)).toList();
        Map<List<Object>, Long> open = all.stream()
                .filter(SeparateLoads::isOpen)
                .collect(Collectors.groupingBy(SeparateLoads::key, Collectors.counting()));
        return all.stream()
                .filter(one -> !one.field().equals(LOAD))
                // Several figures under one label are for several loads.
                .flatMap(one -> !isOpen(one)
                        ? Stream.of(one)
                        : Stream.concat(
                                used(one),
                                open.getOrDefault(key(one), 0L) == 1 ? withLoad(one, loads, all) : Stream.empty()))
                .toList();
    }

    private static Stream<Statement> used(Statement sfc) {
        return sfc.part().isEngine()
                        && sfc.field().startsWith("sfc/")
                        && SYMBOL.matcher(sfc.place().text()).lookingAt()
                ? Stream.of(sfc.about(USED + sfc.part().list(), sfc.value()).of(Part.NONE))
                : Stream.empty();
    }

    private static boolean isOpen(Statement one) {
        return one.field().contains("sfc/" + OPEN);
    }

    private static List<Object> key(Statement one) {
        return List.of(one.field(), one.part(), one.units(), one.section(), String.valueOf(one.stage()));
    }

    /** A table's row speaks for its own section. A sentence that names the engine speaks for the whole file. */
    private static Stream<Statement> withLoad(Statement sfc, List<Statement> loads, List<Statement> all) {
        List<Integer> meant = loads.stream()
                .filter(load -> load.part() == sfc.part()
                        && (load.units().isEmpty() || load.units().equals(sfc.units()))
                        && (load.section() == sfc.section() || (load.firm() && load.part() != Part.NONE)))
                .map(load -> load.value().json().asInt())
                .distinct()
                .toList();
        return meant.size() == 1
                ? Stream.of(sfc.about(sfc.field().replace(OPEN, meant.get(0).toString()), sfc.value()))
                : asDesigned(sfc, all);
    }

    /** A final SFC that is nearly the engine's only design figure replaces that figure, at its load. */
    private static Stream<Statement> asDesigned(Statement sfc, List<Statement> all) {
        if (sfc.stage() != Stage.FINAL || !sfc.part().isEngine()) {
            return Stream.empty();
        }
        String[] aroundLoad = sfc.field().split(OPEN, 2);
        List<Statement> points = all.stream()
                .filter(one -> one.part() == sfc.part()
                        && !isOpen(one)
                        && one.field().startsWith(aroundLoad[0])
                        && one.field().endsWith(aroundLoad[1]))
                .toList();
        return points.size() == 1
                        && points.get(0).stage() != Stage.FINAL
                        && sfc.value().isNear(points.get(0).value())
                ? Stream.of(sfc.about(points.get(0).field(), sfc.value()))
                : Stream.empty();
    }
}
