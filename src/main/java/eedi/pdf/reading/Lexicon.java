package eedi.pdf.reading;

import eedi.intake.text.RuleData;
import eedi.intake.text.Synonyms;
import eedi.intake.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The vocabulary in rules/technical-file. */
final class Lexicon {
    private static final int LONGEST_PHRASE = 12;

    private static final Map<String, List<Sense>> SENSES = new HashMap<>();
    private static final Map<String, List<Sense>> REWORDED = new HashMap<>();
    private static final Map<String, List<String>> PHRASES = new HashMap<>();
    private static final Wording WORDING = new Wording();
    private static final Map<String, Item> ITEMS = new HashMap<>();
    private static final Set<String> BEGINNINGS = new HashSet<>();

    /** One meaning of a word or phrase. */
    record Sense(String role, String meaning, boolean vague) {}

    /** Something that documents state. Only a number has a range. */
    record Item(String field, String unit, double least, double most) {
        boolean isNumber() {
            return most > 0;
        }

        boolean allows(double value) {
            return value >= least && value <= most;
        }
    }

    /** A word, and where it stands in its text. */
    record Token(String key, int start, int end) {}

    /** A known phrase, or with no senses an unknown word. */
    record Term(String key, int start, int end, List<Sense> senses) {
        @Nullable
        Sense as(String role) {
            return senses.stream()
                    .filter(sense -> sense.role.equals(role))
                    .findFirst()
                    .orElse(null);
        }
    }

    static {
        List<Map<String, String>> words = RuleData.table("technical-file/words.csv");
        for (Map<String, String> row : words) {
            if ("same".equals(row.get("role"))) {
                Spellings.of(row.getOrDefault("words", ""))
                        .forEach(word -> WORDING.learnSame(word, row.getOrDefault("meaning", "")));
            }
        }
        for (Map<String, String> row : RuleData.table("technical-file/labels.csv")) {
            String field = row.getOrDefault("item", "");
            ITEMS.putIfAbsent(
                    field, new Item(field, row.getOrDefault("unit", ""), bound(row, "least"), bound(row, "most")));
            learn("item", field, row.getOrDefault("labels", ""));
        }
        for (Map<String, String> row : words) {
            learn(row.getOrDefault("role", ""), row.getOrDefault("meaning", ""), row.getOrDefault("words", ""));
        }
        // DO is diesel oil as a value, and a verb anywhere else.
        Synonyms.current().fuels().forEach((name, fuel) -> learn("fuel", fuel, name.equals("do") ? "" : name));
    }

    private Lexicon() {}

    private static double bound(Map<String, String> row, String column) {
        String text = row.getOrDefault(column, "");
        return text.isEmpty() ? 0 : Double.parseDouble(text);
    }

    private static void learn(String role, String meaning, String names) {
        for (String name : Spellings.of(names)) {
            Sense sense = new Sense(role, meaning, name.endsWith("?"));
            learn(SENSES, Words.key(name), sense);
            PHRASES.computeIfAbsent(role, key -> new ArrayList<>()).add(Words.key(name));
            learn(
                    REWORDED,
                    Wording.WORD
                            .matcher(name)
                            .results()
                            .map(word -> WORDING.usual(Words.key(word.group())))
                            .collect(Collectors.joining()),
                    sense);
            if (role.equals("item") && !sense.vague && !meaning.equals("count")) {
                WORDING.learnLabel(name, meaning);
            }
        }
    }

    private static void learn(Map<String, List<Sense>> phrases, String key, Sense sense) {
        if (!key.isEmpty()) {
            phrases.computeIfAbsent(key, k -> new ArrayList<>()).add(sense);
            IntStream.rangeClosed(1, key.length()).forEach(length -> BEGINNINGS.add(key.substring(0, length)));
        }
    }

    /** All the phrases of a role, as keys. */
    static List<String> phrases(String role) {
        return PHRASES.getOrDefault(role, List.of());
    }

    static List<Wording.Match> inAnyOrder(String text) {
        return WORDING.matches(text);
    }

    static Item item(String field) {
        return Objects.requireNonNull(ITEMS.get(field), field);
    }

    /** What the whole text means in a role. */
    static Optional<String> meaning(String role, String text) {
        return SENSES.getOrDefault(Words.key(text), List.of()).stream()
                .filter(sense -> sense.role.equals(role))
                .map(Sense::meaning)
                .findFirst();
    }

    /** The meanings of the phrases of one role that the text holds, in order. */
    static List<String> meanings(String role, String text) {
        return terms(text, Set.of(role)).stream()
                .flatMap(term -> term.senses.stream())
                .map(Sense::meaning)
                .distinct()
                .toList();
    }

    /** The text as the longest phrases of the given roles. Spaces do not count, since narrow columns break words. */
    static List<Term> terms(String text, Set<String> roles) {
        List<Token> tokens = Wording.WORD
                .matcher(text)
                .results()
                .map(word -> new Token(Words.key(word.group()), word.start(), word.end()))
                .toList();
        List<Term> terms = new ArrayList<>();
        int at = 0;
        while (at < tokens.size()) {
            Token first = tokens.get(at);
            Term best = new Term(first.key, first.start, first.end, List.of());
            int next = at + 1;
            String key = "";
            String stems = "";
            for (int i = at;
                    i < Math.min(tokens.size(), at + LONGEST_PHRASE)
                            && (i == at || BEGINNINGS.contains(key) || BEGINNINGS.contains(stems));
                    i++) {
                String stem = WORDING.stem(tokens.get(i).key);
                key = key.concat(tokens.get(i).key);
                stems = stems.concat(stem);
                List<Sense> senses = senses(SENSES, key, roles);
                if (senses.isEmpty() && i == at) {
                    senses = senses(SENSES, stem, roles);
                } else if (senses.isEmpty() && !stem.isEmpty() && !stems.equals(stem)) {
                    senses = senses(REWORDED, stems, roles);
                }
                if (!senses.isEmpty()) {
                    best = new Term(key, first.start, tokens.get(i).end, senses);
                    next = i + 1;
                }
            }
            terms.add(best.senses.isEmpty() && roles.contains("item") ? symbol(best) : best);
            at = next;
        }
        return terms;
    }

    private static List<Sense> senses(Map<String, List<Sense>> phrases, String key, Set<String> roles) {
        List<Sense> all = phrases.get(key);
        return all == null
                ? List.of()
                : all.stream().filter(sense -> roles.contains(sense.role)).toList();
    }

    /** A symbol with its subscript, such as SFCME. */
    private static Term symbol(Term word) {
        if (word.key.length() > 4 && (word.key.startsWith("sfc") || word.key.startsWith("mcr"))) {
            List<Sense> subscript = senses(SENSES, word.key.substring(3), Set.of("part", "mode"));
            if (!subscript.isEmpty()) {
                List<Sense> symbol = senses(SENSES, word.key.substring(0, 3), Set.of("item"));
                return new Term(
                        word.key,
                        word.start,
                        word.end,
                        Stream.concat(symbol.stream(), subscript.stream()).toList());
            }
        }
        return word;
    }
}
