package eedi.baseline;

import eedi.dossier.ShipType;
import eedi.engine.RuleSet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reference line in force for one type of a fleet, as the rules work it out. */
final class RegulationLine {
    /** A size at which every type with a line has one. */
    private static final double USUAL = 50_000;

    private static final double STEP = 1.25;

    private final RuleSet rules;
    private final ShipType type;
    private final int phase;
    private final boolean needsTonnage;
    private final double tonnagePerDeadweight;

    RegulationLine(RuleSet rules, ShipType type, int phase, List<Baseline.Vessel> ships) {
        this.rules = rules;
        this.type = type;
        this.phase = phase;
        needsTonnage = !Objects.equals(reference(USUAL, 1), reference(USUAL, 10));
        double[] ratios = ships.stream()
                .flatMap(ship -> Stream.ofNullable(ship.grossTonnage()).map(tonnage -> tonnage / ship.deadweightT()))
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        tonnagePerDeadweight = !needsTonnage ? 1 : ratios.length == 0 ? Double.NaN : ratios[ratios.length / 2];
    }

    private @Nullable Double reference(double deadweightT, double ratio) {
        return rules.line(type, deadweightT, deadweightT * ratio, phase).reference();
    }

    /** Null for a type or size with no line, or whose line needs a gross tonnage that the table lacks. */
    @Nullable
    Double at(double deadweightT) {
        return Double.isNaN(tonnagePerDeadweight) ? null : reference(deadweightT, tonnagePerDeadweight);
    }

    Baseline.@Nullable Regulation summary(double largest) {
        // a and c are read off the smallest sizes that have a line, which lie below any cap on deadweight.
        double size = 1000;
        while (size < USUAL && at(size) == null) {
            size *= STEP;
        }
        Double small = at(size);
        Double larger = at(size * STEP);
        Double last = at(largest);
        if (small == null || larger == null) {
            return null;
        }
        double c = Math.log(small / larger) / Math.log(STEP);
        PowerLaw law = new PowerLaw(small * Math.pow(size, c), c, 1);
        List<String> notes = new ArrayList<>();
        if (needsTonnage) {
            notes.add(String.format(Locale.ROOT, "at the fleet's median GT / DWT of %.2f", tonnagePerDeadweight));
        }
        if (last != null && last > law.at(largest) * 1.000001) {
            notes.add(String.format(Locale.ROOT, "level from %,.0f DWT", Math.pow(law.a() / last, 1 / c)));
        }
        return new Baseline.Regulation(rules.id(), tidy(law.a()), tidy(c), String.join("; ", notes));
    }

    private static double tidy(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(8)).doubleValue();
    }
}
