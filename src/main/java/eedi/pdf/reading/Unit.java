package eedi.pdf.reading;

import eedi.intake.text.RuleData;
import eedi.intake.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A unit as printed. A figure times the factor is in the unit of the dossier that {@code base} names. */
record Unit(String base, BigDecimal factor, String printed) {
    private static final Map<String, Unit> UNITS = new HashMap<>();

    /** Any unit's name, as a regular expression. */
    static final String NAME;

    private static final Pattern ALONE;
    private static final Pattern IN_LABEL;

    static {
        List<String> names = new ArrayList<>();
        for (Map<String, String> row : RuleData.table("technical-file/units.csv")) {
            names.addAll(List.of(row.getOrDefault("names", "").split("\\s*;\\s*", -1)));
            for (String name : Spellings.of(row.getOrDefault("names", ""))) {
                UNITS.putIfAbsent(
                        key(name),
                        new Unit(row.getOrDefault("unit", ""), new BigDecimal(row.getOrDefault("factor", "1")), name));
            }
        }
        NAME = names.stream()
                .filter(name -> !name.isEmpty())
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Unit::pattern)
                .collect(Collectors.joining("|", "(?i:", ")(?![\\p{L}\\d]|/(?!\\d))"));
        ALONE = Pattern.compile("[(\\[]?\\s*(" + NAME + ")\\.?\\s*[)\\]]?");
        IN_LABEL = Pattern.compile("[(\\[]\\s*(" + NAME
                + ")\\s*[)\\],;]|(?<=[^\\d\\s])(?:,? in |, ?| /? ?|/(?=kW|kn|t$|m$))(" + NAME + ")$");
    }

    private static String pattern(String name) {
        return name.chars()
                .mapToObj(c -> switch (c) {
                    case ' ', '-' -> "[-\\s.·∙⋅•*×]{0,3}";
                    case '{' -> "(?:";
                    case '|' -> "|";
                    case '}' -> ")";
                    case '/' -> "\\s?/\\s?";
                    default -> Character.isLetterOrDigit(c) ? Character.toString(c) : "\\" + Character.toString(c);
                })
                .collect(Collectors.joining())
                .replace("CO2", "CO\\s?2\\s?")
                .replace("m3", "m\\s?3");
    }

    private static String key(String name) {
        return (name.contains("%") ? "%" : "") + Words.key(name);
    }

    static Unit named(String name) {
        // A kilonewton is no knot.
        Unit unit = name.equals("kN") ? null : UNITS.get(key(name));
        return unit == null ? new Unit("other", BigDecimal.ONE, name) : new Unit(unit.base, unit.factor, name);
    }

    /** The unit that a cell holds, with nothing else. */
    static @Nullable Unit alone(String text) {
        Matcher unit = ALONE.matcher(text);
        return text.length() < 30 && unit.matches() ? named(unit.group(1)) : null;
    }

    /** The unit in brackets, or at the end of a label. */
    static @Nullable Unit inLabel(String text) {
        Matcher unit = IN_LABEL.matcher(text);
        while (unit.find()) {
            String name = unit.group(unit.group(1) == null ? 2 : 1);
            // T is the symbol of the draught, and DWT and GT are labels.
            if (!Set.of("T", "DWT", "GT", "PS").contains(name) || (name.equals("PS") && !text.contains("kW"))) {
                return named(name);
            }
        }
        return alone(text);
    }

    boolean fits(Lexicon.Item item) {
        return base.equals(item.unit())
                || (base.equals("kVA") && item.field().equals("power"))
                || (base.equals("%") && item.unit().isEmpty() && item.most() <= 1)
                || (base.equals("%") && item.unit().equals("%/day"))
                || (base.equals("t") && item.unit().equals("GT"))
                || (base.equals("t/t") && item.field().equals("carbonFactor"))
                || (base.equals("GT") && item.field().equals("/declared/capacity"));
    }

    boolean isElectric() {
        return base.equals("kVA") || Set.of("kwe", "ekw", "kwel", "mwe").contains(Words.key(printed));
    }
}
