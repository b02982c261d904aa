package eedi.pdf.reading;

import eedi.intake.text.Misread;
import eedi.intake.text.Numerals;
import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads printed numbers. The document's habit and the item's range settle what a comma or a point means. */
final class Figures {
    static final String NUMBER =
            "(?:[1-9]\\d{0,2}(?:[ ,.']\\d{3}(?!\\d)){1,3}(?:[.,]\\d{1,9})?|\\d{1,12}(?:[.,]\\d{1,9})?)(?![.,]?\\d)";

    private static final Pattern PRINTED =
            Pattern.compile("(?i:(?:abt|approx|appr|about|ca|circa|approximately|[≈~])\\.?\\s*)?"
                    + "(?:[\\d.,]{2,6} ?(?:rpm|r/min|min-1) ?[x×/,] ?)?"
                    + "(?:(?:n[o°]?\\. ?)?(?<times>\\d{1,2})\\s?(?:(?:sets?\\s?)?[x×]|(?i:sets?|units?|off)(?: of| at| à|, each|,)?|, each(?: of)?|of(?= kW))\\s?(?=\\d[\\d., ]*(?!rpm)\\p{L}|kW|(?<=[x×] ?)\\d))?(?:[(\\[]?(?<before>"
                    + Unit.NAME
                    + ")[)\\].]?\\s*)?(?<number>[-−]?" + NUMBER + ")"
                    + "\\s*(?:[(\\[]?(?<after>" + Unit.NAME + ")[)\\]]?)?(?<rest>.*)");
    private static final Pattern AFTER_UNIT = Pattern.compile(
            "(?i)[.,*]?\\s*($|\\d\\)$|[(@\\[]|(S?MCR|DWT)$|SWL\\b|(at|each|per (set|engine|unit|shaft)|summer|for|in|on|with|incl|ISO|moulded|mld)\\b|[+±] ?\\d+ ?%|(and|[x×*])? ?(abt\\.? )?\\d[\\d.,]* ?rpm|/ ?\\d[\\d., ]*(b?hp|PS)\\b|(acc|according|as per|approx|measured (at|on|in) (the )?(shop|test))\\b|, plus \\d+ ?%|, (η|efficiency) ?=? ?\\d|\\)$|[,;/] ?((AC|DC|3 ?ph) ?)?\\d[\\d.,]* ?(k?VA?|Hz)\\b|[,;] (from|as per|see|acc|according|ref|each|at \\d+ ?(%|rpm))\\b|[x×/,;–-]\\s?\\d[\\d., ]*\\s?(rpm|r/min|min|sets?|units?|NT\\b|$)|(?<=(?:t|tons?|tonnes) ?)[x×] ?[\\d.,]+ ?m$).*");
    private static final Pattern AFTER_NUMBER = Pattern.compile(
            "(?i)[.*]?\\s*($|\\(|(at|@) ?\\d{2,3} ?%|(sets?|units?|off|pcs?|nos?|ea|pieces?|engines?)\\b|[x×]$|[x×/@]\\s?\\d[\\d.,]*\\s?(rpm|r/min)).*");
    private static final Pattern SETS = Pattern.compile("(?i)[x×,]\\s?(\\d{1,2})\\s?(sets?|units?|(?<=[x×] ?\\d)$)");
    private static final Pattern RESTATED = Pattern.compile("[\\d., ]{3,9}(?i:PS|b?hp|kVA) ?[(/,] ?([\\d., ]{3,9}kW)"
            + "|[\\d., ]{3,9}[kM]W \\((\\d ?[x×] ?[\\d., ]{3,9}[kM]W)\\)");
    private static final Pattern IMPERIAL = Pattern.compile(
            "[\\d., '’′-]{1,12}(?:[\"”″'’′]|ft|feet|LT|long tons|cu\\.? ?ft|bbl) ?[(/] ?(\\d[^()]{1,24})\\)?");
    private static final Pattern RPM =
            Pattern.compile("(?i)(?<=\\d) ?(?:min ?[-−–]? ?1\\b|(?: 1|rev|U)?/min\\b|r\\.p\\.m\\.?)");
    private static final Pattern TOLERANCE_FIRST = Pattern.compile("([\\d.,]+) ?([+±] ?\\d\\d? ?%) (g/.*)");
    private static final Pattern NO_UNIT = Pattern.compile(" ?\\[[-–]]$");
    private static final Pattern POINT_DECIMAL = Pattern.compile("(?:0|\\d+,\\d{3})\\.\\d+|\\d+\\.\\d{1,2}");
    private static final Pattern COMMA_DECIMAL = Pattern.compile("(?:0|\\d+\\.\\d{3}),\\d+|\\d+,\\d{1,2}");
    private static final Pattern TWO_WAYS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern MEASURE = Pattern.compile("(?<= )(\\d[\\d.,]{2,12}) ?(?:m|kn|knots|g/kWh)\\b");
    private static final Pattern DATE =
            Pattern.compile("(?<![\\d./-])(\\d\\d?)([./-])(\\d\\d?)\\2((?:19|20)\\d\\d)\\b");
    private static final int LONGEST = 200;
    private static final int MONTHS = 12;
    private static final double WHOLE_ROUNDING = 0.005;

