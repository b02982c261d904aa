package eedi.report.picture;

import eedi.engine.result.Result;
import eedi.report.Numbers;
import eedi.report.picture.Drawing.Anchor;
import eedi.report.picture.Drawing.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The parts of the numerator, as a bridge from nothing to their total. */
final class EmissionsPicture {
    private static final double LEFT = 100;
    private static final double SPAN = 330;
    private static final int ROW = 52;

    private EmissionsPicture() {}

    private record Bar(String name, double from, double amount, Ink ink) {}

    static Optional<Drawing> draw(Result result) {
        Double propulsion = result.value("co2Propulsion");
        Double auxiliaries = result.value("co2Auxiliaries");
        Double saved = result.value("co2Saved");
        Double total = result.value("numerator");
        if (propulsion == null || auxiliaries == null || total == null || total <= 0 || propulsion < 0) {
            return Optional.empty();
        }
        double gross = propulsion + auxiliaries;
        List<Bar> bars = new ArrayList<>();
        bars.add(new Bar("Propulsion", 0, propulsion, Ink.SEA));
        bars.add(new Bar("Auxiliaries", propulsion, auxiliaries, Ink.AMBER));
        if (saved != null && saved > 0) {
            bars.add(new Bar("Saved", gross, -saved, Ink.GREEN));
        }
        bars.add(new Bar("Total", 0, total, Ink.MUTED));
        Drawing drawing = new Drawing(
                "Where the CO2 comes from",
                "Propulsion gives " + Numbers.fixed(100 * propulsion / gross, 1) + "% and the auxiliaries "
                        + Numbers.fixed(100 * auxiliaries / gross, 1) + "% of the CO2 emitted.",
                Drawing.WIDTH,
                bars.size() * ROW + 8);
        Double work = result.value("transportWork");
        double scale = SPAN / Math.max(gross, total);
        double top = 14;
        for (Bar bar : bars) {
            double end = bar.from() + bar.amount();
            drawing.heading(0, top + 19, bar.name(), Anchor.START, Ink.TEXT);
            drawing.add(new Box(
                    LEFT + Math.min(bar.from(), end) * scale,
                    top,
                    Math.max(1, Math.abs(bar.amount()) * scale),
                    28,
                    bar.ink(),
                    null));
            if (top + ROW < drawing.height()) {
                drawing.line(LEFT + end * scale, top + 28, LEFT + end * scale, top + ROW, Ink.RULE, 1);
            }
            drawing.heading(
                    Drawing.WIDTH, top + 11, Numbers.fixed(bar.amount() / 1000, 1) + " kg/h", Anchor.END, Ink.TEXT);
            if (work != null) {
                drawing.note(
                        Drawing.WIDTH, top + 27, Numbers.fixed(bar.amount() / work, 2) + " of the index", Anchor.END);
            }
            top += ROW;
        }
        return Optional.of(drawing);
    }
}
