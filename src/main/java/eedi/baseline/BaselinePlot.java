package eedi.baseline;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws each type's ships and lines on logarithmic axes, as one SVG picture. It uses presentation attributes only,
 * so a page may hold it inline under a strict content security policy. No text of the fleet table enters it.
 */
public final class BaselinePlot {
    private static final int WIDTH = 460;
    private static final int HEIGHT = 330;
    private static final int LEGEND = 34;
    private static final int LEFT = 56;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 44;
    private static final int BOTTOM = HEIGHT - 46;
    private static final String USED = "stroke='#7f97ad' stroke-width='3.5' stroke-linecap='round'";
    private static final String DROPPED = "stroke='#c2410c' stroke-width='1.2'";
    private static final String FITTED = "stroke='#0b3d6b' stroke-width='2.2'";
    private static final String PAPER = "stroke='#8a3ffc' stroke-width='1.8' stroke-dasharray='2 3'";
    private static final String REGULATION = "stroke='#087f5b' stroke-width='1.8' stroke-dasharray='8 4'";
    private static final String DOT = "h.01";
    private static final String CROSS = "m-3 -3l6 6m0 -6l-6 6";

    /** Maps values to pixels. */
    private record Axis(double low, double high, int from, int to) {
        static Axis over(DoubleStream values, int from, int to) {
            DoubleSummaryStatistics range = values.map(Math::log10).summaryStatistics();
            double margin = Math.max(0.04 * (range.getMax() - range.getMin()), 0.02);
            return new Axis(range.getMin() - margin, range.getMax() + margin, from, to);
        }

        double pixel(double value) {
            return from + (to - from) * (Math.log10(value) - low) / (high - low);
        }

        /** Round values, as many as have room for their labels. */
        List<BigDecimal> ticks() {
            double span = high - low;
            IntStream digits =
                    span > 2.6 ? IntStream.of(10) : span > 0.8 ? IntStream.of(10, 20, 50) : IntStream.range(10, 100);
            List<BigDecimal> ticks = new ArrayList<>();
            int[] steps = digits.filter(step -> span < 0.25 || step % 5 == 0).toArray();
            for (int decade = (int) Math.floor(low); decade <= high; decade++) {
                for (int step : steps) {
                    BigDecimal tick = BigDecimal.valueOf(step).scaleByPowerOfTen(decade - 1);
                    double log = Math.log10(tick.doubleValue());
                    boolean room = ticks.isEmpty()
                            || log - Math.log10(ticks.get(ticks.size() - 1).doubleValue()) > span / 9;
                    if (log >= low && log <= high && room) {
                        ticks.add(tick);
                    }
                }
            }
            return ticks;
        }
    }

    private final StringBuilder svg = new StringBuilder();

    private BaselinePlot() {}

