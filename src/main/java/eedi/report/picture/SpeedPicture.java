package eedi.report.picture;

import eedi.dossier.Dossier;
import eedi.dossier.SeaTrial;
import eedi.dossier.SpeedPoint;
import eedi.dossier.SpeedPower;
import eedi.engine.result.Result;
import eedi.report.Numbers;
import eedi.report.picture.Drawing.Anchor;
import eedi.report.picture.Drawing.Point;
import eedi.report.picture.Drawing.Stroke;
import eedi.report.picture.Plot.Axis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The predicted speed-power curves, the trial's points, and where the reference speed is read. */
final class SpeedPicture {
    private static final int STEPS = 8;

    private SpeedPicture() {}

    private record Series(String name, List<Point> values, Ink ink, boolean dashed) {}

    static Optional<Drawing> draw(Dossier dossier, Result result) {
        List<Series> curves = curves(dossier, result);
        SeaTrial trial = dossier.seaTrial();
        List<Point> measured = trial == null ? List.of() : values(trial.points(), 1);
        List<Point> all = new ArrayList<>(measured);
        curves.forEach(curve -> all.addAll(curve.values()));
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Double speed = result.value("V_ref");
        Double power = result.value("propulsionPower");
        Point reference = speed == null || power == null ? null : new Point(speed, power);
        String description = "No reference speed could be read.";
        if (reference != null) {
            all.add(reference);
            description = "V_ref is " + Numbers.fixed(reference.x(), 2) + " kn at a propulsion power of "
                    + Numbers.fixed(reference.y(), 0) + " kW.";
        }
        DoubleSummaryStatistics speeds = all.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics powers = all.stream().mapToDouble(Point::y).summaryStatistics();
        Axis x = Axis.over("Speed, kn", speeds.getMin(), speeds.getMax());
        Axis y = Axis.over("Power, kW", powers.getMin(), powers.getMax() * 1.05);
        Drawing drawing = new Drawing("Speed and power", description, Drawing.WIDTH, Plot.HEIGHT);
        Plot plot = new Plot(drawing, x, y, 16);
        double row = Plot.TOP + 16;
        for (Series curve : curves) {
            plot.curve(smooth(curve.values()), curve.ink(), 2, curve.dashed());
            drawing.add(new Stroke(
                    List.of(new Point(66, row - 4), new Point(90, row - 4)), curve.ink(), 2, curve.dashed()));
            drawing.note(97, row, curve.name(), Anchor.START);
            row += 17;
        }
        if (!measured.isEmpty()) {
            measured.forEach(point -> drawing.dot(plot.place(point.x(), point.y()), 3.5, Ink.WHITE, Ink.AMBER));
            drawing.dot(new Point(78, row - 4), 3.5, Ink.WHITE, Ink.AMBER);
            drawing.note(97, row, "Sea trial", Anchor.START);
        }
        if (reference != null) {
            Point at = plot.place(reference.x(), reference.y());
            drawing.add(new Stroke(
                    List.of(new Point(Plot.LEFT, at.y()), at, new Point(at.x(), Plot.BOTTOM)), Ink.TEXT, 1, true));
            drawing.dot(at, 5, Ink.TEXT, Ink.WHITE);
            boolean room = at.x() < Drawing.WIDTH - 110;
            String name = "V_ref " + Numbers.fixed(reference.x(), 2) + " kn";
            drawing.heading(
                    at.x() + (room ? 7 : -7), Plot.BOTTOM - 8, name, room ? Anchor.START : Anchor.END, Ink.TEXT);
        }
        return Optional.of(drawing);
    }

    private static List<Series> curves(Dossier dossier, Result result) {
        SpeedPower predicted = dossier.speedPower();
        if (predicted == null) {
            return List.of();
        }
        Double alpha = result.value("alpha");
        return Stream.of(
                        new Series("EEDI draught, predicted", values(predicted.eedi(), 1), Ink.SEA, alpha != null),
                        new Series(
                                "EEDI draught, adjusted by the trial",
                                alpha == null ? List.of() : values(predicted.eedi(), alpha),
                                Ink.SEA,
                                false),
                        new Series("Trial draught, predicted", values(predicted.trial(), 1), Ink.AMBER, true))
                .filter(series -> !series.values().isEmpty())
                .toList();
    }

    private static List<Point> values(List<SpeedPoint> points, double divisor) {
        List<Point> values = new ArrayList<>();
        for (SpeedPoint point : points) {
            if (point.speedKn() != null && point.powerKw() != null) {
                values.add(new Point(point.speedKn(), point.powerKw() / divisor));
            }
        }
        values.sort(Comparator.comparingDouble(Point::x));
        return values;
    }

    /** Between its points a curve is read on logarithms, so it is drawn that way too. */
    private static List<Point> smooth(List<Point> points) {
        List<Point> curve = new ArrayList<>(points.subList(0, 1));
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            for (int step = 1; step < STEPS; step++) {
                double share = (double) step / STEPS;
                curve.add(new Point(
                        from.x() * Math.pow(to.x() / from.x(), share), from.y() * Math.pow(to.y() / from.y(), share)));
            }
            curve.add(to);
        }
        return curve;
    }
}
