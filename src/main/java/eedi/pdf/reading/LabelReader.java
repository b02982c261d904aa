package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.intake.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out what the words of a label say. */
final class LabelReader {
    private static final Pattern NUMBERING =
            Pattern.compile("^(?:(?:[A-Z]\\.)?\\d{1,2}(?:\\.\\d{1,2})*[.)]?|\\(?[a-z\\d]\\))\\s+(?=\\p{L})");
    private static final Pattern ASIDE = Pattern.compile(
            "\\((?:[^()]|\\([^()]*+\\)){45,}+\\)?|\\((?i:see|ref)[^)]*\\)"
                    + "|(?i:as defined in .{0,30}|\\((if|where|when) (any|assigned|applicable|known|available|fitted)\\)|\\([dmy./ -]{8,10}\\))");
    private static final Pattern CITATION = Pattern.compile(
            "(?i)\\b(reg(ulation)?|para(graph)?|MEPC|ISO)\\.? ?\\d[\\d.:()-]*(?![\\d.]* ?%)"
                    + "|\\b(without|excl(\\.|uding)?) (the )?[+±]?\\d\\d? ?% tolerance"
                    + "|(?<=(?:V ?ref|reference speed) at )\\d[\\d., ]{2,7}kW"
                    + "|\\b\\d\\d?[.,]\\d{1,3} ?m(?= \\(?(summer|scantling))|(?<=(?:summer|scantling) .{0,20})\\b\\d\\d?[.,]\\d{1,3} ?m\\b"
                    + "|\\b(pf|p\\.f\\.|cos ?(φ|phi)|power factor) ?=? ?0[.,]\\d+|\\btier I+\\b|(?<=(?:EEDI|reduction).{1,20})phase \\d\\b|^phase \\d(?= .*EEDI)|\\b1[.,]025( ?t/m3)?"
                    + "|(?<=EEDI.{1,20})reduction( factor)? \\d\\d ?%|(?<=% ?.{0,60})\\b(L[CH]V)( of| =)? \\d[\\d., ]{1,7} ?[kM]J/kg");
    /** Beside English words, those in another script are their translation. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile(
            "[\\u0400-\\u04ff\\u0600-\\u06ff\\u0e00-\\u0e7f\\u3040-\\u9fff\\uac00-\\ud7af]++(?=.*[A-Za-z]{3})|(?<=[A-Za-z]{3}.{0,40})[\\u3040-\\u9fff\\uac00-\\ud7af]++");

    private static final Pattern SHARE = Pattern.compile("(?i)\\b\\d\\d ?% ?(of )?(the )?(summer )?(DWT|deadweight)");
    private static final Pattern LOAD_AS_FRACTION = Pattern.compile("(?<=at )0[.,](\\d\\d) ?[x×]? ?(?=S?MCR)");
    private static final Pattern LOAD_AS_SUBSCRIPT =
            Pattern.compile("(?<=SFO?C(?:[ _]?[MA]E)?)[ _,]?(25|50|75|100)\\b(?![.,]\\d| ?%| ?g)");
    static final Pattern WITH_RPM = Pattern.compile("kW ?[x×/@] ?(rpm|r/min|min-1)");
    private static final Pattern SIGN_FIRST = Pattern.compile("(?<!\\d ?)% ?(\\d{2,3})\\b(?![.,]\\d)");
    private static final Pattern UNITS = Pattern.compile(
            "(?i)(?:\\bnos?\\b\\.?|#|(?<=engine|engines|diesel|diesels|\\b[madg]/?[eg]|generator|genset|set|^aux|^aux\\.|^auxiliary|^main))\\s?"
                    + "(\\d{1,2}(?:\\s?(?:[-–,&+/]|and|to)\\s?(?:no\\.?\\s?)?\\d{1,2})*)\\b(?!\\s?%|-stroke|[.,]\\d\\d)"
                    + "|\\b(?:type|group)\\s((?-i:[A-D1-4]|II?))\\b|(?<!home |registry |registration )\\b(port|starboard|stbd|inner|outer|father|son)\\b(?! of)");
    private static final Set<String> PREPOSITIONS = Set.of("at", "of", "for", "in", "on", "with", "from", "to", "by");
    private static final Pattern COUNTING = Pattern.compile("(?i)\\b(number|nos?|nr)\\.? (of|per)\\b");
    private static final Pattern OPERATOR = Pattern.compile("[/×*+=]| [x-] ");
    private static final Pattern DESIGN_ONLY = Pattern.compile(
            "(?i)(?!.*(summer|scantling|EEDI|stage|phase|as designed|prelim|estimat)).*\\bdesign(ed)?\\b.*");
    private static final Pattern BOTH = Pattern.compile("(?i)\\band\\b|[&/]");
    private static final int MOST_UNKNOWN = 3;
    private static final int LONGEST = 400;

    private LabelReader() {}

    /** @param words the part of the printed label that counts */
    static Label read(String printed, String words) {
        Label label = Label.EMPTY.copy();
        label.text = printed;
        if (printed.length() > LONGEST) {
            label.unknownWords = LONGEST;
            return label;
        }
        String text = ASIDE.matcher(NUMBERING.matcher(words).replaceFirst(""))
                .replaceAll(" ")
                .strip();
        text = CITATION.matcher(OTHER_SCRIPT.matcher(text).replaceAll(" "))
                .replaceAll(" ")
                .strip();
        label.partLoaded = SHARE.matcher(text).find();
        text = SHARE.matcher(text).replaceAll(" ").strip();
        text = LOAD_AS_SUBSCRIPT
                .matcher(LOAD_AS_FRACTION.matcher(text).replaceAll("$1% "))
                .replaceAll(" $1% ");
        text = WITH_RPM.matcher(text).replaceAll("kW");
        text = SIGN_FIRST.matcher(text).replaceAll("$1%");
        text = text.replaceFirst("(?i)\\b(3/4|three[- ]quarters?) (?=(of )?(load|MCR))", "75% ")
                .replaceFirst("(?i)\\b(1/2|2/4|half) (?=load|MCR)", "50% ");
        Matcher load = Label.LOAD.matcher(text);
        if (load.find()) {
            label.load = Integer.parseInt(load.group(1));
            label.vetoed = load.find();
            text = load.replaceAll(" ").strip();
        }
        Unit unit = Unit.inLabel(text);
        label.unit = unit;
        if (unit != null && Lexicon.meaning("item", unit.printed()).isEmpty()) {
            int at = text.lastIndexOf(unit.printed());
            text = text.substring(0, at) + text.substring(at + unit.printed().length());
        }
        Matcher units = UNITS.matcher(text);
        if (units.find()) {
            label.units = units(units);
            text = units.replaceAll(" ");
        }
        Label bare = label.copy();
        learn(label, text);
        if (label.is("fuel") && unit != null && unit.base().endsWith("/kWh")) {
            label.item = Lexicon.item("sfc");
        }
        // Beside the required value, a percentage is its reduction.
        label.load = label.is("/declared/requiredEedi") ? 0 : label.load;
        label.vetoed |= label.is("/ship/draughtM") && isOfDesignOnly(text);
        if (label.unknownWords > MOST_UNKNOWN) {
            return label;
        }
        boolean twoItems = label.others > 0 && BOTH.matcher(text).find();
        boolean plain = twoItems || (label.item != null && label.isKnown() && !label.vague && !label.vetoed);
        String rest = text;
        return alone(bare, text, label)
                .filter(one -> !plain || label.load == 0)
                .or(() -> plain ? Optional.empty() : inAnyOrder(bare, rest, label.mode))
                .orElse(label);
    }

