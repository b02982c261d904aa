package eedi.pdf.reading;

import eedi.pdf.layout.Layout;
import eedi.pdf.layout.Line;
import eedi.pdf.text.PdfLimits;
import eedi.pdf.text.PdfText;
import eedi.pdf.text.UnreadablePdf;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** All that a document states in known words. The draft and the search for inputs both start from it. */
public record Reading(List<Statement> statements, List<Series> series) {
    private static final int HEADING_LINES = 6;
    private static final Pattern RUNNING_TEXT = Pattern.compile("^[^:=]{0,120}\\b(is|are|of) \\d[^:=]{1,80} = ");

    /** @throws UnreadablePdf if the document states too much, or takes too long */
    public static Reading of(PdfText text) throws UnreadablePdf {
        long deadline = System.nanoTime() + PdfLimits.READING_TIME.toNanos();
        List<Line> lines = StackedPairs.joined(TieredTitles.joined(
                Layout.of(text).stream().map(Alternatives::spread).toList()));
        Figures figures = new Figures(lines);
        Outline outline = new Outline(lines);
        Statements statements = new Statements(figures, outline);
        List<Series> series = new ArrayList<>();
        TableHeading columns = new TableHeading();
        PairReader pairs = new PairReader(statements, columns);
        ProseReader prose = new ProseReader(statements, outline);
        CurveReader curves = new CurveReader(new CurveMaker(series, figures, statements, outline), outline);
        LoadReader loads = new LoadReader(series, figures, statements, outline);
        UnnamedEngines unnamed = new UnnamedEngines();
        Recalculation recalculation = new Recalculation();
        WorkedPowers worked = new WorkedPowers();
        Cover.read(lines, statements);
        int at = 0;
        while (at < lines.size()) {
            checkLimits(deadline, statements.all.size() + series.size());
            Line line = lines.get(at);
            columns.reach(line);
            Heading heading = outline.heading(line);
            if (heading != null
                    && !heading.marked()
                    && !heading.caption()
                    && !heading.label().qualifies()
                    && prose.runsOn(line)) {
                heading = null;
            }
            if (line.cells().size() > 1 || heading != null) {
                prose.endParagraph();
            }
            int end = heading == null ? table(lines, at, curves, loads) : at;
            if (heading == null && end == at) {
                curves.listed(lines, at);
            }
            if (heading != null) {
                outline.enter(heading);
                pairs.endSection();
                prose.heading(line);
                recalculation.note(heading.label(), statements.all);
                worked.note(outline.section(), heading.text());
                unnamed.note(outline.section(), heading.label().text);
                if (heading.depth() > 0
                        || heading.caption()
                        || at == 0
                        || heading.size() > lines.get(at - 1).first().size() + 0.5) {
                    columns.end();
                }
            } else if (end > at) {
                outline.endCaption();
                columns.end();
            } else if (pairs.read(line)) {
                outline.turnTo(columns.machineOf(line), line.first().text());
                // A sentence may have "PME = 9825 kW" in it, and say more.
                if (line.cells().size() == 1
                        && RUNNING_TEXT.matcher(line.text()).find()) {
                    prose.add(line);
                }
                prose.endParagraph();
            } else if (isProse(line)) {
                prose.add(line);
            } else {
                loads.passOver(line);
            }
            at = Math.max(end, at + 1);
        }
        prose.endParagraph();
        loads.close();
        List<Statement> all = DesignDeadweight.settled(worked.removed(recalculation.staged(statements.all)));
        all = unnamed.placed(SeparateLoads.joined(Positions.settled(all)));
        all = SharedFuel.given(SetGenerators.placed(all, statements.underGenerators));
        all = Capacity.withDeadweight(OtherFuels.linked(ElectricPlant.placed(all)));
        return new Reading(FormulaLoad.settled(all, lines, series), List.copyOf(series));
    }

    private static void checkLimits(long deadline, int statements) throws UnreadablePdf {
        if (statements > PdfLimits.STATEMENTS) {
            throw UnreadablePdf.tooLarge("it has more than " + PdfLimits.STATEMENTS + " labelled figures");
        }
        if (System.nanoTime() - deadline > 0) {
            throw UnreadablePdf.tooSlow(PdfLimits.READING_TIME);
        }
    }

    /** Running text, a bullet, or a machine's name with its description beside it. */
    private static boolean isProse(Line line) {
        return line.cells().size() == 1
                || (line.figures() == 0 && line.text().contains("15016"))
                // An exponent leaves a gap in a sentence.
                || (line.cells().size() == 2
                        && line.text().length() > 70
                        && line.cells().get(1).text().matches("\\p{Ll}+( \\S+){4,}"))
                || (line.cells().size() == 2
                        && line.figures() == 0
                        && (line.first().text().length() < 3
                                || Lexicon.meaning("part", line.first().text()).isPresent()));
    }

    /** Reads a curve or a power table that begins at this line, and gives the place of the line after it. */
    private static int table(List<Line> lines, int at, CurveReader curves, LoadReader loads) {
        if (lines.get(at).figures() > 0 || lines.get(at).cells().size() < 2) {
            return curves.across(lines, at);
        }
        int body = at + 1;
        while (body < lines.size()
                && body - at < HEADING_LINES
                && lines.get(body).figures() == 0) {
            body++;
        }
        if (body == lines.size()
                || lines.get(body).figures() < 2
                || !isOneHeading(lines.subList(at, LoadLines.titlesEnd(lines, at, body)))) {
            return at;
        }
        int end = loads.read(lines, at, body);
        end = end > body ? end : curves.down(lines, at, body);
        return end > body ? end : at;
    }

    /** Titles that span the columns may be left behind at the foot of a page. */
    private static boolean isOrphan(Line above, Line below) {
        return above.first().page() + 1 == below.first().page()
                && above.cells().size() < below.cells().size()
                && above.cells().stream().allMatch(cell -> cell.bold());
    }

    /** A line of wide cells over the columns' titles is a caption or a pair, and is read as such first. */
    private static boolean isOneHeading(List<Line> heading) {
        return !Titles.isPair(heading.get(0))
                && heading.get(0).cells().stream()
                        .noneMatch(cell -> cell.text().contains(":") || Figures.printed(cell.text()) != null)
                && IntStream.range(1, heading.size())
                        .allMatch(i -> isOrphan(heading.get(i - 1), heading.get(i))
                                || heading.get(i - 1)
                                        .isJustAbove(
                                                heading.get(i),
                                                heading.get(i).cells().size() > 1 ? 2.8 : 2)
                                || (i == heading.size() - 1
                                        && heading.get(i).cells().size() == 1)
                                || heading.get(i).cells().stream().anyMatch(cell -> Unit.alone(cell.text()) != null))
                && heading.stream()
                        .skip(1)
                        .limit(Math.max(0, heading.size() - 2))
                        .allMatch(line -> line.cells().size() > 1 || line.text().length() < 25);
    }
}
