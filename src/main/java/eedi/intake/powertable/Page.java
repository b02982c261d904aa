package eedi.intake.powertable;

import eedi.intake.Mapping;
import eedi.intake.table.HeadingBlock;
import eedi.intake.table.Row;
import eedi.intake.table.Sheet;
import eedi.intake.text.Limits;
import eedi.intake.text.Phrase;
import eedi.intake.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A block of headings with the rows below it. A sheet has another page wherever headings come again.
 *
 * @param titles the rows above the first headings of a sheet
 * @param repeated the rows below those that give the same headings again
 */
record Page(Layout layout, List<Row> titles, List<Row> rows, List<Row> repeated) {
    private static final int MOST_PAGES = 200;

    Sheet sheet() {
        return layout.block().sheet();
    }

    /** A sheet with no headings is one page with no columns. */
    static List<Page> of(Sheet sheet, Mapping mapping) {
        Optional<HeadingBlock> found = HeadingBlock.find(sheet, Term.WORDING);
        HeadingBlock block = found.orElseGet(() -> new HeadingBlock(sheet, 0, 1, List.of()));
        List<Row> all = sheet.rows();
        List<Page> pages = new ArrayList<>();
        List<Row> titles = all.subList(0, block.first());
        List<Row> rows = new ArrayList<>();
        List<Row> repeated = new ArrayList<>();
        int at = found.isPresent() ? block.end() : 0;
        int top = at;
        Set<String> titleWords = titles.stream().map(Page::wording).collect(Collectors.toSet());
        while (at < all.size()) {
            Row row = all.get(at);
            HeadingBlock next = found.isPresent() ? headingsAt(sheet, at, top).orElse(null) : null;
            if (next == null) {
                (repeatsTitle(row, titleWords) ? repeated : rows).add(row);
                at++;
                continue;
            }
            while (!rows.isEmpty()
                    && rows.get(rows.size() - 1).index()
                            >= all.get(next.first()).index()) {
                rows.remove(rows.size() - 1);
            }
            if (isPartOf(next, block)) {
                repeated.addAll(next.rows());
            } else {
                pages.add(new Page(new Layout(block, rows, mapping), titles, rows, repeated));
                if (pages.size() > MOST_PAGES) {
                    throw Limits.exceeded("A sheet has more than the limit of " + MOST_PAGES + " different headings.");
                }
                block = next;
                titles = List.of();
                rows = new ArrayList<>();
                repeated = new ArrayList<>(next.rows());
            }
            at = next.end();
            top = at;
        }
        pages.add(new Page(new Layout(block, rows, mapping), titles, rows, repeated));
        return pages;
    }

    /** The title block comes again on each page with another page number, which must not pass for a figure. */
    private static boolean repeatsTitle(Row row, Set<String> titles) {
        if (titles.isEmpty() || !titles.contains(wording(row))) {
            return false;
        }
        Phrase<Term> phrase = Term.read(String.join(" ", row.texts()));
        return phrase.has(Term.TITLE) && !phrase.hasAny(Term.CONDITIONS) && !phrase.hasAny(Term.SHARES);
    }

    private static String wording(Row row) {
        StringBuilder letters = new StringBuilder();
        row.texts()
                .forEach(text ->
                        text.codePoints().limit(40).filter(Character::isLetter).forEach(letters::appendCodePoint));
        return letters.toString();
    }

    private static Optional<HeadingBlock> headingsAt(Sheet sheet, int at, int top) {
        Row row = sheet.rows().get(at);
        if (!HeadingBlock.mayHead(row)
                || Term.WORDING.score(row.texts()) < Math.max(4, row.texts().size())) {
            return Optional.empty();
        }
        HeadingBlock block = HeadingBlock.around(sheet, at, top, Term.WORDING);
        long ofFigures = block.headings().stream()
                .map(heading -> Term.read(heading.text()))
                .filter(phrase -> phrase.hasAny(Term.SYMBOLS)
                        || phrase.hasAny(Term.FACTORS)
                        || phrase.hasAny(Term.POWERS)
                        || phrase.hasAny(Term.UNITS)
                        || phrase.has(Term.SEA))
                .count();
        boolean ofTotal = LineWording.isPlainlyNoLoad(row) && row.texts().size() < 3;
        return ofFigures > 0 && !ofTotal && !GroupName.isLetter(row.texts().get(0))
                ? Optional.of(block)
                : Optional.empty();
    }

    /** A page may repeat only the lower rows of the headings, and a narrow column may break their words elsewhere. */
    private static boolean isPartOf(HeadingBlock next, HeadingBlock block) {
        return next.headings().size() <= block.headings().size()
                && next.headings().stream().allMatch(heading -> {
                    String above = block.headings().get(heading.column()).text();
                    return isEnding(heading, block.headings().get(heading.column()))
                            || Words.key(heading.text()).equals(Words.key(above));
                });
    }

    private static boolean isEnding(HeadingBlock.Heading heading, HeadingBlock.Heading whole) {
        return whole.parts().containsAll(heading.parts());
    }

    boolean isNamedSummary() {
        return Optional.of(Term.read(sheet().name().text()))
                .filter(name -> name.isKnown() && (name.has(Term.SUMMARY) || name.has(Term.SIZING)))
                .isPresent();
    }
}
