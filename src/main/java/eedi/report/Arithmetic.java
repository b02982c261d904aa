package eedi.report;

import eedi.engine.result.Quantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A recorded formula as a person would write it down: with labels for names, and with few digits. */
final class Arithmetic {
    private static final Pattern NAME =
            Pattern.compile("(?<![\\w.])([A-Za-z]\\w*+(?:\\.[a-z]\\w*+)?+)(?:\\[([\\w.-]+)])?+");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.\\[])\\d++(?:\\.\\d+)?+");
    private static final Pattern SEARCH = Pattern.compile(", (in steps of [\\d.]+), with excess\\S* ≤ 0");
    private static final Pattern SIGNIFICANT =
            Pattern.compile("significant\\((?:\\(([^(),]+), as [^()]*\\)|([^(),]+)), (\\d+)\\)");
    private static final Pattern ABSOLUTE = Pattern.compile("\\babs\\(((?:[^()]++|\\([^()]*+\\))*+)\\)");

    private static final KeptTexts<String> TIDIED = KeptTexts.madeBy(Arithmetic::tidied);

    /** Unlike its numbers, a formula's words are the same for most ships. */
    private static final KeptTexts<Symbols> WORDED = new KeptTexts<>(Arithmetic::worded, Symbols::length);

    private record Symbols(String expression, List<String> inputs) {
        int length() {
            return expression.length()
                    + inputs.stream().mapToInt(String::length).sum();
        }
    }

    private Arithmetic() {}

    /** In symbols where the guidelines have them, and else in words. */
    static String inWords(Quantity quantity) {
        return WORDED.of(new Symbols(quantity.expression(), quantity.inputs()));
    }

    private static String worded(Symbols symbols) {
        String formula = tidy(symbols.expression());
        if (symbols.inputs().contains(formula)) {
            return QuantityLabels.lowered(QuantityLabels.title(formula));
        }
        boolean stated = formula.matches("\\w+(\\[\\d+])?")
                && symbols.inputs().stream().anyMatch(input -> input.endsWith("/" + formula.replaceFirst("\\[.*", "")));
        return (stated ? "from the dossier: " : "") + labelled(formula, symbols);
    }

    private static String labelled(String formula, Symbols symbols) {
        return NAME.matcher(formula).replaceAll(found -> {
            String name = found.group(1);
            String field = symbols.inputs().stream()
                    .filter(input -> input.endsWith("/" + name))
                    .findFirst()
                    .map(pointer -> FieldLabels.name(pointer).replaceFirst(".* › ", ""))
                    .orElse(null);
            String words;
            if (field == null && QuantityLabels.isKnown(name)) {
                words = QuantityLabels.inSentence(found.group());
            } else {
                words = QuantityLabels.lowered(field == null ? FieldLabels.ofName(name) : field)
                        + (found.group(2) == null ? "" : " (" + found.group(2) + ")");
            }
            return Matcher.quoteReplacement(words);
        });
    }

    /** Empty where the formula is only the value again, or a search for it. */
    static String inNumbers(Quantity quantity) {
        String formula = quantity.formula();
        return formula.matches("[−-]?[\\d.]+") || SEARCH.matcher(formula).find() ? "" : tidy(formula);
    }

    private static String tidy(String formula) {
        return TIDIED.of(formula);
    }

    private static String tidied(String formula) {
        String text = SEARCH.matcher(formula).replaceAll(" that complies, $1");
        text = SIGNIFICANT.matcher(text).replaceAll("($1$2 to $3 figures)");
        text = ABSOLUTE.matcher(text).replaceAll("|$1|").replace("sqrt(", "√(");
        // Commas group the thousands, so the arguments of min and max are parted by semicolons.
        text = text.replaceAll(", (?!as |in steps|worked again)", "; ");
        int reason = text.indexOf(", as ");
        return reason < 0
                ? Wording.replace(NUMBER, text, Arithmetic::number)
                : Wording.replace(NUMBER, text.substring(0, reason), Arithmetic::number)
                        + Wording.rounded(Wording.replace(NUMBER, text.substring(reason), Arithmetic::grouped))
                                .replaceAll("(?<=.), as ", " and ");
    }

    private static String number(String digits) {
        BigDecimal value = new BigDecimal(digits);
        if (!Numbers.isLong(value)) {
            return grouped(digits);
        }
        String brief = Numbers.brief(value.doubleValue());
        return brief.contains("×") ? "(" + brief + ")" : brief;
    }

    private static String grouped(String digits) {
        return Numbers.exact(Double.parseDouble(digits));
    }
}
