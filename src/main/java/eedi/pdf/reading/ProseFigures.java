package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the figures and dates of a sentence. One counts only shortly after its label. */
record ProseFigures(Statements statements, Sentence sentence) {
    private static final Pattern FIGURE = Pattern.compile(
            "(?<date>\\b\\d\\d?[./-]\\d\\d?[./-](?:19|20)\\d\\d\\b|\\b\\d{4}[-/.]\\d\\d[-/.]\\d\\d|\\b\\d\\d?-\\p{L}{3}-\\d{4}|\\b\\d{1,2}(?:st|nd|rd|th)? \\p{Lu}\\p{Ll}{2,8},? \\d{4}|\\b\\p{Lu}\\p{Ll}{2,8}\\.? \\d{1,2}(?:st|nd|rd|th)?, \\d{4})"
                    + "|(?:(?<= of | is )(?<lead>m3|m|t|kW|knots|kn|g/kWh) )?(?<![\\w.,/*^:-])(?<number>"
                    + Figures.NUMBER + ")\\s?(?<unit>" + Unit.NAME
                    + ")?(?![\\w*/^]|-\\w| ?[*=+] )");
    private static final Pattern LOAD_AFTER =
            Pattern.compile("^\\)?,? \\(?(?:at|@) (\\d{2,3}) ?(?:%|per ?cent)(?! ?(?:rel|R\\.?H|humid))");
    private static final Pattern FUEL_AFTER = Pattern.compile(
            "[^,;(]{0,16}(?:\\(|, (?=\\S+$)| (?:on|of|with|using) )([^,.;)]+?)(?= and | as | at |[,.;)]|$)");
    private static final Pattern JOINT = Pattern.compile(
            "(?i)\\W*(of|at|is|was|are|is about|to be|amounts to|comes to|works out (to|at)|gives|equals|is (calculated|found) (as|to be))?\\W*");
    private static final Pattern AT_STAGE = Pattern.compile(" (at|for|of|after) [\\p{L} ]{1,30} (is|amounts to) ");
    private static final Pattern NEW_VERB = Pattern.compile(".*\\band (?!is )\\p{Ll}+s ");
    private static final Pattern BURNS = Pattern.compile(
            "\\b(burns?|burnt|consume[sd]?|uses|(file|report|test)s? (gives?|gave|shows?|showed|records?|states?))\\b");
    private static final Pattern LISTED = Pattern.compile("|.*\\d ?(kW|rpm)\\)?[,;]? ");
    private static final Pattern PILOT_AFTER = Pattern.compile("( of)?( \\S+){0,2}?( as)? pilot");
    private static final Pattern RATED = Pattern.compile(
            "(?i).*(\\b(of|rated at|rated|each|developing|delivering|derated to)|[:,]|[:(\\p{L}] ?\\d ?[x×]) $");
    private static final Pattern TIMES = Pattern.compile("(?:[:(] ?|\\p{L} )([1-9]) ?[x×] $");
    private static final Pattern ASIDE = Pattern.compile(" \\(([^()]{1,40})\\)");
    private static final Pattern OTHER_CASE = Pattern.compile(
            "(?i) (in total|total|together|((and|or) )?(more|less|higher|lower)|(and|or) (above|over|upwards|below|under)|(is|would be) (needed|required|necessary)|at (the )?(design|ballast)|in ballast|(has been|was|is) (reduced|derated) to)");
    private static final Pattern TRIAL_OF =
            Pattern.compile("(?i)(?!.*(plan|schedul|report|will)).*\\b(sea|speed) trials? (of|on) ");

    private static final Pattern UP_TO = Pattern.compile(" to \\d");
    private static final Pattern RANGE = Pattern.compile(".* from \\d[\\d., ]*[\\p{L}/]* to ");
    private static final Pattern CHANGED = Pattern.compile("\\b(changed?|revised|updated|corrected) from ");
    private static final Pattern DENIAL = Pattern.compile("(?i)\\b(not|sister|previous|earlier)\\b");
    private static final Pattern OTHER_LOADING =
            Pattern.compile("(?i)((?! and \\d)[^,;]){0,60}\\b(ballast|design dra|trial|(?<!no |without )sea margin)");
    private static final Pattern DELIVERS = Pattern.compile(".*\\b(develops|delivers|produces|gives) ");
    private static final Pattern AT_RATING = Pattern.compile(
            "(?!.*\\b(NCR|CSR|service|normal)\\b)(\\.?| at ([\\d.,]+ ?(rpm|r/min)|(its )?([SC]?MCR|maximum continuous)).*)");
    private static final int MOST_UNKNOWN = 2;

