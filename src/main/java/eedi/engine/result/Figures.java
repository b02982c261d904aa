package eedi.engine.result;

import eedi.dossier.Coded;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Plain arithmetic on figures: rounding, comparing and printing them. */
public final class Figures {
    private static final MathContext SHOWN = new MathContext(7, RoundingMode.HALF_UP);
    // Binary arithmetic can leave 3.245 as 3.2449999999999997; twelve digits restore the decimal.
    private static final MathContext DECIMAL = new MathContext(12, RoundingMode.HALF_UP);
    private static final double NOISE = 1e9;
    private static final double CLEAR_OF_HALF = 0.499;
    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(\\d{3})+$)");

    private Figures() {}

    /** Seven significant digits, or the whole number if that is longer; never an exponent. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (Math.abs(value) < 1e15 && (value == Math.rint(value) || Math.abs(value) >= 1e6)) {
            return Long.toString(Math.round(value));
        }
        int decimals = decimalsFor(value, SHOWN.getPrecision());
        long scaled = plainlyRounded(value, decimals);
        if (scaled != 0) {
            for (; decimals > 0 && scaled % 10 == 0; decimals--) {
                scaled /= 10;
            }
            return BigDecimal.valueOf(scaled, decimals).toPlainString();
        }
        return new BigDecimal(Double.toString(value))
                .round(SHOWN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The same as {@link #significant}, as a number. */
    public static double rounded(double value, int digits) {
        int decimals = decimalsFor(value, digits);
        long scaled = plainlyRounded(value, decimals);
        return scaled == 0 ? significant(value, digits).doubleValue() : scaled / POWERS_OF_TEN[decimals];
    }

    /** The decimals that leave this many digits; -1 where binary arithmetic cannot be trusted with them. */
    private static int decimalsFor(double value, int digits) {
        if (digits < 1 || digits > SHOWN.getPrecision()) {
            return -1;
        }
        for (int decimals = 0; decimals < POWERS_OF_TEN.length; decimals++) {
            double scaled = Math.abs(value) * POWERS_OF_TEN[decimals];
            if (scaled >= POWERS_OF_TEN[digits - 1]) {
                return scaled < POWERS_OF_TEN[digits] ? decimals : -1;
            }
        }
        return -1;
    }

    /** The digits of the rounded value, without the slow decimal arithmetic; 0 near a half, where that is needed. */
    private static long plainlyRounded(double value, int decimals) {
        if (decimals < 0) {
            return 0;
        }
        double scaled = value * POWERS_OF_TEN[decimals];
        long nearest = Math.round(scaled);
        return Math.abs(scaled - nearest) < CLEAR_OF_HALF ? nearest : 0;
    }

    /** Rounds half up, in decimal, and keeps trailing zeros: 4.996 to three digits is 5.00. */
    public static BigDecimal significant(double value, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(DECIMAL).round(new MathContext(digits, RoundingMode.HALF_UP));
        return rounded.signum() == 0
                ? BigDecimal.ZERO.setScale(digits - 1)
                : rounded.setScale(rounded.scale() + digits - rounded.precision());
    }

    /** Three significant digits, with commas between thousands. */
    public static String rough(double value) {
        return grouped(
                Math.abs(value) < 1000
                        ? significant(value, 3).toPlainString()
                        : text(significant(value, 3).doubleValue()));
    }

    /** As {@link #text}, with commas between thousands. */
    public static String grouped(double value) {
        return grouped(text(value));
    }

    private static String grouped(String digits) {
        int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
        return THOUSANDS.matcher(digits.substring(0, point)).replaceAll(",") + digits.substring(point);
    }

    /** One unit of the n-th significant digit: 0.01 for the third digit of 5.05. Zero has none. */
    public static double digit(double value, int n) {
        BigDecimal decimal = BigDecimal.valueOf(value);
        return value == 0 ? 0 : Math.pow(10, decimal.precision() - decimal.scale() - n);
    }

    /** The distance between two figures, free of binary noise, so that 0.8 and 0.7 are exactly 0.1 apart. */
    public static double apart(double a, double b) {
        return Math.rint(Math.abs(a - b) * NOISE) / NOISE;
    }

    /** The same in per cent of the second figure. */
    public static double apartPct(double value, double base) {
        return value == base ? 0 : apart(100 * value / base, 100);
    }

    /** Fills each {@code {}} of a message in turn. */
    public static String fill(String template, @Nullable Object... values) {
        StringBuilder out = new StringBuilder();
        int from = 0;
        for (Object value : values) {
            int at = template.indexOf("{}", from);
            out.append(template, from, at).append(word(value));
            from = at + 2;
        }
        return out.append(template, from, template.length()).toString();
    }

    private static String word(@Nullable Object value) {
        if (value instanceof Double number) {
            return text(number);
        }
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof Coded coded) {
            return coded.code();
        }
        return value == null ? "(not stated)" : value.toString();
    }
}
