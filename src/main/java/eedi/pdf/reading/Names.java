package eedi.pdf.reading;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes a name out of the words that stand around it in its cell. */
final class Names {
    private static final Pattern SHIP_PREFIX = Pattern.compile("^(?i:M[./][VTS])\\.? (?=\\S)");
    private static final Pattern QUOTED = Pattern.compile("^[\"“'‘](.*)[\"”'’]$");
    private static final Pattern LAST_ASIDE = Pattern.compile("(?<=\\S) \\([^()]*\\)$");
    private static final Pattern REMARK = Pattern.compile("(?<=\\S) \\((?:\\p{Ll}|(?i:under|licen[cs]))[^()]*\\)$");
    private static final Pattern NEXT_ITEM = Pattern.compile("(?i)(,| [-–/]| \\() ?(hull|yard no|IMO|NB)\\b.*\\d.*");
    private static final Pattern FULL_STOP = Pattern.compile("(?<=\\d|\\p{L}{5})\\.$");
    private static final Pattern TRAIT = Pattern.compile("(?i).*\\b(stroke|tier|cyl|cylinders?|rpm|kW)\\b.*");
    private static final Pattern TWO_HULLS = Pattern.compile(".*\\d{2}\\w?( ?[&~] ?| (/|and|to) )\\D{0,4}\\d{2}.*");
    private static final int LONGEST = 100;

    private Names() {}

    /** Without "M/T", quotation marks or a remark such as "(tentative)". A plain "MT" may be part of the name. */
    static @Nullable Value ship(String text) {
        return plain(
                QUOTED.matcher(without(SHIP_PREFIX, without(LAST_ASIDE, text))).replaceFirst("$1"));
    }

    /** A file for a series gives several numbers, and none of them is this ship's alone. */
    static @Nullable Value hull(String text) {
        String number = without(LAST_ASIDE, text);
        return number.matches("(?=.*\\d)(?!.*, )(?!(\\S+ ){3}).{1,40}")
                        && !TWO_HULLS.matcher(number).matches()
                ? plain(number)
                : null;
    }

    /** Of a list such as "Two-stroke, 6S50ME, Tier III", the one entry that names a model. */
    static @Nullable Value model(String text) {
        List<String> entries = List.of(without(LAST_ASIDE, text).split("[,;] ", -1));
        List<String> models = entries.stream()
                .filter(entry -> Choices.isDesignation(entry)
                        && (entries.size() == 1 || !TRAIT.matcher(entry).matches()))
                .toList();
        return models.size() == 1 ? plain(models.get(0)) : null;
    }

    static @Nullable Value plain(String text) {
        return Choices.isNothing(text) || text.length() > LONGEST
                ? null
                : Value.of(without(FULL_STOP, without(REMARK, without(NEXT_ITEM, text))));
    }

    private static String without(Pattern words, String text) {
        return words.matcher(text).replaceFirst("");
    }
}