    /** Whether "design" is all that the words say of the draught, so that the design draught may be meant. */
    static boolean isOfDesignOnly(String words) {
        return DESIGN_ONLY.matcher(words).matches();
    }

    /** "Vessel" is a label by itself, and says nothing among other words. */
    private static Optional<Label> alone(Label bare, String text, Label title) {
        return Lexicon.meaning("alone", text).map(field -> {
            Label label = bare.copy();
            label.item = Lexicon.item(field);
            label.vague = true;
            // Over a column, "B" with a unit is still the breadth.
            label.title = bare.unit != null && field.startsWith("/ship") ? null : title;
            return label;
        });
    }

    /** The reading in which the words of one label stand apart, and every other word is known and names no item. */
    private static Optional<Label> inAnyOrder(Label bare, String text, String mode) {
        Label best = null;
        int words = 0;
        // "Number of ships" is no "ship number".
        for (Wording.Match match :
                COUNTING.matcher(text).find() ? List.<Wording.Match>of() : Lexicon.inAnyOrder(text)) {
            Label label = bare.copy();
            label.item = Lexicon.item(match.field());
            label.mode = mode;
            learn(label, match.rest());
            if (match.words() >= words
                    && label.isKnown()
                    && !label.vetoed
                    && label.others == 0
                    && label.part != Part.OTHER) {
                if (best != null && !best.is(match.field())) {
                    return Optional.empty();
                }
                best = best == null ? label : best;
                words = match.words();
            }
        }
        return Optional.ofNullable(best);
    }

    private static Set<String> units(Matcher found) {
        if (found.group(1) == null) {
            return Set.of(Words.key(found.group()).replace("stbd", "starboard"));
        }
        List<Integer> numbers = Pattern.compile("\\d+")
                .matcher(found.group(1))
                .results()
                .map(n -> Integer.valueOf(n.group()))
                .toList();
        boolean range = numbers.size() == 2 && found.group(1).matches(".*([-–]|to).*");
        return (range ? IntStream.rangeClosed(numbers.get(0), numbers.get(1)).boxed() : numbers.stream())
                .map(String::valueOf)
                .collect(Collectors.toSet());
    }