    /** A number with its unit, how many such machines there are, and the words that follow. */
    record Printed(String number, @Nullable Unit unit, int times, String rest) {}

    private int points;
    private int commas;
    private boolean dayFirst;
    private boolean monthFirst;

    Figures(List<Line> lines) {
        for (Line line : lines) {
            // The first cell may be the number of a section, and in running text only a unit marks a figure.
            Stream.concat(
                            line.cells().stream()
                                    .skip(1)
                                    .filter(Phrase::isFigure)
                                    .map(cell -> cell.text().split(" ", -1)[0]),
                            MEASURE.matcher(line.text()).results().map(measure -> measure.group(1)))
                    .forEach(number -> {
                        points += POINT_DECIMAL.matcher(number).matches() ? 1 : 0;
                        commas += COMMA_DECIMAL.matcher(number).matches() ? 1 : 0;
                    });
            DATE.matcher(line.text()).results().forEach(date -> {
                dayFirst |= Integer.parseInt(date.group(1)) > MONTHS
                        || date.group(2).equals(".");
                monthFirst |= Integer.parseInt(date.group(3)) > MONTHS;
            });
        }
    }

    /** The text with 03/04/2021 put year first, if the document's other dates show which number is the day. */
    String date(String text) {
        return dayFirst == monthFirst ? text : DATE.matcher(text).replaceFirst(dayFirst ? "$4-$3-$1" : "$4-$1-$3");
    }

    /** The one figure that a cell gives, if nothing else in the cell casts doubt on it. */
    static @Nullable Printed printed(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        Matcher found = PRINTED.matcher(plain(RPM.matcher(text).replaceAll(" rpm")));
        if (!found.matches()) {
            return null;
        }
        String unit = found.group("after") == null ? found.group("before") : found.group("after");
        String rest = found.group("rest");
        if (!(unit == null ? AFTER_NUMBER : AFTER_UNIT).matcher(rest).matches()
                && !(unit != null && namesFuel(unit, rest))) {
            return null;
        }
        // Of two such figures in one cell, it is open which is meant.
        if (unit != null
                && Pattern.compile("\\d ?" + Pattern.quote(unit) + "(?![\\w/])")
                        .matcher(rest.replaceAll("\\([^)]*\\)", ""))
                        .find()) {
            return null;
        }
        Matcher sets = SETS.matcher(rest);
        String times = found.group("times") == null && sets.find() ? sets.group(1) : found.group("times");
        return new Printed(
                found.group("number"),
                unit == null ? null : Unit.named(unit),
                times == null ? 0 : Integer.parseInt(times),
                rest);
    }

