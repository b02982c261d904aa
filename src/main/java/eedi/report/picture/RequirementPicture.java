package eedi.report.picture;

import eedi.dossier.Dossier;
import eedi.dossier.Ship;
import eedi.dossier.ShipType;
import eedi.engine.RuleSet;
import eedi.engine.result.Quantity;
import eedi.engine.result.Result;
import eedi.engine.result.Verdict;
import eedi.report.Numbers;
import eedi.report.Provenance;
import eedi.report.picture.Drawing.Anchor;
import eedi.report.picture.Drawing.Point;
import eedi.report.picture.Plot.Axis;
import eedi.service.RecentlyUsed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ship against its reference line and the required value of each phase. The rules give every curve. */
final class RequirementPicture {
    private static final int SAMPLES = 40;
    private static final int LAST_PHASE = 3;
    private static final double LABEL_WIDTH = 84;
    private static final RecentlyUsed<Inputs, List<Curve>> KNOWN = new RecentlyUsed<>(500);

    private final RuleSet rules;
    private final Ship ship;
    private final ShipType type;
    private final double size;

    private RequirementPicture(RuleSet rules, Ship ship, ShipType type, double size) {
        this.rules = rules;
        this.ship = ship;
        this.type = type;
        this.size = size;
    }

    /** All that the curves depend on. */
    private record Inputs(
            String rules,
            ShipType type,
            @Nullable Double deadweightT,
            @Nullable Double grossTonnage,
            double size,
            double phase) {}

    private record Curve(String name, List<Point> values, boolean applies, boolean reference) {
        double end() {
            return values.get(values.size() - 1).y();
        }
    }

    static Optional<Drawing> draw(Dossier dossier, Result result, RuleSet rules, boolean green) {
        Ship ship = dossier.ship();
        ShipType type = result.workedType(ship);
        Quantity attained = result.quantities().get(Result.ATTAINED);
        Double phase = result.value("phase");
        Double reference = result.value("referenceLine");
        boolean byDeadweight = Provenance.fields(result, "referenceLine").contains("/ship/deadweightT");
        Double size = byDeadweight ? ship.deadweightT() : ship.grossTonnage();
        if (type == null || attained == null || phase == null || reference == null || size == null) {
            return Optional.empty();
        }
        Quantity required = result.quantities().get(Result.REQUIRED);
        Axis x = Axis.over(byDeadweight ? "Deadweight, t" : "Gross tonnage", size * 0.55, size * 1.5);
        List<Curve> curves = KNOWN.get(
                new Inputs(rules.digest(), type, ship.deadweightT(), ship.grossTonnage(), size, phase),
                () -> new RequirementPicture(rules, ship, type, size).curves(x, phase.intValue()));
        double low = Math.min(
                attained.value(), curves.stream().mapToDouble(Curve::end).min().orElse(reference));
        Axis y = Axis.over("EEDI, g CO2 per t·nm", low * 0.95, Math.max(attained.value() * 1.1, reference * 1.15));
        String against = required == null
                ? "; no value is required."
                : " against " + Numbers.of(required) + " required in phase " + phase.intValue() + ".";
        String types = ship.additionalTypes().isEmpty() ? "" : " Of the ship's types, this one governs.";
        Drawing drawing = new Drawing(
                "The ship on its reference line",
                type.label() + " curves. Attained " + Numbers.of(attained) + against + types
                        + (rules.digest().equals(result.ruleSet().digest())
                                ? ""
                                : " The curves follow today's rules, which have since changed."),
                Drawing.WIDTH,
                Plot.HEIGHT);
        Plot plot = new Plot(drawing, x, y, 92);
        label(drawing, plot, x, curves);
        Point place = plot.place(size, attained.value());
        if (required != null) {
            Point limit = plot.place(size, required.value());
            drawing.line(place.x(), place.y(), limit.x(), limit.y(), Ink.TEXT, 1);
            drawing.dot(limit, 3.5, Ink.WHITE, Ink.SEA);
        }
        boolean above = result.verdict() == Verdict.NON_COMPLIANT;
        Ink ink = above ? Ink.RED : green ? Ink.GREEN : Ink.TEXT;
        drawing.dot(place, 5, ink, Ink.WHITE);
        String name = "This ship " + Numbers.of(attained);
        double left = above ? place.x() + 8 : place.x() - 8 - LABEL_WIDTH;
        double top = above ? place.y() - 20 : place.y() + 4;
        drawing.add(new Drawing.Box(left, top, LABEL_WIDTH, 17, Ink.WHITE, null));
        drawing.heading(left + LABEL_WIDTH / 2, top + 13, name, Anchor.MIDDLE, ink);
        return Optional.of(drawing);
    }

    private static void label(Drawing drawing, Plot plot, Axis x, List<Curve> curves) {
        double taken = 0;
        for (Curve curve : curves.stream()
                .sorted(Comparator.comparingDouble(Curve::end).reversed())
                .toList()) {
            Ink ink = curve.applies() ? Ink.SEA : curve.reference() ? Ink.MUTED : Ink.RULE;
            plot.curve(curve.values(), ink, curve.applies() ? 2.4 : 1.2, !curve.applies() && !curve.reference());
            Point end = plot.place(x.high(), curve.end());
            taken = Math.max(end.y() + 4, taken + 14);
            if (curve.applies()) {
                drawing.heading(end.x() + 6, taken, curve.name(), Anchor.START, Ink.SEA);
            } else {
                drawing.note(end.x() + 6, taken, curve.name(), Anchor.START);
            }
        }
    }

    /** Phase 0 requires the reference line itself, so it has no curve of its own. */
    private List<Curve> curves(Axis x, int shipPhase) {
        double[] sizes = IntStream.rangeClosed(x.low() > 0 ? 0 : 1, SAMPLES)
                .mapToDouble(i -> x.low() + (x.high() - x.low()) * i / SAMPLES)
                .toArray();
        List<Curve> curves = new ArrayList<>();
        for (int phase = Math.min(1, shipPhase); phase <= LAST_PHASE; phase++) {
            IntFunction<RuleSet.Line> lines = lines(sizes, phase);
            if (phase == shipPhase) {
                curves.add(new Curve(
                        "Reference line", points(sizes, i -> lines.apply(i).reference()), phase == 0, true));
            }
            if (phase > 0) {
                curves.add(new Curve(
                        "Phase " + phase, points(sizes, i -> lines.apply(i).required()), phase == shipPhase, false));
            }
        }
        return curves.stream().filter(curve -> !curve.values().isEmpty()).toList();
    }

    /** Along a curve the ship keeps its ratio of deadweight to gross tonnage. */
    private double scaled(@Nullable Double measure, double at) {
        return measure == null ? at : measure * at / size;
    }

    private IntFunction<RuleSet.Line> lines(double[] sizes, int phase) {
        Map<Integer, RuleSet.Line> known = new HashMap<>();
        return index -> known.computeIfAbsent(
                index,
                i -> rules.line(
                        type, scaled(ship.deadweightT(), sizes[i]), scaled(ship.grossTonnage(), sizes[i]), phase));
    }

    private static List<Point> points(double[] sizes, IntFunction<@Nullable Double> curve) {
        double[] values = SampledCurve.at(sizes, i -> Objects.requireNonNullElse(curve.apply(i), Double.NaN));
        return IntStream.range(0, sizes.length)
                .filter(i -> !Double.isNaN(values[i]))
                .mapToObj(i -> new Point(sizes[i], values[i]))
                .toList();
    }
}
