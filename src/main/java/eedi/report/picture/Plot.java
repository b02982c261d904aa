package eedi.report.picture;

import eedi.report.Numbers;
import eedi.report.picture.Drawing.Anchor;
import eedi.report.picture.Drawing.Point;
import eedi.report.picture.Drawing.Stroke;
import java.util.List;
import java.util.stream.IntStream;

/** A pair of linear axes on a drawing, and the way from values to places on it. */
final class Plot {
    static final int HEIGHT = 320;
    static final double LEFT = 56;
    static final double TOP = 28;
    static final double BOTTOM = HEIGHT - 44;

    private final Drawing drawing;
    private final Axis x;
    private final Axis y;
    private final double right;

    /** A range widened to round ticks. */
    record Axis(String title, double low, double high, double step) {
        static Axis over(String title, double min, double max) {
            double span = Math.max(max - min, Math.max(Math.abs(max) * 0.02, 1e-6));
            double power = Math.pow(10, Math.floor(Math.log10(span / 6)));
            double share = span / 6 / power;
            double step = power * (share <= 1 ? 1 : share <= 2 ? 2 : share <= 2.5 ? 2.5 : share <= 5 ? 5 : 10);
            return new Axis(title, Math.floor(min / step) * step, Math.ceil((min + span) / step) * step, step);
        }

        double[] ticks() {
            return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
                    .mapToDouble(i -> low + i * step)
                    .toArray();
        }

        double share(double value) {
            return (value - low) / (high - low);
        }
    }

    Plot(Drawing drawing, Axis x, Axis y, double rightMargin) {
        this.drawing = drawing;
        this.x = x;
        this.y = y;
        this.right = drawing.width() - rightMargin;
        for (double tick : y.ticks()) {
            double level = place(x.low(), tick).y();
            drawing.line(LEFT, level, right, level, Ink.GRID, 1);
            drawing.note(LEFT - 8, level + 4, Numbers.of(tick), Anchor.END);
        }
        for (double tick : x.ticks()) {
            double along = place(tick, y.low()).x();
            drawing.line(along, BOTTOM, along, BOTTOM + 4, Ink.RULE, 1);
            drawing.note(along, BOTTOM + 18, Numbers.of(tick), Anchor.MIDDLE);
        }
        drawing.line(LEFT, BOTTOM, right, BOTTOM, Ink.RULE, 1);
        drawing.note((LEFT + right) / 2, HEIGHT - 6, x.title(), Anchor.MIDDLE);
        drawing.note(0, 13, y.title(), Anchor.START);
    }

    Point place(double xValue, double yValue) {
        return new Point(LEFT + x.share(xValue) * (right - LEFT), BOTTOM - y.share(yValue) * (BOTTOM - TOP));
    }

    /** Joins the values that lie within the axes. */
    void curve(List<Point> values, Ink ink, double weight, boolean dashed) {
        List<Point> places = values.stream()
                .filter(value -> value.y() >= y.low() && value.y() <= y.high())
                .map(value -> place(value.x(), value.y()))
                .toList();
        if (places.size() > 1) {
            drawing.add(new Stroke(places, ink, weight, dashed));
        }
    }
}
