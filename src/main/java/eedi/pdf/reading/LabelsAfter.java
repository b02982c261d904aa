package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a figure in a sentence that is explained by the words after it. */
record LabelsAfter(Statements statements, Sentence sentence) {
    private static final Pattern BEFORE_FIGURE = Pattern.compile(".*(\\b(of|with|and|has|is|at|measures|carries)|,) ");
    private static final Pattern CLAUSE_ENDS = Pattern.compile("[,.;]|$| and | (is|are) (fitted|installed)|(?<=SWL) ");
    private static final Pattern BEFORE_NAME = Pattern.compile(" ?(in )?");
    private static final Pattern AS_REFERENCE_SPEED =
            Pattern.compile(",? (which )?is (taken as |used as )?(the )?(reference speed|Vref)\\b(?! of| at| for)");
    private static final Pattern BEFORE_SIZED =
            Pattern.compile("(?i).*\\b(an?|one|two|three|four|five|six|\\d ?[x×]) ");
    private static final Pattern FOR_MACHINE = Pattern.compile(
            "(?: \\(?(?:at |@ ?)?\\d{2,3} ?%[\\w ]{0,12}?\\)?)? (?:for|on|in) (?:each of )?(?:the |each )?(?:\\p{Ll}{3,5} )??");
    private static final Pattern LOAD = Pattern.compile(",? \\(?(?:at |@ ?)?(\\d{2,3}) ?%");

    /** "A ship of 82,140 t deadweight" gives way to any other figure. "Of 82,000 t" is only her size. */
    boolean namedAfter(Matcher figure, @Nullable Unit unit, Phrase cell, int clause, Set<Lexicon.Term> used) {
        String text = sentence.text();
        Matcher link = BEFORE_NAME.matcher(text).region(figure.end(), text.length());
        int start = link.lookingAt() ? link.end() : figure.end();
        Lexicon.Term next = sentence.terms().stream()
                .filter(term -> term.start() == start)
                .findFirst()
                .orElse(null);
        Lexicon.Sense sense = next == null ? null : next.as("item");
        if (next == null
                || sense == null
                || !(sense.meaning().startsWith("/ship/")
                        ? !sense.vague()
                        : sense.meaning().matches("/powerTable/condition.*|swlT|reachM"))
                || !Lexicon.item(sense.meaning()).isNumber()
                || !BEFORE_FIGURE.matcher(text.substring(0, figure.start())).matches()
                || !CLAUSE_ENDS
                        .matcher(text)
                        .region(next.end(), text.length())
                        .useTransparentBounds(true)
                        .lookingAt()) {
            return false;
        }
        // The length overall often comes just before the one between perpendiculars.
        Label label = sentence.label(sense.meaning().equals("/ship/lppM") ? figure.start() : clause, figure.start());
        used.add(next);
        label.vetoed |=
                figure.group("number").matches(".*[05]00") && sense.meaning().matches(".*(weightT|Tonnage|M3)");
        label.load = 0;
        label.item = Lexicon.item(sense.meaning());
        label.unit = unit == null && label.item.unit().equals("GT") ? Unit.named("GT") : unit;
        label.vague = true;
        return statements.numbers().figure(label, figure.group("number"), cell);
    }

    /** As in "a 750 kW alternator" and "14.2 knots, which is the reference speed". */
    boolean explainedAfter(Matcher figure, Unit unit, Phrase cell, int clause) {
        String text = sentence.text();
        Label label;
        if (unit.base().equals("kn")
                && AS_REFERENCE_SPEED
                        .matcher(text)
                        .region(figure.end(), text.length())
                        .lookingAt()) {
            label = sentence.label(clause, figure.start());
            label.item = Lexicon.item("/referenceSpeedKn");
            label.load = 0;
        } else {
            Lexicon.Term machine = sentence.terms().stream()
                    .filter(term -> term.start() == figure.end() + 1 && term.as("part") != null)
                    .findFirst()
                    .orElse(null);
            if (machine == null
                    || !unit.base().equals("kW")
                    || text.matches("(?i).*(emergenc|harbou?r|stand-?by).*")
                    || sentence.parts(machine.end()).size()
                            == sentence.parts(figure.end()).size()
                    || !BEFORE_SIZED.matcher(text.substring(0, figure.start())).matches()) {
                return false;
            }
            label = sentence.label(clause, machine.end());
            label.clause = text.substring(machine.start(), machine.end());
        }
        label.unit = unit;
        return statements.numbers().figure(label, figure.group("number"), cell);
    }

    /** The words in brackets after a figure are nearer to it than any before it. */
    static void bracketed(Label label, Label aside) {
        if (aside.isKnown() && aside.part.isEngine()) {
            label.part = aside.part;
        }
        label.load = aside.isKnown() && aside.load > 0 && label.is("sfc") ? aside.load : label.load;
        if (LabelReader.isOfDesignOnly(aside.text)) {
            label.clause = aside.text;
            label.vetoed |= label.is("/ship/draughtM");
        }
    }

    /** In "170 g/kWh for the main engine at 75%", the machine and the load are not those named before the figure. */
    void machine(Label label, int figureEnd) {
        String text = sentence.text();
        for (Lexicon.Term term : sentence.terms()) {
            Lexicon.Sense sense = term.as("part");
            if (sense != null
                    && !sense.vague()
                    && term.start() > figureEnd
                    && FOR_MACHINE.matcher(text).region(figureEnd, term.start()).matches()
                    && Label.part(sense) != Part.TRIAL) {
                Matcher load = LOAD.matcher(text);
                label.part = Label.part(sense);
                label.load = load.region(figureEnd, text.length()).lookingAt()
                                || load.region(term.end(), text.length()).lookingAt()
                        ? Integer.parseInt(load.group(1))
                        : Label.LOAD.matcher(text).results().count() == 1 ? label.load : 0;
                return;
            }
        }
    }
}
