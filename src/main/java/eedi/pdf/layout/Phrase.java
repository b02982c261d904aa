package eedi.pdf.layout;

import eedi.intake.text.Words;
import eedi.pdf.text.PageText;
import eedi.pdf.text.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A run of text that remembers its words: a cell, a sentence, or a part of either. */
public final class Phrase {
    private static final Pattern FIGURE = Pattern.compile("[-+]?\\d[\\d.,' ]*(?:\\s?[%a-zA-Z][a-zA-Z/]{0,5}3?)?");
    private static final int LONGEST_QUOTE = 240;

    private final PageText page;
    private final List<Word> words;
    private final String text;
    private final int offset;
    private final float left;
    private final float right;
    private final boolean figure;

    public Phrase(PageText page, List<Word> words) {
        this(page, words, words.stream().map(Word::text).collect(Collectors.joining(" ")), 0);
    }

    private Phrase(PageText page, List<Word> words, String text, int offset) {
        this.page = page;
        this.words = words;
        this.text = text;
        this.offset = offset;
        figure = text.length() < 30 && FIGURE.matcher(text).matches();
        left = (float) words.stream().mapToDouble(Word::left).min().orElse(0);
        right = (float) words.stream().mapToDouble(Word::right).max().orElse(0);
    }

    /** Whole phrases of one page, end to end. */
    public static Phrase join(List<Phrase> phrases) {
        return new Phrase(
                phrases.get(0).page,
                phrases.stream().flatMap(phrase -> phrase.words.stream()).toList());
    }

    /** Parts of a phrase, end to end, without the rest of any word that a part cuts. */
    public static Phrase spliced(List<Phrase> parts) {
        List<Word> words = new ArrayList<>();
        for (Phrase part : parts) {
            String[] texts = part.text.split(" ", -1);
            for (int i = 0; i < texts.length && !part.text.isEmpty(); i++) {
                Word word = part.words.get(Math.min(i, part.words.size() - 1));
                words.add(new Word(
                        texts[i], word.left(), word.right(), word.baseline(), word.size(), word.bold(), word.ruled()));
            }
        }
        return new Phrase(parts.get(0).page, words);
    }

    /** The text between two of its characters, without spaces at its ends. */
    public Phrase slice(int from, int to) {
        String part = text.substring(from, to);
        int start = offset + from + part.length() - part.stripLeading().length();
        int end = start + part.strip().length();
        List<Word> inside = new ArrayList<>();
        int at = 0;
        int first = 0;
        for (Word word : words) {
            if (at < end && at + word.text().length() > start) {
                first = inside.isEmpty() ? at : first;
                inside.add(word);
            }
            at += word.text().length() + 1;
        }
        return new Phrase(
                page,
                inside.isEmpty() ? words.subList(0, 1) : inside,
                part.strip(),
                inside.isEmpty() ? 0 : start - first);
    }

    /** The same place on the page, with the words that it stands for spelt out. */
    public Phrase meaning(String fullText) {
        return new Phrase(page, words, fullText, 0);
    }

    /** The parts between separators, without the empty ones. */
    public List<Phrase> split(Pattern separator) {
        List<Phrase> parts = new ArrayList<>();
        Matcher found = separator.matcher(text);
        int from = 0;
        while (found.find()) {
            parts.add(slice(from, found.start()));
            from = found.end();
        }
        parts.add(from == 0 ? this : slice(from, text.length()));
        return parts.stream().filter(part -> !part.text.isEmpty()).toList();
    }

    public Place place(String quote) {
        return new Place(page.number(), Words.printable(quote, LONGEST_QUOTE), page.box(words));
    }

    /** A number alone, or with a short unit. */
    public boolean isFigure() {
        return figure;
    }

    public String text() {
        return text;
    }

    public int page() {
        return page.number();
    }

    public float left() {
        return left;
    }

    public float right() {
        return right;
    }

    public float size() {
        return first().size();
    }

    public boolean bold() {
        return first().bold();
    }

    /** How far the two share their width; less than zero by the gap between them. */
    public float overlap(Phrase other) {
        return Math.min(right, other.right) - Math.max(left, other.left);
    }

    public Word first() {
        return words.get(0);
    }

    public Word last() {
        return words.get(words.size() - 1);
    }
}
