package eedi.baseline;

import eedi.intake.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fitted lines as a report for the terminal. */
public final class BaselineText {
    private final StringBuilder text = new StringBuilder();

    private BaselineText() {}

    public static String of(Baseline baseline) {
        BaselineText report = new BaselineText();
        baseline.lines().forEach(report::line);
        baseline.notFitted()
                .forEach(type -> report.add("%s: no line: %s.%n", type.type().label(), type.reason()));
        report.add("Read from %s", baseline.source());
        for (Table.Column column : baseline.columns()) {
            report.add("  %s", column.describe());
        }
        if (!baseline.filters().isEmpty()) {
            report.add("Left out by the paper's filters: %s", String.join("; ", baseline.filters()));
        }
        Map<String, List<String>> rows = new LinkedHashMap<>();
        baseline.skipped()
                .forEach(row -> rows.computeIfAbsent(row.reason(), r -> new ArrayList<>())
                        .add("" + row.row()));
        report.add("%nRows skipped: %d", baseline.skipped().size());
        rows.forEach((reason, numbers) -> {
            report.add("  %s (%d)", reason, numbers.size());
            for (int from = 0; from < numbers.size(); from += 16) {
                report.add(
                        "    %s %s",
                        from == 0 ? "rows" : "    ",
                        String.join(" ", numbers.subList(from, Math.min(from + 16, numbers.size()))));
            }
        });
        return report.text.toString();
    }

    private void line(Baseline.Line line) {
        add("%s", line.type().label());
        add(
                "  Fitted        %-28s R² %.3f, %d ships used, %d dropped",
                law(line.a(), line.c()), line.r2(), line.used(), line.dropped());
        Baseline.Published paper = line.paper();
        if (paper != null) {
            add(
                    "  GHG-WG 2/2/7  %-28s R² %.2f, %d ships, %d dropped",
                    law(paper.a(), paper.c()), paper.r2(), paper.ships(), paper.dropped());
        }
        Baseline.Regulation regulation = line.regulation();
        if (regulation != null) {
            add(
                    "  Regulation    %-28s %s",
                    law(regulation.a(), regulation.c()),
                    regulation.ruleSet() + (regulation.note().isEmpty() ? "" : ", " + regulation.note()));
        }
        add("  %12s %10s %10s %10s", "DWT", "fitted", "paper", "regulation");
        int last = line.curve().size() - 1;
        for (Baseline.Point point : List.of(
                line.curve().get(0), line.curve().get(last / 2), line.curve().get(last))) {
            add(
                    "  %,12.0f %10s %10s %10s",
                    point.deadweightT(), index(point.fitted()), index(point.paper()), index(point.regulation()));
        }
        for (Baseline.Vessel ship : line.droppedShips()) {
            add(
                    "  dropped: row %d, %,.0f DWT, index %s",
                    ship.row(), ship.deadweightT(), (index(ship.index()) + "  " + ship.ship()).strip());
        }
        add("");
    }

    static String law(double a, double c) {
        return String.format(Locale.ROOT, a >= 1 && a < 1e7 ? "%.2f × DWT^%.4f" : "%.4e × DWT^%.4f", a, 0 - c);
    }

    private static String index(@Nullable Double value) {
        return value == null ? "-" : String.format(Locale.ROOT, "%.2f", value);
    }

    private void add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append(System.lineSeparator());
    }
}
