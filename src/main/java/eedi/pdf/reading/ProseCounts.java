package eedi.pdf.reading;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads how many machines a sentence speaks of. */
record ProseCounts(Statements statements, Sentence sentence) {
    private static final Pattern LEADING_COUNT = Pattern.compile(
            "(?: \\(\\p{Lu}/?\\p{Lu}\\))?\\W*([1-9](?= ?[x×] \\d{0,2}\\p{L}.*kW| ?[x×] SWL)"
                    + "|(?<=, )(?:two|three|four|five|six)(?= \\p{Lu})"
                    + "|(?:One|Two|Three|Four|Five|Six)(?= (?:\\S+ )?(?:engine|set|unit)s? (?:is|are) (?:installed|fitted)))");
    private static final Pattern COUNT = Pattern.compile(
            "(?i)(?<![\\w.,-])(?<!(?:no\\.|table|section|figure|annex|tier|phase) )(one|single(?= main| propulsion)|two|three|four|five|six|[1-9](?= ?[x×] | sets? of))(?: \\(\\d\\))?(?= )"
                    + "|(?<=\\b(?:by|has|with|are) (?:no\\. )?|^N\\. )([2-9])(?= \\p{L}.{0,40}(?:sets|engines|generators|motors|cranes))");
    private static final Pattern EACH = Pattern.compile("(?i).*\\b(each|every) (?!rated|of \\d|of the $)\\p{L}[^,;]*$");
    private static final Pattern ONE_EACH =
            Pattern.compile("(?i)[^,;]{1,60}\\b(per|(on|for|to) each) (shaft|engine|gearbox|side|propeller|main)");
    private static final Pattern RUNNING =
            Pattern.compile("[^,;\\d]{1,40} (runs? at sea|(is|are) (running|in operation|in service)(?! on))");
    private static final Pattern TRAILING_COUNT = Pattern.compile(", ([1-9]) (?:sets?|units?)\\.?$");

    /** "At sea, two generators" and "one generator covers the load at sea" count only those in use. */
    private boolean countsThoseInUse(Matcher count) {
        String text = sentence.text();
        boolean oneSet = count.group().matches("(?i)(one|1)\\b.*")
                && !sentence.parts(text.length()).contains(Part.MAIN_ENGINE);
        String words = oneSet ? text : text.substring(0, count.start());
        return !Lexicon.meanings("in-use", words).isEmpty();
    }

    void read() {
        Matcher leading = LEADING_COUNT.matcher(sentence.text());
        // The count may follow the machine's name: "Main engines 2 x 6L32, 3,000 kW".
        int from = sentence.terms().stream()
                .dropWhile(term -> term.key().equals("the"))
                .limit(1)
                .filter(term -> term.as("part") != null)
                .mapToInt(Lexicon.Term::end)
                .sum();
        if (leading.region(from, sentence.text().length()).lookingAt()
                && Set.copyOf(sentence.parts(sentence.text().length())).equals(Set.copyOf(sentence.parts(from)))) {
            statements.add(
                    sentence.label(0, from),
                    "count",
                    Value.of(Statements.count(leading.group(1)), 0),
                    sentence.phrase().slice(leading.start(1), leading.end()));
        }
        Matcher trailing = TRAILING_COUNT.matcher(sentence.text());
        if (from > 0
                && trailing.find()
                && sentence.parts(sentence.text().length()).size() == 1) {
            statements.add(
                    sentence.label(0, from),
                    "count",
                    Value.of(Statements.count(trailing.group(1)), 0),
                    sentence.phrase().slice(trailing.start(1), trailing.end()));
        }
        Matcher count = COUNT.matcher(sentence.text());
        while (count.find()) {
            int end = count.end();
            // "Each gearbox drives one generator" and "one set is running" do not say how many there are.
            if (countsThoseInUse(count)
                    || RUNNING.matcher(sentence.text())
                            .region(end, sentence.text().length())
                            .lookingAt()
                    || EACH.matcher(sentence.text()).region(0, count.start()).lookingAt()
                    || ONE_EACH.matcher(sentence.text())
                            .region(count.start(), sentence.text().length())
                            .lookingAt()) {
                continue;
            }
            sentence.terms().stream()
                    .filter(term -> term.start() > end && term.start() < end + 50 && term.as("part") != null)
                    .findFirst()
                    .ifPresent(term -> {
                        String between = sentence.text().substring(end, term.start());
                        if (!between.matches("(?i).*(\\b(and|for|to|with|is|are|in|the|stroke|per)\\b|[,;:]).*")
                                || between.contains("-stroke")) {
                            Label label = sentence.label(end, term.end());
                            label.unknownWords = 1;
                            statements.add(
                                    label,
                                    "count",
                                    Value.of(Statements.count(count.group(count.group(1) == null ? 2 : 1)), 0),
                                    sentence.phrase().slice(count.start(), term.end()));
                        }
                    });
        }
    }
}
