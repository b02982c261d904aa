package eedi.pdf.reading;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the names in a sentence. Each gives way to one that stands beside a label. */
record ProseNames(Statements statements, Sentence sentence) {
    private static final String WORD = "\\p{Lu}[\\p{L}'’.-]*+";
    private static final String NAME =
            "(" + WORD + "(?:(?: & |, (?=Ltd|Inc)| (?:d[eoau]s? (?:la )?)?)" + WORD + "){0,6}+(?: d\\.[do.]+)?)";
    private static final Pattern AFTER_CUE = Pattern.compile(":? (?:the )?" + NAME
            + "(?=$|[,;]| \\(| (?:for|from|in|at|as|under|to|on|with|is|has|was|and) (?:\\p{Ll}|(?<!and )\\w))");
    private static final Pattern BEFORE_CUE = Pattern.compile(
            "(?:^|\\b(?:with|and|by|(?:under|fly|flies|flying)(?: the)?) )(?!The )((?:Isle|Republic) of " + WORD + "|"
                    + NAME + ") $");
    private static final Pattern COMPANY = Pattern.compile("\\b(?:by|of|at|from) " + NAME);
    private static final Pattern FOR_OWNER = Pattern.compile(" for " + NAME + "(?=$|[,;]| and \\p{Ll}| under )");
    private static final Pattern EQUIPMENT = Pattern.compile(
            "(?i)(?!.*\\b(ship|vessel|hull|she|newbuilding|unit)\\b).*\\b(engines?|motors?|models?|it|they)\\b");
    private static final Pattern ABBREVIATED = Pattern.compile(".*(\\.\\p{L}|\\b(Ltda?|Co|Inc|Corp))\\.");
    private static final Pattern HULL = Pattern.compile(
            "(?i:\\b(?:hull|newbuilding|(?:hull|yard|newbuilding|building) (?:no\\.?|number))(?: is)?) "
                    + "((?:[A-Z]{1,4}[ .-]?)?\\d{2,5}[A-Z]?(?:(?<=\\d{3})-\\d\\d?)?)(?![\\w/-]|[.,]?\\d|,? (?:and |to )?[A-Z-]{0,4}\\d)");
    private static final Pattern IMO = Pattern.compile("\\bIMO(?i: (?:no\\.?|number))?(?: is)? (\\d{7})\\b");
    private static final Pattern SHIP = Pattern.compile(
            "(?:\\b(?i:M[./]?[VTS])\\.?|\\bnamed|(?i:\\b(?:hull|yard) no\\.? \\S+,)) [\"“]([\\p{L} .'-]{3,40})[\"”]");
    private static final Pattern BEFORE_ENGINE =
            Pattern.compile("(?:\\b(?i:one|two|three|four|five|six|an?|single|the)(?: \\(\\d\\))?|\\d ?[x×]) " + "("
                    + Designation.PATTERN + ")(?: (?:\\p{Ll}+-stroke|dual[- ]fuel|diesel|low-speed|medium-speed))* $");
    private static final Pattern AFTER_ENGINE = Pattern.compile(
            "(?:,? (?:(?:is|are) )?(?:an?|(?:of )?(?:the )?(?:type|model))|\\)?:?(?: \\d ?[x×])|,(?: (?:two|three|four|five|six))?| are|:?(?= \\p{Lu}\\p{L}{2,} )) ("
                    + Designation.PATTERN + ")(?=$|[,.;]| \\p{Ll}| \\()");

    void read() {
        Label label = sentence.label(0, 0);
        label.vague = true;
        label.stage = null;
        label.part = Part.NONE;
        List<Part> named = sentence.parts(sentence.text().length());
        sentence.terms().forEach(this::engine);
        if (!Lexicon.meanings("other-ship", sentence.text()).isEmpty()) {
            return;
        }
        if (!EQUIPMENT.matcher(sentence.text()).lookingAt()
                && named.stream()
                        .noneMatch(part -> part.isMachine() || part == Part.OTHER || part == Part.CONVERSION)) {
            cued(label);
            companies(label);
        }
        once(label, "/ship/hullNumber", HULL);
        once(label, "/ship/imoNumber", IMO);
        once(label, "/ship/name", SHIP);
    }

    private void cued(Label label) {
        String text = sentence.text();
        for (Lexicon.Term cue : Lexicon.terms(text, Set.of("before-name", "after-name"))) {
            for (Lexicon.Sense sense : cue.senses()) {
                boolean leads = sense.role().equals("before-name");
                Matcher name = leads
                        ? AFTER_CUE.matcher(text).region(cue.end(), text.length())
                        : BEFORE_CUE.matcher(text).region(0, cue.start());
                if ((leads ? name.lookingAt() : name.find()) && !sentence.label(0, cue.start()).vetoed) {
                    add(label, sense.meaning(), name.start(1), end(name));
                    if (leads && sense.meaning().equals("/ship/builder")) {
                        owner(label, name.end());
                    }
                }
            }
        }
    }

    /** A company that is named as a shipyard is the builder. */
    private void companies(Label label) {
        String text = sentence.text();
        Matcher company = COMPANY.matcher(text);
        while (company.find()) {
            if (Cover.isYard(company.group(1)) && !sentence.label(0, company.start()).vetoed) {
                add(label, "/ship/builder", company.start(1), end(company));
                owner(label, company.end());
            }
        }
    }

    /** The company for which the ship is built follows its builder. */
    private void owner(Label label, int builderEnd) {
        String text = sentence.text();
        Matcher owner = FOR_OWNER.matcher(text).region(builderEnd, text.length());
        if (text.matches(".*\\b(built|constructed|construction)\\b.*")
                && owner.lookingAt()
                && !owner.group(1).contains("EEDI")) {
            add(label, "/ship/owner", owner.start(1), end(owner));
        }
    }

    /** Where a name ends, without the sentence's full stop. */
    private static int end(Matcher name) {
        return name.end(1)
                - (name.group(1).endsWith(".")
                                && !ABBREVIATED.matcher(name.group(1)).matches()
                        ? 1
                        : 0);
    }

    /** A sentence that gives two such names is about two ships. */
    private void once(Label label, String field, Pattern pattern) {
        Matcher name = pattern.matcher(sentence.text());
        if (name.results().count() == 1 && name.find(0) && !sentence.label(0, name.start()).vetoed) {
            add(label, field, name.start(1), name.end(1));
        }
    }

    private void add(Label label, String field, int from, int to) {
        statements.add(
                label,
                field,
                Choices.read(field, sentence.text().substring(from, to)),
                sentence.phrase().slice(from, to));
    }

    /** A model counts only right beside the kind of engine. */
    private void engine(Lexicon.Term term) {
        Lexicon.Sense sense = term.as("part");
        if (sense == null || sense.vague() || !Label.part(sense).isEngine()) {
            return;
        }
        String text = sentence.text();
        Matcher before = BEFORE_ENGINE.matcher(text).region(0, term.start());
        Matcher after = AFTER_ENGINE.matcher(text).region(term.end(), text.length());
        Matcher name = before.find() ? before : after.lookingAt() ? after : null;
        if (name != null && !name.group("model").matches(".*\\d(k|M)We?")) {
            Label label = sentence.label(term.start(), term.end());
            label.vague = true;
            Designation.read(statements, label, sentence.phrase().slice(name.start(1), name.end(1)));
        }
    }
}
