package eedi.pdf.reading;

import eedi.pdf.layout.Line;
import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers running text into paragraphs, and reads it sentence by sentence. */
final class ProseReader {
    private static final Pattern SENTENCE_END = Pattern.compile(
            "(?<=\\b(?:Ltd|Inc|Corp)\\.) (?=(?:The|She|It|Her|This) )|(?<!\\b(?:N|No|no|approx|abt|Ltd|Inc|Corp|Co|max|Max|[Aa]ux|M\\.[VTS]))\\. (?=\\p{Lu})|; ");
    private static final Pattern ENTRY = Pattern.compile("\\p{Lu}[^.:,]{1,40}(\\.{3}| :)");
    private static final Pattern SETS = Pattern.compile(
            "(?i)(?:\\(|, | [-–] |(?:\\.{3}|:) ?)([1-9]|two|three|four|five|six) ?(?:sets?|units?|off|[x×])\\)?$");
    private static final Pattern BEFORE_MODEL = Pattern.compile(" [-–—] | \\(|\\)$");
    private static final int LONGEST_SENTENCE = 700;
    private static final int MOST_LINES = 40;

    private final Statements statements;
    private final Outline outline;
    private final List<Line> paragraph = new ArrayList<>();
    private Part subject = Part.NONE;

    ProseReader(Statements statements, Outline outline) {
        this.outline = outline;
        this.statements = statements;
    }

    void add(Line line) {
        if (!paragraph.isEmpty()
                && (paragraph.size() > MOST_LINES
                        || ENTRY.matcher(line.text()).lookingAt()
                        || !paragraph.get(paragraph.size() - 1).isJustAbove(line, 1.9)
                        || (!Character.isLowerCase(line.text().charAt(0)) && endsShort()))) {
            endParagraph();
        }
        paragraph.add(line);
        if (line.text().matches(".*\\D:")) {
            leadIn();
        }
    }

    /** In a narrow column, a short line that is as wide as the one above it is full. */
    private boolean endsShort() {
        Line last = paragraph.get(paragraph.size() - 1);
        return last.text().length() < 45
                && (paragraph.size() == 1
                        || Math.abs(paragraph.get(paragraph.size() - 2).first().right()
                                        - last.first().right())
                                > 1);
    }

    /** A sentence that names one machine and ends in a colon is the heading of the list under it. */
    private void leadIn() {
        List<Phrase> sentences = sentences();
        Phrase last = sentences.isEmpty() ? null : sentences.get(sentences.size() - 1);
        endParagraph();
        if (last != null && last.text().endsWith(":")) {
            List<Part> named = read(last).parts(last.text().length());
            if (named.stream().filter(Part::isMachine).distinct().count() == 1
                    && named.get(0).isMachine()
                    && !named.contains(Part.FOREIGN)
                    && outline.context().part == Part.NONE) {
                outline.leadIn(named.get(0), last.text());
            }
        }
    }

    /** A heading may give the number of its machines, or the method by which the trial was analysed. */
    void heading(Line line) {
        Label label = Label.EMPTY.copy();
        label.text = line.text();
        label.vague = true;
        Matcher sets = SETS.matcher(line.text());
        if (sets.find() && Label.of(line.text().substring(0, sets.start())).part.isMachine()) {
            statements.add(label, "count", Value.of(Statements.count(sets.group(1)), 0), line.first());
        }
        List<Phrase> halves = line.cells().get(line.cells().size() - 1).split(BEFORE_MODEL);
        if (halves.size() == 2) {
            EngineLine.read(halves.get(1), statements);
        }
        if (outline.context().part == Part.TRIAL) {
            statements.add(label, "/seaTrial/standard", Choices.read("/seaTrial/standard", line.text()), line.first());
        }
    }

    /** Whether the line goes on with an unfinished sentence. */
    boolean runsOn(Line line) {
        Line last = paragraph.isEmpty() ? null : paragraph.get(paragraph.size() - 1);
        return last != null && last.text().length() > 60 && !last.text().endsWith(".") && last.isJustAbove(line, 1.5);
    }

    void endParagraph() {
        if (!paragraph.isEmpty()) {
            subject = Part.NONE;
            sentences().stream()
                    .flatMap(sentence -> Respectively.spelt(sentence).stream())
                    .forEach(this::sentence);
            paragraph.clear();
        }
    }

    private List<Phrase> sentences() {
        return Phrase.join(paragraph.stream()
                        .flatMap(line -> line.cells().stream())
                        .toList())
                .split(SENTENCE_END)
                .stream()
                .filter(sentence -> sentence.text().length() < LONGEST_SENTENCE)
                .toList();
    }

    private Sentence read(Phrase phrase) {
        Sentence sentence = Sentence.of(phrase, subject, outline.context().part);
        return sentence.namesOtherEquipment() ? new Sentence(phrase, sentence.terms(), Part.NONE) : sentence;
    }

    private void sentence(Phrase phrase) {
        String text = phrase.text();
        Sentence sentence = read(phrase);
        if (!Lexicon.meanings("supposed", text).isEmpty()
                || sentence.parts(text.length()).contains(Part.FOREIGN)) {
            return;
        }
        if (EngineLine.read(phrase, statements)) {
            subject = outline.context().part;
            sentence = read(phrase);
        }
        new ProseFigures(statements, sentence).read();
        new ProseTanks(statements, sentence).read();
        new ProseNames(statements, sentence).read();
        new ProseCounts(statements, sentence).read();
        new ProseChoices(statements, sentence).read();
        List<Part> named = sentence.parts(text.length());
        outline.endLeadIn(named);
        subject = named.isEmpty() ? subject : sentence.topic();
    }
}
