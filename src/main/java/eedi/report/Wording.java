package eedi.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts a recorded message into a surveyor's words and digits. It is done on showing, since the record keeps the names
 * and pointers that programs read, and an old record cannot be reworded.
 */
public final class Wording {
    private static final String POINTER = "/[a-z][A-Za-z0-9]+(?:/[\\w-]+)*+";
    private static final Pattern ASIDE = Pattern.compile(" \\((" + POINTER + "|[a-z]+[A-Z]\\w*)\\)");
    private static final Pattern POINTERS = Pattern.compile("(?<![\\w/)%³:.])" + POINTER);
    private static final Pattern ADD_FIELD = Pattern.compile("(?<=\\bAdd )[a-z]+[A-Z]\\w*");
    private static final Pattern UNCONFIRMED = Pattern.compile("^(\\S+) = (\\S+)(?=.* comes from rule )");
    private static final Pattern RULE = Pattern.compile("(?<=comes from )rule [\\w.-]+(?=,)");
    private static final Pattern KIND = Pattern.compile(" Attach it as kind [\\w-]+\\.");
    private static final Pattern QUANTITY =
            Pattern.compile("(?<![\\w/.\"-])[a-z][A-Za-z0-9]*+(?:\\.[a-z]\\w*+)?+(?:\\[[\\w.-]+])?+(?!/)");
    private static final Pattern DECIMAL = Pattern.compile("(?<![\\w.,])\\d+(?:,\\d{3})*+\\.\\d++(?!\\w|\\.\\d)");
    private static final Pattern MILLIONS = Pattern.compile("(?<![\\w.,])\\d{7,}(?= (?:kJ|g/h|t·nm))");
    private static final Pattern FIGURE = Pattern.compile("(?<![\\w.])\\d+(?:,\\d{3})*+(?:\\.\\d+)?");

    private static final KeptTexts<String> MESSAGES = KeptTexts.madeBy(Wording::reworded);

    private Wording() {}

    public static String of(String message) {
        return MESSAGES.of(message);
    }

    private static String reworded(String message) {
        String text = UNCONFIRMED.matcher(message).replaceAll(found -> Matcher.quoteReplacement(unconfirmed(found)));
        text = KIND.matcher(RULE.matcher(text).replaceAll("a rule")).replaceAll("");
        text = ASIDE.matcher(text).replaceAll(found -> isField(found.group(1)) ? "" : "$0");
        text = replace(POINTERS, text, pointer -> isField(pointer) ? quoted(FieldLabels.name(pointer)) : pointer);
        text = replace(ADD_FIELD, text, name -> isField(name) ? quoted(FieldLabels.ofName(name)) : name);
        text = replace(QUANTITY, text, name -> name.matches("[a-z0-9]+") ? name : QuantityLabels.inSentence(name));
        text = text.replace("State true or false", "State yes or no").replace(", true or false", ", yes or no");
        return replace(MILLIONS, rounded(text), digits -> Numbers.brief(Double.parseDouble(digits)));
    }

    /** Rounds each long decimal, unless it would then read the same as another figure that it is set against. */
    static String rounded(String text) {
        List<String> figures = FIGURE.matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        return replace(DECIMAL, text, digits -> {
            BigDecimal value = valueOf(digits);
            if (!Numbers.isLong(value)) {
                return digits;
            }
            String brief = Numbers.brief(value.doubleValue());
            boolean confused = figures.stream()
                    .map(Wording::valueOf)
                    .filter(other -> other.compareTo(value) != 0)
                    .filter(other -> Math.abs(other.doubleValue() / value.doubleValue() - 1) < 1e-3)
                    .anyMatch(other -> Numbers.brief(other.doubleValue()).equals(brief));
            return confused ? digits : brief;
        });
    }

    static String replace(Pattern pattern, String text, UnaryOperator<String> change) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(change.apply(found.group())));
    }

    private static String unconfirmed(MatchResult found) {
        String name = found.group(1);
        String value =
                QuantityLabels.isQuestion(name) ? Figure.answer(!found.group(2).equals("0")) : found.group(2);
        return QuantityLabels.title(name) + " = " + value;
    }

    private static boolean isField(String text) {
        return !(text.startsWith("/") ? FieldLabels.name(text) : FieldLabels.ofName(text)).equals(text);
    }

    private static String quoted(String label) {
        return "“" + label + "”";
    }

    private static BigDecimal valueOf(String digits) {
        return new BigDecimal(digits.replace(",", ""));
    }
}
