package eedi.pdf.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Some files print each caption under its table, where it would be taken for that of the next table. */
final class Captions {
    private static final Pattern CAPTION =
            Pattern.compile("(?i:table|tab\\.) ?[A-Z]?\\d[\\d.-]* ?([:.–-].*|\\p{Lu}.*)");

    private Captions() {}

    /** The lines with every caption over its table, in a file where all captions follow a row and not all lead one. */
    static List<Line> lifted(List<Line> lines) {
        List<Integer> captions = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).cells().size() == 1
                        && CAPTION.matcher(lines.get(at).text()).matches())
                .boxed()
                .toList();
        long under = captions.stream().filter(at -> isRow(lines, at - 1)).count();
        long over = captions.stream().filter(at -> isRow(lines, at + 1)).count();
        if (under <= over || under < captions.size()) {
            return lines;
        }
        List<Line> lifted = new ArrayList<>(lines);
        int previous = -1;
        for (int at : captions) {
            int top = at;
            while (top - 1 > previous && isRow(lines, top - 1)) {
                top--;
            }
            lifted.add(top, lifted.remove(at));
            previous = at;
        }
        return lifted;
    }

    private static boolean isRow(List<Line> lines, int at) {
        return at >= 0 && at < lines.size() && lines.get(at).cells().size() > 1;
    }
}