    private static void learn(Label label, String words) {
        List<Lexicon.Term> terms = Lexicon.terms(words, Label.ROLES);
        boolean subordinate = false;
        for (Lexicon.Term term : terms) {
            String before = words.substring(0, term.start());
            boolean bracketed = before.lastIndexOf('(') > before.lastIndexOf(')');
            Lexicon.Sense sense = term.as("item");
            if (sense != null) {
                item(label, sense, subordinate || bracketed);
                subordinate |= term.key().endsWith("of");
            }
            subordinate |= label.item != null && PREPOSITIONS.contains(term.key());
            // An SFC "as measured" is not yet corrected, while a weight or a tonnage is the final one.
            boolean surveyed = term.key().equals("asmeasured")
                    && label.item != null
                    && label.item.field().startsWith("/ship");
            label.vetoed |= sense == null && term.as("veto") != null && !surveyed;
            label.unknownWords += term.senses().isEmpty() && !bracketed ? 1 : 0;
            label.unknownAside |= term.senses().isEmpty() && bracketed;
            qualify(label, term, terms.size() == 1);
        }
        label.vetoed |= endsInAnotherNoun(label, words, terms);
        if (terms.size() > 1 && !OPERATOR.matcher(words).find()) {
            symbol(label, terms.get(terms.size() - 1), terms.get(terms.size() - 2));
        }
    }

    /** The last noun says what a label is about, so "Deadweight loss" is a loss. A participle only describes. */
    private static boolean endsInAnotherNoun(Label label, String words, List<Lexicon.Term> terms) {
        return terms.size() == 2
                && label.item != null
                && label.item.field().matches("/ship.*|power")
                && label.item.isNumber()
                && terms.get(1).senses().isEmpty()
                && words.substring(terms.get(0).end()).matches("(?i) [a-z]{4,}(?<!ed|found)\\W*");
    }

    /** A symbol of the guidelines at the end, as in "Power for propulsion (PME)", says what the words before it mean. */
    private static void symbol(Label label, Lexicon.Term last, Lexicon.Term before) {
        Lexicon.Sense sense = last.as("item");
        if (sense != null
                && Lexicon.meaning("symbol", last.key()).isPresent()
                && !sense.meaning().equals("volumeM3")
                && !PREPOSITIONS.contains(before.key())
                && (label.vague || label.is(sense.meaning()) || (label.is("power") && label.load > 0))) {
            label.item = Lexicon.item(sense.meaning());
            label.vague = false;
            label.unknownWords = 0;
        }
    }

    private static void item(Label label, Lexicon.Sense sense, boolean subordinate) {
        Lexicon.Item next = Lexicon.item(sense.meaning());
        Lexicon.Item first = label.item;
        label.others += first == null || first.equals(next) || next.field().equals("/ship/draughtM") ? 0 : 1;
        if (first == null || (label.vague && !sense.vague() && !subordinate)) {
            label.item = next;
            label.vague = sense.vague();
        } else if (first.equals(next)) {
            label.vague &= sense.vague();
        } else if (!subordinate && !sense.vague() && !next.field().equals("/ship/draughtM") && label.load == 0) {
            // Two items in one label, as in "Length x breadth", leave it open which figure is which.
            label.vetoed = true;
        }
    }

    /** A section on "Main engine and propeller" is still the engine's. */
    private static boolean isAddedDrive(Label label, Lexicon.Term term) {
        return Lexicon.meaning("driven", term.key()).isPresent()
                && label.text.matches("(?i).*engines?,? (and|&) [\\p{L} ]+");
    }

    private static void qualify(Label label, Lexicon.Term term, boolean alone) {
        for (Lexicon.Sense sense : term.senses()) {
            switch (sense.role()) {
                case "part" -> {
                    Part named = Label.part(sense);
                    if (label.part == Part.MAIN_ENGINE && isAddedDrive(label, term)) {
                        continue;
                    }
                    boolean overrides = label.part == Part.NONE
                            || label.part == Part.TRIAL
                            || named == Part.FOREIGN
                            || named == Part.OTHER;
                    if ((alone || !sense.vague()) && overrides && label.part != Part.FOREIGN) {
                        label.part = named;
                    } else if (!sense.vague() && named.isMachine() && named != label.part) {
                        // The generator of a set, as in "Alternators DG1-DG2", is no third machine.
                        boolean ofSet = Set.of(label.part, named).equals(Set.of(Part.AUXILIARY_ENGINE, Part.GENERATOR));
                        label.part =
                                ofSet && (named == Part.GENERATOR || term.key().length() == 2)
                                        ? label.part
                                        : Part.OTHER;
                    } else if (sense.vague()
                            && !term.key().contains("mover")
                            && label.text.matches("(?i).*\\b(and|&)\\b.*")) {
                        label.part = Part.OTHER;
                    }
                }
                case "stage" -> {
                    label.stage = sense.meaning().equals("final") ? Stage.FINAL : Stage.PRELIMINARY;
                    label.vagueStage = sense.vague();
                }
                case "mode" -> label.mode = label.mode.equals("pilot") ? label.mode : sense.meaning();
                case "accepted" -> label.accepted = true;
                case "fuel" -> label.fuel = sense.meaning();
                default -> {}
            }
        }
    }
}