    void read() {
        String text = sentence.text();
        Set<Lexicon.Term> used = new HashSet<>();
        Matcher figure = FIGURE.matcher(text);
        int clause = 0;
        while (figure.find()) {
            String name = figure.group("unit") == null ? figure.group("lead") : figure.group("unit");
            Unit unit = name == null ? null : Unit.named(name);
            boolean taken = figure(figure, unit, clause, used);
            if (!taken && unit != null && unit.base().matches("t|GT|g/kWh")) {
                statements.passOver(
                        sentence.label(0, text.length()),
                        List.of(sentence.phrase().slice(figure.start(), figure.end())));
            }
            if (taken || (unit != null && !unit.base().equals("%"))) {
                Matcher load = LOAD_AFTER.matcher(text.substring(figure.end()));
                clause = figure.end() + (load.find() ? load.end() : 0);
            }
        }
    }

    private boolean figure(Matcher figure, @Nullable Unit unit, int clause, Set<Lexicon.Term> used) {
        String before = sentence.text().substring(0, figure.start());
        String after = sentence.text().substring(figure.end());
        Phrase cell = sentence.phrase().slice(figure.start(), figure.end());
        // In "from 14.2 kn to 14.35 kn", the first figure is an old one, or both are the ends of a range.
        if ((before.endsWith(" from ") && UP_TO.matcher(after).lookingAt())
                || (RANGE.matcher(before).matches() && !CHANGED.matcher(before).find())) {
            return false;
        }
        if (figure.group("date") == null
                && new LabelsAfter(statements, sentence).namedAfter(figure, unit, cell, clause, used)) {
            return true;
        }
        if (figure.group("date") != null
                && TRIAL_OF.matcher(before).matches()
                && !DENIAL.matcher(before).find()) {
            Label label = sentence.label(figure.start(), figure.start());
            label.item = Lexicon.item("/seaTrial/date");
            return statements.take(label, cell);
        }
        if (unit != null && new LabelsAfter(statements, sentence).explainedAfter(figure, unit, cell, clause)) {
            return true;
        }
        Matcher bracket = ASIDE.matcher(after);
        Label aside = bracket.lookingAt() ? Label.of(bracket.group(1)) : Label.EMPTY;
        // A label serves a further figure that says which case it is for.
        boolean ownCase = aside.stage != null || CurveKinds.namesLoading(aside.text);
        Lexicon.Term name = name(figure, unit, ownCase ? Set.of() : used);
        Lexicon.Sense sense = name == null ? null : name.as("item");
        boolean sfc = isUnlabelledSfc(unit, before, after);
        Label label;
        if (name != null && sense != null) {
            if (sense.meaning().matches("volumeM3|densityKgM3|fillingRate")
                    || isTooFar(name, sense, clause, figure.start())) {
                return false;
            }
            used.add(name);
            label = sentence.label(isResult(sense) ? name.start() : Math.min(clause, name.start()), figure.start());
            label.item = Lexicon.item(sense.meaning());
            label.vague = sense.vague();
        } else if (unit != null
                && unit.base().equals("GT")
                && !figure.group("number").endsWith("00")) {
            label = sentence.label(clause, figure.start());
            label.item = Lexicon.item("/ship/grossTonnage");
            label.vague = true;
        } else if (unit != null
                && (sfc || RATED.matcher(before).matches() || isRatingAfterVerb(before, after))
                && !sentence.text().contains("=")) {
            label = sentence.label(clause, figure.start());
        } else {
            return false;
        }
        label.unit = unit;
        label.stage = aside.stage == null ? label.stage : aside.stage;
        label.vetoed |= (aside.vetoed && aside.isKnown())
                || (figure.group("date") == null && OTHER_CASE.matcher(after).lookingAt());
        if (label.is("/seaTrial/date")) {
            // The draught at which the trial was run does not change its date.
            label.vetoed &= !before.contains("ballast")
                    || DENIAL.matcher(before.replaceAll("\\(.*\\)", "")).find();
        }
        label.vetoed |= label.is("/referenceSpeedKn")
                && label.vague
                && OTHER_LOADING.matcher(after).lookingAt();
        qualify(
                label,
                before.substring(Math.min(before.length(), Math.max(clause, before.length() - 300))),
                after,
                sfc);
        if (sfc || label.is("sfc") || label.is("power")) {
            new LabelsAfter(statements, sentence).machine(label, figure.end());
        }
        LabelsAfter.bracketed(label, aside);
        return state(label, figure, cell);
    }

    /** The last label before the figure that it suits. */
    private Lexicon.@Nullable Term name(Matcher figure, @Nullable Unit unit, Set<Lexicon.Term> used) {
        String text = sentence.text();
        Lexicon.Term name = null;
        for (Lexicon.Term term : sentence.terms()) {
            Lexicon.Sense meant = term.as("item");
            if (meant != null
                    && term.end() <= figure.start()
                    && (!used.contains(term) || meant.meaning().equals("sfc"))
                    && !text.substring(0, term.start()).matches(".*% ?(of )?(the |its )?")
                    && fits(
                            Lexicon.item(meant.meaning()),
                            figure.group("date") != null,
                            unit,
                            text.substring(term.end(), figure.start()))) {
                // In "Power comes from three engines of 800 kW", the first word is no label of the figure.
                boolean passed = meant.vague()
                        && meant.meaning().equals("power")
                        && sentence.parts(figure.start()).size()
                                > sentence.parts(term.end()).size();
                name = passed ? null : term;
            }
        }
        return name;
    }

