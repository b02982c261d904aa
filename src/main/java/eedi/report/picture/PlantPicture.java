package eedi.report.picture;

import eedi.dossier.Boiler;
import eedi.dossier.Dossier;
import eedi.dossier.Engine;
import eedi.dossier.Propulsion;
import eedi.dossier.PropulsionMotor;
import eedi.dossier.ShaftGenerator;
import eedi.dossier.ShaftMotor;
import eedi.dossier.TechnologyCategory;
import eedi.dossier.TurboGenerator;
import eedi.engine.result.Result;
import eedi.report.Numbers;
import eedi.report.picture.Drawing.Anchor;
import eedi.report.picture.Drawing.Box;
import eedi.report.picture.Drawing.Oval;
import eedi.report.picture.Drawing.Point;
import eedi.report.picture.Drawing.Stroke;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A one-line diagram of the ship's power plant: the shaft above, the switchboard below, the machines between. */
final class PlantPicture {
    private static final double WIDE = 172;
    private static final double HIGH = 62;
    private static final double[] COLUMN = {1, 194, 387};
    private static final double SHAFT = 8 + HIGH / 2;
    private static final double MACHINES = 98;

    private final Dossier dossier;
    private final Result result;
    private final Drawing drawing;
    private final double bus;

    private PlantPicture(Dossier dossier, Result result) {
        this.dossier = dossier;
        this.result = result;
        boolean machines = !dossier.shaftGenerators().isEmpty()
                || !dossier.shaftMotors().isEmpty()
                || !dossier.propulsionMotors().isEmpty()
                || !dossier.boilers().isEmpty();
        bus = machines ? MACHINES + HIGH + 30 : 118;
        drawing = new Drawing(
                "The power plant",
                "Installed ratings, and in bold the powers that enter the formula.",
                Drawing.WIDTH,
                (int) (bus + 32 + HIGH));
    }

    static Optional<Drawing> draw(Dossier dossier, Result result) {
        if (dossier.mainEngines().isEmpty() && dossier.auxiliaryEngines().isEmpty()) {
            return Optional.empty();
        }
        PlantPicture picture = new PlantPicture(dossier, result);
        picture.shaft();
        picture.machines();
        picture.switchboard();
        return Optional.of(picture.drawing);
    }

    private void shaft() {
        boolean engines = !dossier.mainEngines().isEmpty();
        drawing.line(engines ? WIDE : COLUMN[2] + 40, SHAFT, 540, SHAFT, Ink.SEA, 4);
        drawing.add(new Oval(new Point(540, SHAFT - 14), 6, 14, Ink.SEA_WASH, Ink.SEA));
        drawing.add(new Oval(new Point(540, SHAFT + 14), 6, 14, Ink.SEA_WASH, Ink.SEA));
        drawing.heading(522, SHAFT - 10, power("propulsionPower", "Propulsion"), Anchor.END, Ink.SEA);
        Double speed = result.value("V_ref");
        Double limit = dossier.propulsionLimitKw();
        if (speed != null) {
            drawing.note(522, SHAFT + 19, "V_ref " + Numbers.fixed(speed, 2) + " kn", Anchor.END);
        }
        if (engines) {
            String name = dossier.propulsionOrDefault() == Propulsion.STEAM_TURBINE ? "Steam turbines" : "Main engines";
            unit(
                    0,
                    8,
                    Ink.SEA,
                    name,
                    ratings(dossier.mainEngines(), Engine::count, Engine::mcrKw, "kW"),
                    power("P_ME", "P_ME"));
        }
        if (limit != null) {
            drawing.note(COLUMN[1], SHAFT - 10, "Limited to " + Numbers.exact(limit) + " kW", Anchor.START);
        }
    }

    private void machines() {
        if (!dossier.boilers().isEmpty()) {
            Double heat = result.value("boilerHeat");
            String rating = ratings(dossier.boilers(), Boiler::count, Boiler::capacityKgPerH, "kg/h");
            unit(
                    0,
                    MACHINES,
                    Ink.MUTED,
                    "Fired boilers",
                    rating,
                    heat == null ? "" : "Heat " + Numbers.fixed(heat / 1000, 0) + " MJ/h");
        }
        if (!dossier.shaftGenerators().isEmpty()) {
            String rating = ratings(dossier.shaftGenerators(), ShaftGenerator::count, ShaftGenerator::ratedKw, "kW");
            unit(1, MACHINES, Ink.SEA, "Shaft generators", rating, power("P_PTO", "P_PTO"));
            arrow(COLUMN[1] + 40, SHAFT, MACHINES, Ink.SEA, "");
            arrow(COLUMN[1] + 40, MACHINES + HIGH, bus - 2, Ink.AMBER, power("S", "Share of P_AE"));
        }
        boolean electric = !dossier.propulsionMotors().isEmpty();
        if (electric || !dossier.shaftMotors().isEmpty()) {
            String rating = electric
                    ? ratings(dossier.propulsionMotors(), PropulsionMotor::count, PropulsionMotor::ratedOutputKw, "kW")
                    : ratings(dossier.shaftMotors(), ShaftMotor::count, ShaftMotor::ratedConsumptionKw, "kW");
            String symbol = electric && Objects.requireNonNullElse(result.value("P_PTI"), 0.0) == 0 ? "P_ME" : "P_PTI";
            unit(2, MACHINES, Ink.SEA, electric ? "Propulsion motors" : "Shaft motors", rating, power(symbol, symbol));
            arrow(COLUMN[2] + 40, bus, MACHINES + HIGH, Ink.AMBER, "");
            arrow(COLUMN[2] + 40, MACHINES, SHAFT + 2, Ink.SEA, "");
        }
    }

