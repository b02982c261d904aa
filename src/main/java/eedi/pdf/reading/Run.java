package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column or a row of a curve's figures, by their place in it. */
record Run(String title, Map<Integer, Phrase> cells) {
    private static final Pattern POWER_UNIT = Pattern.compile("\\b(b?kW|K[Ww]|kw|MW|[Kk]ilowatts)\\b");

    static boolean isSpeed(String title) {
        return title.matches("(?s).*\\b(kn|[Kk]nots?|KNOTS?|kns|kts?|KTS?|Kts?|Kn|KN)\\b.*")
                && !title.matches("(?i).*(wind|current|model|ground).*");
    }

    static @Nullable Unit powerUnit(String title) {
        Matcher unit = POWER_UNIT.matcher(title);
        return unit.find() ? Unit.named(unit.group(1)) : null;
    }
}