    /** An engine also "delivers" its power in service, and two engines deliver their sum. */
    private static boolean isRatingAfterVerb(String before, String after) {
        return DELIVERS.matcher(before).matches() && AT_RATING.matcher(after).matches();
    }

    /** With no label, a figure is an SFC only after a verb that says so, or in a bare list of figures. */
    private boolean isUnlabelledSfc(@Nullable Unit unit, String before, String after) {
        return unit != null
                && unit.base().equals("g/kWh")
                && !sentence.text().matches("(?i).*(CO2|emi[st]|toleran).*")
                && (BURNS.matcher(before).find() || LISTED.matcher(before).matches())
                && (onlyLoad() > 0 || LOAD_AFTER.matcher(after).find() || after.startsWith(" for the "));
    }

    /** The sentence's load if it has just one, or else 0. */
    private int onlyLoad() {
        List<MatchResult> loads = Label.LOAD.matcher(sentence.text()).results().toList();
        return loads.size() == 1 ? Integer.parseInt(loads.get(0).group(1)) : 0;
    }

    /** Whether a working, too many unknown words or a new verb, as in "the breadth and draws 14 m", comes between. */
    private boolean isTooFar(Lexicon.Term name, Lexicon.Sense sense, int clause, int figure) {
        int from = Math.min(figure, Math.max(name.end(), clause));
        String text = sentence.text();
        return text.substring(name.end(), figure).matches("(?! = $).*=.*|,? and ")
                || (NEW_VERB.matcher(text.substring(from, figure)).matches()
                        && !sense.meaning().equals("sfc"))
                || sentence.terms().stream()
                                .filter(term -> term.start() >= from
                                        && term.end() <= figure
                                        && term.senses().isEmpty()
                                        && !term.key().matches("\\d+")
                                        // A place or a company may stand between an event and its date.
                                        && !(!sense.vague()
                                                && sense.meaning().matches("/seaTrial/date|/ship/contractDate")
                                                && Character.isUpperCase(text.charAt(term.start()))))
                                .count()
                        > MOST_UNKNOWN;
    }

    /** Takes the load, the mode and the fuel from the words on either side of the figure. */
    private void qualify(Label label, String clause, String after, boolean sfc) {
        Label own = Label.of(clause);
        Matcher load = LOAD_AFTER.matcher(after);
        label.clause = clause;
        label.load = load.find()
                ? Integer.parseInt(load.group(1))
                : own.load > 0 || !label.is("sfc") ? own.load : label.load;
        label.load = sfc && label.load == 0 ? onlyLoad() : label.load;
        label.mode = PILOT_AFTER.matcher(after).lookingAt() ? "pilot" : own.mode.isEmpty() ? label.mode : own.mode;
        Matcher fuel = FUEL_AFTER.matcher(after);
        label.fuel = fuel.lookingAt() && (sfc || label.is("sfc"))
                ? Lexicon.meaning("fuel", fuel.group(1)).orElse("")
                : "";
    }

    private boolean state(Label label, Matcher figure, Phrase cell) {
        if (label.item != null && label.item.field().startsWith("/") && label.part != Part.TRIAL) {
            label.part = Part.NONE;
        }
        if (figure.group("date") != null) {
            return statements.take(label, cell);
        }
        NumberReader numbers = statements.numbers();
        if (label.is("sfcLcvKjPerKg") && sentence.isOfAllEngines()) {
            label.part = Part.MAIN_ENGINE;
            numbers.figure(label.copy(), figure.group("number"), cell);
            label.part = Part.AUXILIARY_ENGINE;
        }
        boolean taken = numbers.figure(label, figure.group("number"), cell);
        numbers.reach(label, sentence.text().substring(figure.end()), cell);
        Matcher times = TIMES.matcher(sentence.text()).region(0, figure.start());
        if (taken && label.is("power") && times.find()) {
            statements.add(label, "count", Value.of(Statements.count(times.group(1)), 0), cell);
        }
        return taken;
    }

    /** A result is often compared with another: "is below the required EEDI of 3.94". */
    private static boolean isResult(Lexicon.@Nullable Sense sense) {
        return sense != null && sense.meaning().endsWith("Eedi");
    }

    private static boolean fits(Lexicon.Item item, boolean date, @Nullable Unit unit, String between) {
        if (date || !item.isNumber()) {
            return date && item.field().matches(".*[dD]ate");
        }
        if (unit == null) {
            return Set.of("", "GT", "index").contains(item.unit())
                    && !item.field().matches("count|/declared/phase")
                    && (JOINT.matcher(between).matches()
                            || (item.unit().equals("index")
                                    && AT_STAGE.matcher(between).matches()));
        }
        return (unit.fits(item) || (item.field().equals("sfc") && unit.base().equals("kJ/kWh")))
                && (!unit.base().equals("%")
                        || JOINT.matcher(between).matches()
                        || (item.field().endsWith("fficiency") && between.endsWith(" is ")));
    }
}
