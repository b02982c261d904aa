package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Spells out a sentence with lists that run side by side: "The main and auxiliary engines burn 168 and 200 g/kWh". */
final class Respectively {
    private static final Pattern WORD = Pattern.compile(",? \\(?respectively\\)?");
    private static final String AND = "(?:,? and|,)(?: the| an?| at| of)? ";
    private static final Pattern JOINT = Pattern.compile(AND);
    private static final Pattern FIGURE = Pattern.compile("(?<![\\w.,/-])" + Figures.NUMBER + "(?<unit> ?" + Unit.NAME
            + ")?(?<load> \\(?at \\d\\d ?%(?: (?:of )?(?:S?MCR|load))?\\)?(?! (?:\\S+ )?and \\d\\d ?%))?");
    private static final Pattern PLURAL =
            Pattern.compile(" (are|were|of) " + Figures.NUMBER + "[^ ]*( [^ ]+)? and \\d");
    private static final Set<String> ROLES = Set.of("item", "part", "stage", "mode", "fuel", "curve");

    /** Where one entry of a list stands. Entries of one list are of one kind. */
    private record Entry(int start, int end, String kind) {
        /** "Summer draught" names both a loading and an item. */
        boolean isLike(Entry other) {
            return kind.replace("curve", "item").equals(other.kind.replace("curve", "item"));
        }
    }

    private Respectively() {}

    /** One sentence for each place in the lists. None if the sentence says "respectively" and its lists are unclear. */
    static List<Phrase> spelt(Phrase sentence) {
        String text = sentence.text();
        Matcher word = WORD.matcher(text);
        boolean said = word.find();
        if (!said && !PLURAL.matcher(text).find()) {
            return List.of(sentence);
        }
        List<List<Entry>> figures = lists(
                text,
                FIGURE.matcher(text)
                        .results()
                        .map(figure -> new Entry(figure.start(), figure.end(), "figure"))
                        .toList());
        List<List<Entry>> lists = Stream.concat(figures.stream(), lists(text, phrases(text)).stream())
                .toList();
        if (figures.isEmpty()
                || lists.size() < 2
                || lists.stream().map(List::size).distinct().count() > 1) {
            return said && !figures.isEmpty() ? List.of() : List.of(sentence);
        }
        return IntStream.range(0, lists.get(0).size())
                .mapToObj(place -> keeping(place, lists, sentence))
                .toList();
    }

    /** In "attained and required EEDI", the last word is that of both phrases. */
    private static List<Entry> phrases(String text) {
        List<Lexicon.Term> terms = Lexicon.terms(text, ROLES);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Lexicon.Term term = terms.get(i);
            if (term.senses().isEmpty()) {
                continue;
            }
            String kind = term.senses().get(0).role();
            int shared = text.indexOf(' ', term.start());
            int first = i - (i > 2 && terms.get(i - 1).key().equals("the") ? 3 : 2);
            if (first >= 0
                    && shared > 0
                    && shared < term.end()
                    && terms.get(first + 1).key().equals("and")
                    && Lexicon.terms(terms.get(first).key() + text.substring(shared, term.end()), Set.of(kind))
                                    .size()
                            == 1) {
                entries.removeIf(entry -> entry.start == terms.get(first).start());
                entries.add(new Entry(terms.get(first).start(), terms.get(first).end(), kind));
                entries.add(new Entry(term.start(), shared, kind));
            } else {
                entries.add(new Entry(term.start(), term.end(), kind));
            }
        }
        return entries;
    }

    private static List<List<Entry>> lists(String text, List<Entry> entries) {
        List<List<Entry>> lists = new ArrayList<>();
        Entry before = null;
        for (Entry entry : entries) {
            if (before == null
                    || !before.isLike(entry)
                    || !JOINT.matcher(text).region(before.end, entry.start).matches()) {
                lists.add(new ArrayList<>());
            }
            lists.get(lists.size() - 1).add(entry);
            before = entry;
        }
        return lists.stream()
                .filter(list -> list.size() > 1
                        && text.substring(list.get(list.size() - 2).end, list.get(list.size() - 1).start)
                                .contains("and"))
                .toList();
    }

    /** The sentence with one entry of each list. A bare figure keeps the unit of the last. */
    private static Phrase keeping(int place, List<List<Entry>> lists, Phrase sentence) {
        String text = sentence.text();
        List<Phrase> kept = new ArrayList<>();
        int from = 0;
        for (List<Entry> list : lists.stream()
                .sorted(Comparator.comparingInt(list -> list.get(0).start))
                .toList()) {
            Entry entry = list.get(place);
            Entry last = list.get(list.size() - 1);
            kept.add(sentence.slice(Math.min(from, list.get(0).start), list.get(0).start));
            kept.add(sentence.slice(entry.start, entry.end));
            Matcher unit = FIGURE.matcher(text).region(last.start, last.end);
            if (text.substring(entry.start, entry.end).matches(Figures.NUMBER)
                    && unit.matches()
                    && unit.group("unit") != null) {
                kept.add(sentence.slice(unit.start("unit"), unit.end("unit")));
            }
            from = last.end;
        }
        kept.add(sentence.slice(from, text.length()));
        return Phrase.spliced(kept);
    }
}