    /** As in "1.5 g/kWh MGO pilot". */
    private static boolean namesFuel(String unit, String rest) {
        return Unit.named(unit).base().endsWith("/kWh")
                && Lexicon.terms(rest, Set.of("fuel", "mode")).stream()
                        .noneMatch(term -> term.senses().isEmpty());
    }

    /** The figure in its usual form: in the dossier's unit if it is given in two, and with any per cent sign last. */
    private static String plain(String text) {
        Matcher restated = RESTATED.matcher(text);
        if (restated.lookingAt()) {
            return restated.group(restated.group(1) == null ? 2 : 1)
                    + (restated.group(1) == null
                            ? ""
                            : text.substring(restated.end()).replaceFirst("^\\)", ""));
        }
        Matcher metric = IMPERIAL.matcher(text);
        if (metric.matches()) {
            return metric.group(1);
        }
        Matcher tolerance = TOLERANCE_FIRST.matcher(text);
        if (tolerance.matches()) {
            return tolerance.replaceFirst("$1 $3 $2");
        }
        return text.startsWith("%")
                ? text.substring(1).strip() + "%"
                : NO_UNIT.matcher(text.replace("kW/set", "kW each")).replaceFirst("");
    }

    /** The value of a table's cell, in the cell's own unit or else its column's. */
    @Nullable
    Value cell(Phrase cell, @Nullable Unit column, Lexicon.Item item) {
        Printed printed = printed(cell.text());
        return printed == null || printed.times() > 0
                ? null
                : read(printed.number(), printed.unit() == null ? column : printed.unit(), item);
    }

    /** The value in the item's own unit. A bare number outside the item's range is something else. */
    @Nullable
    Value read(String number, @Nullable Unit unit, Lexicon.Item item) {
        if (unit != null && !unit.fits(item)) {
            return null;
        }
        BigDecimal factor = unit == null
                ? BigDecimal.ONE
                : unit.base().equals("%") && item.unit().isEmpty() ? new BigDecimal("0.01") : unit.factor();
        List<BigDecimal> readings = readings(number);
        if (readings.size() > 1) {
            List<BigDecimal> possible = readings.stream()
                    .filter(one -> item.allows(one.multiply(factor).doubleValue()))
                    .toList();
            boolean point = commas == 0 && points > 0;
            boolean habit = point || (commas > 0 && points == 0);
            if (commas == 0 && points == 0 && possible.size() == 2 && number.contains(",")) {
                possible = possible.subList(1, 2);
            }
            BigDecimal usual = readings.get(number.contains(".") == point ? 0 : 1);
            // Where the habit and the range disagree, the figure is most likely something else.
            readings = !habit ? possible : possible.isEmpty() || possible.contains(usual) ? List.of(usual) : List.of();
        }
        if (readings.size() != 1) {
            return null;
        }
        BigDecimal printed = readings.get(0);
        double value = printed.multiply(factor).doubleValue();
        // Particulars below their range are a tank model's.
        boolean model = item.field().startsWith("/ship/") && value < item.least();
        if (model || ((unit == null || item.unit().isEmpty()) && !item.allows(value))) {
            return null;
        }
        // A whole number such as 1 or 14 is meant exactly, and is no rounding of 1.4 or 14.25.
        double rounding = printed.scale() > 0
                ? printed.ulp().doubleValue() / 2
                : Math.min(0.5, Math.abs(printed.doubleValue()) * WHOLE_ROUNDING);
        return Value.of(value, rounding * factor.doubleValue());
    }

    /** One reading, or two: with decimals, and with thousands. */
    private static List<BigDecimal> readings(String printed) {
        String number = printed.replace('−', '-');
        if (TWO_WAYS.matcher(number).matches()) {
            return List.of(new BigDecimal(number.replace(',', '.')), new BigDecimal(number.replaceAll("[.,]", "")));
        }
        try {
            return List.of(new Numerals().read(number, "", Double.MAX_VALUE));
        } catch (Misread e) {
            return List.of();
        }
    }
}