    public static String svg(Baseline baseline) {
        BaselinePlot plot = new BaselinePlot();
        int columns = Math.min(2, baseline.lines().size());
        int width = columns * WIDTH;
        int height = LEGEND + (baseline.lines().size() + 1) / 2 * HEIGHT;
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d' height='%2$d' role='img'"
                        + " font-family='sans-serif' font-size='11' fill='#1f2933'>",
                width, height);
        plot.add("<title>Index against deadweight, with the fitted, published and statutory lines</title>");
        plot.add("<rect width='%d' height='%d' fill='#ffffff'/>", width, height);
        plot.legend();
        for (int i = 0; i < baseline.lines().size(); i++) {
            plot.add("<g transform='translate(%d %d)'>", i % 2 * WIDTH, LEGEND + i / 2 * HEIGHT);
            plot.panel(baseline.lines().get(i));
            plot.add("</g>");
        }
        plot.add("</svg>");
        return plot.svg.toString();
    }

    private void legend() {
        key(16, "m16 0" + DOT, USED, "Used");
        key(78, "m16 0" + CROSS, DROPPED, "Dropped");
        key(166, "h22", FITTED, "Fitted");
        key(240, "h22", PAPER, "GHG-WG 2/2/7");
        key(364, "h22", REGULATION, "Regulation");
    }

    private void key(int x, String mark, String stroke, String label) {
        path("M" + x + " 18" + mark, stroke);
        add("<text x='%d' y='22'>%s</text>", x + 26, label);
    }

    private void panel(Baseline.Line line) {
        List<Baseline.Vessel> ships = Stream.concat(line.usedShips().stream(), line.droppedShips().stream())
                .toList();
        Stream<Double> onLines = line.curve().stream()
                .flatMap(point -> Stream.of(point.fitted(), point.paper(), point.regulation()))
                .filter(Objects::nonNull);
        Axis x = Axis.over(ships.stream().mapToDouble(Baseline.Vessel::deadweightT), LEFT, RIGHT);
        Axis y = Axis.over(
                Stream.concat(ships.stream().map(Baseline.Vessel::index), onLines)
                        .mapToDouble(Double::doubleValue),
                BOTTOM,
                TOP);
        add(
                "<text x='%d' y='18' font-size='14' font-weight='bold'>%s</text>",
                LEFT, line.type().label());
        add(
                "<text x='%d' y='35'>%s; R² %.2f; %d used, %d dropped</text>",
                LEFT, BaselineText.law(line.a(), line.c()), line.r2(), line.used(), line.dropped());
        axes(x, y);
        path(marks(line.usedShips(), x, y, DOT), USED);
        path(marks(line.droppedShips(), x, y, CROSS), DROPPED);
        path(curve(line, Baseline.Point::paper, x, y), PAPER);
        path(curve(line, Baseline.Point::regulation, x, y), REGULATION);
        path(curve(line, Baseline.Point::fitted, x, y), FITTED);
    }

    private void axes(Axis x, Axis y) {
        for (BigDecimal tick : x.ticks()) {
            double at = x.pixel(tick.doubleValue());
            add("<path d='M%.1f %dV%d' stroke='#e4e7eb'/>", at, TOP, BOTTOM);
            add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", at, BOTTOM + 15, label(tick));
        }
        for (BigDecimal tick : y.ticks()) {
            double at = y.pixel(tick.doubleValue());
            add("<path d='M%d %.1fH%d' stroke='#e4e7eb'/>", LEFT, at, RIGHT);
            add("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 5, at + 4, label(tick));
        }
        path("M" + LEFT + " " + TOP + "V" + BOTTOM + "H" + RIGHT, "stroke='#52606d'");
        add("<text x='%d' y='%d' text-anchor='middle'>Deadweight, t</text>", (LEFT + RIGHT) / 2, BOTTOM + 32);
        add(
                "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>Index, g CO₂ / t·nm</text>",
                (TOP + BOTTOM) / 2);
    }

    private static String label(BigDecimal tick) {
        return tick.doubleValue() >= 1000
                ? String.format(Locale.ROOT, "%,.0f", tick)
                : tick.stripTrailingZeros().toPlainString();
    }

    /** Ships on one pixel are drawn once, which bounds the picture's size. */
    private static String marks(List<Baseline.Vessel> ships, Axis x, Axis y, String mark) {
        return ships.stream()
                .map(ship ->
                        "M" + Math.round(x.pixel(ship.deadweightT())) + " " + Math.round(y.pixel(ship.index())) + mark)
                .distinct()
                .collect(Collectors.joining());
    }

    private static String curve(Baseline.Line line, Function<Baseline.Point, @Nullable Double> index, Axis x, Axis y) {
        StringBuilder path = new StringBuilder();
        for (Baseline.Point point : line.curve()) {
            Double value = index.apply(point);
            if (value != null) {
                path.append(String.format(
                        Locale.ROOT,
                        "%s%.1f %.1f",
                        path.isEmpty() ? "M" : "L",
                        x.pixel(point.deadweightT()),
                        y.pixel(value)));
            }
        }
        return path.toString();
    }

    private void path(String steps, String stroke) {
        if (!steps.isEmpty()) {
            add("<path d='%s' fill='none' %s/>", steps, stroke);
        }
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values).replace('\'', '"'))
                .append('\n');
    }
}
