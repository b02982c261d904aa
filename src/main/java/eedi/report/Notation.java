package eedi.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets the engine's plain-text symbols as the guidelines print them: P_AE becomes P with the subscript AE. */
public final class Notation {
    private static final String INDEX = "(?:\\[([\\w.-]{1,20})])?";
    private static final String VARIANT = "(?:\\.(?=[a-z])(\\w+))?";
    private static final Pattern SYMBOL =
            Pattern.compile("(?<![\\w/])(?:(P|SFC|C|V|f|E|eta|COP|MCR|LCV|Fn)_([A-Za-z0-9]+)" + VARIANT + INDEX
                    + "|(SFC|MCR|LCV|E|Pload)(?=[.\\[]\\w)" + VARIANT + INDEX + "|CO(2))(?!\\w)");

    private static final KeptTexts<String> HTML = KeptTexts.madeBy(Notation::withSubscripts);
    private static final KeptTexts<String> FORMULAS = KeptTexts.madeBy(Notation::withSigns);

    private Notation() {}

    /** A stretch of text on the line, or below it. */
    public record Run(String text, boolean subscript) {}

    public static List<Run> runs(String text) {
        List<Run> runs = new ArrayList<>();
        Matcher symbol = SYMBOL.matcher(text);
        int end = 0;
        while (symbol.find()) {
            String base =
                    Objects.requireNonNullElse(symbol.group(1), Objects.requireNonNullElse(symbol.group(5), "CO"));
            runs.add(new Run(text.substring(end, symbol.start()) + (base.equals("eta") ? "η" : base), false));
            String below = IntStream.of(2, 3, 4, 6, 7, 8)
                    .mapToObj(symbol::group)
                    .filter(Objects::nonNull)
                    .map(QuantityLabels::keyInWords)
                    .collect(Collectors.joining(", "));
            runs.add(new Run(below, true));
            end = symbol.end();
        }
        if (end < text.length()) {
            runs.add(new Run(text.substring(end), false));
        }
        return runs;
    }

    /** For a terminal, which has no subscripts: P_AE stays, and SFC[ME1.gas] becomes SFC(ME1 gas). */
    public static String plain(String text) {
        return SYMBOL.matcher(text).replaceAll(symbol -> {
            String whose = IntStream.of(3, 4, 6, 7)
                    .mapToObj(symbol::group)
                    .filter(Objects::nonNull)
                    .map(QuantityLabels::keyInWords)
                    .collect(Collectors.joining(", "));
            return symbol.group().replaceFirst("[.\\[].*", "").replace("eta_", "η_")
                    + (whose.isEmpty() ? "" : "(" + whose + ")");
        });
    }

    /** The text as HTML, escaped, with real subscripts. */
    public static String html(String text) {
        return HTML.of(text);
    }

    private static String withSubscripts(String text) {
        StringBuilder html = new StringBuilder();
        for (Run run : runs(text)) {
            html.append(run.subscript() ? "<sub>" + escape(run.text()) + "</sub>" : escape(run.text()));
        }
        return html.toString();
    }

    /** A formula as HTML, with the signs of print in place of those of the keyboard. */
    public static String formula(String text) {
        return FORMULAS.of(text);
    }

    private static String withSigns(String text) {
        return html(text.replaceAll("\\balpha\\b", "α")
                        .replace("^−", "^-")
                        .replace("^(−", "^(-")
                        .replace(" * ", " × ")
                        .replace(" - ", " − "))
                .replaceAll(" ?\\^ ?\\(-([\\d.]+)\\)", "<sup>−$1</sup>")
                .replaceAll(" ?\\^ ?-([\\w.]+)(?![\\w.<\\[(])", "<sup>−$1</sup>")
                .replaceAll(" ?\\^ ?([\\w.]+)(?![\\w.<\\[(])", "<sup>$1</sup>");
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