    private void switchboard() {
        double top = bus + 30;
        drawing.line(COLUMN[0], bus, COLUMN[2] + WIDE, bus, Ink.AMBER, 4);
        drawing.heading(COLUMN[0], bus - 9, "Switchboard", Anchor.START, Ink.AMBER);
        if (!dossier.auxiliaryEngines().isEmpty()) {
            Double efficiency = result.value("eta_gen");
            String rating = ratings(dossier.auxiliaryEngines(), Engine::count, Engine::mcrKw, "kW");
            unit(
                    0,
                    top,
                    Ink.AMBER,
                    "Generator engines",
                    rating,
                    efficiency == null ? "" : "eta_gen " + Numbers.of(efficiency));
            arrow(COLUMN[0] + 40, top, bus + 2, Ink.AMBER, "");
        }
        long devices = dossier.innovativeTechnologies().stream()
                .filter(t -> t.category() == TechnologyCategory.C_1 || t.category() == TechnologyCategory.C_2)
                .count();
        if (!dossier.turboGenerators().isEmpty()) {
            unit(
                    1,
                    top,
                    Ink.AMBER,
                    "Turbo generators",
                    ratings(dossier.turboGenerators(), TurboGenerator::count, TurboGenerator::ratedKw, "kW"),
                    "");
            arrow(COLUMN[1] + 40, top, bus + 2, Ink.AMBER, "");
        } else if (devices > 0) {
            unit(1, top, Ink.AMBER, "Innovative technology", devices + (devices == 1 ? " device" : " devices"), "");
            arrow(COLUMN[1] + 40, top, bus + 2, Ink.AMBER, "");
        }
        String load = power("electricLoad", "Electric load");
        unit(2, top, Ink.AMBER, "Ship's loads", load.isEmpty() ? "No power table" : load, power("P_AE", "P_AE"));
        arrow(COLUMN[2] + 40, bus, top, Ink.AMBER, "");
    }

    private void unit(int column, double top, Ink ink, String name, String rating, String power) {
        double left = COLUMN[column];
        drawing.add(new Box(
                left,
                top,
                WIDE,
                HIGH,
                ink == Ink.SEA ? Ink.SEA_WASH : ink == Ink.AMBER ? Ink.AMBER_WASH : Ink.WHITE,
                ink));
        drawing.add(new Drawing.Label(new Point(left + 10, top + 18), name, Anchor.START, Ink.TEXT, 13.5, false));
        drawing.note(left + 10, top + 34, rating, Anchor.START);
        drawing.heading(left + 10, top + 52, power, Anchor.START, ink);
    }

    private void arrow(double x, double from, double to, Ink ink, String label) {
        double back = to > from ? to - 7 : to + 7;
        drawing.line(x, from, x, to, ink, 1.5);
        drawing.add(
                new Stroke(List.of(new Point(x - 4, back), new Point(x, to), new Point(x + 4, back)), ink, 1.5, false));
        if (!label.isEmpty()) {
            drawing.heading(x + 10, (from + to) / 2 + 4, label, Anchor.START, ink);
        }
    }

    private String power(String quantity, String name) {
        Double kw = result.value(quantity);
        return kw == null ? "" : name + " " + Numbers.fixed(kw, kw < 1000 ? 1 : 0) + " kW";
    }

    /** "3 × 600 kW", or the total where the units differ in size. */
    private static <T> String ratings(
            List<T> units, Function<T, @Nullable Integer> count, Function<T, @Nullable Double> rating, String unit) {
        Set<Double> sizes = new HashSet<>();
        int number = 0;
        double total = 0;
        for (T entry : units) {
            Double size = rating.apply(entry);
            if (size == null) {
                return "Rating not stated";
            }
            int identical = Objects.requireNonNullElse(count.apply(entry), 1);
            sizes.add(size);
            number += identical;
            total += identical * size;
        }
        return sizes.size() == 1
                ? number + " × " + Numbers.of(total / number) + " " + unit
                : number + " units, " + Numbers.of(total) + " " + unit + " in all";
    }
}
