package eedi.pdf.layout;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The size of a document's ordinary type, against which a heading stands out. */
public final class TypeSize {
    private static final Pattern SENTENCE = Pattern.compile("(\\S+ ){6}.*\\.|(\\S+ ){14}.*");

    private TypeSize() {}

    /** Tables hold most of the text, but are often set smaller than the paragraphs. */
    public static float ofBody(List<Line> lines) {
        return Math.max(usual(lines.stream(), 10), usual(lines.stream().filter(TypeSize::isSentence), 0));
    }

    private static boolean isSentence(Line line) {
        return line.cells().size() == 1
                && !line.first().bold()
                && SENTENCE.matcher(line.text()).matches();
    }

    private static float usual(Stream<Line> lines, float otherwise) {
        return lines
                .flatMap(line -> line.cells().stream())
                .collect(Collectors.groupingBy(
                        Phrase::size, Collectors.summingInt(cell -> cell.text().length())))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(otherwise);
    }
}
