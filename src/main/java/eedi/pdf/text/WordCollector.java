package eedi.pdf.text;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;

/** Gathers the words of one page, and the upright lines of its tables. */
final class WordCollector extends PDFGraphicsStreamEngine {
    private static final Set<String> COLOURS_AND_IMAGES =
            Set.of("cs", "CS", "sc", "SC", "scn", "SCN", "k", "K", "sh", "BI");
    private static final Pattern BOLD = Pattern.compile("[Bb]old|Black|Heavy|Demi|\\p{Ll}-?B$");
    private static final int LONGEST_WORD = 200;
    private static final int MOST_LINES = 5000;
    private static final double SPACE = 0.17;

    private final Budget budget;
    private final PDRectangle area;

    /** The words that run in each of the four directions. */
    private final List<List<Word>> words =
            Stream.<List<Word>>generate(ArrayList::new).limit(4).toList();

    private final List<Line2D> lines = new ArrayList<>();
    private final List<Line2D> path = new ArrayList<>();
    private Point2D pen = new Point2D.Float();
    private @Nullable PDFont lastFont;
    private boolean bold;
    private boolean wordEnded = true;
    private double lastGlyph = Double.NaN;

    WordCollector(PDPage page, Budget budget) {
        super(page);
        this.budget = budget;
        area = page.getCropBox();
    }

    /** Keeps the direction that most words run in. The rest are margin notes and the axes of charts. */
    PageText collect(int number) throws IOException {
        processPage(getPage());
        int direction = IntStream.range(0, 4)
                .boxed()
                .max(Comparator.comparingInt(d -> words.get(d).size()))
                .orElse(0);
        List<Line2D> uprights = lines.stream()
                .<Line2D>map(
                        line -> new Line2D.Double(upright(line.getP1(), direction), upright(line.getP2(), direction)))
                .filter(line -> Math.abs(line.getX1() - line.getX2()) < 1)
                .toList();
        List<Word> kept = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Word word : words.get(direction)) {
            budget.checkTime();
            // Bold is sometimes faked by printing twice.
            if (seen.add(word.text() + " " + Math.round(word.left() / 2) + " " + Math.round(word.baseline() / 2))) {
                boolean ruled = !kept.isEmpty() && ruled(kept.get(kept.size() - 1), word, uprights);
                kept.add(new Word(
                        word.text(),
                        PdfText.rounded(word.left()),
                        PdfText.rounded(word.right()),
                        PdfText.rounded(word.baseline()),
                        PdfText.rounded(word.size()),
                        word.bold(),
                        ruled));
            }
        }
        boolean sideways = direction % 2 == 1;
        return new PageText(
                number,
                sideways ? area.getHeight() : area.getWidth(),
                sideways ? area.getWidth() : area.getHeight(),
                Math.floorMod(direction - getPage().getRotation() / 90, 4),
                List.copyOf(kept));
    }

    private static boolean ruled(Word before, Word word, List<Line2D> uprights) {
        double middle = word.baseline() - 0.3 * word.size();
        for (Line2D line : uprights) {
            if (line.getX1() > before.right() - 1
                    && line.getX1() < word.left() + 1
                    && (line.getY1() - middle) * (line.getY2() - middle) < 0) {
                return true;
            }
        }
        return false;
    }

    private Point2D upright(Point2D point, int direction) {
        double fromLeft = point.getX() - area.getLowerLeftX();
        double fromTop = area.getUpperRightY() - point.getY();
        return switch (direction) {
            case 0 -> new Point2D.Double(fromLeft, fromTop);
            case 1 -> new Point2D.Double(area.getHeight() - fromTop, fromLeft);
            case 2 -> new Point2D.Double(area.getWidth() - fromLeft, area.getHeight() - fromTop);
            default -> new Point2D.Double(fromTop, area.getWidth() - fromLeft);
        };
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        budget.require(getGraphicsStackSize() <= PdfLimits.SAVED_STATES, "a page's drawing is nested too deeply");
        if (!COLOURS_AND_IMAGES.contains(operator.getName())) {
            super.processOperator(operator, operands);
        }
    }

    @Override
    protected void showGlyph(Matrix place, PDFont font, int code, Vector advance) {
        budget.checkTime();
        String text = printable(font.toUnicode(code));
        double quarters = Math.atan2(place.getShearY(), place.getScaleX()) / (Math.PI / 2);
        Point2D origin = new Point2D.Float(place.getTranslateX(), place.getTranslateY());
        // Slanted text is a watermark, and nobody can see what lies off the page.
        if (text.isBlank()
                || Math.abs(quarters - Math.round(quarters)) > 0.05
                || !area.contains(place.getTranslateX(), place.getTranslateY())) {
            wordEnded = true;
            return;
        }
        int direction = Math.floorMod(Math.round(quarters), 4);
        Point2D start = upright(origin, direction);
        float left = (float) start.getX();
        float right = left + (float) (advance.getX() * Point2D.distance(0, 0, place.getScaleX(), place.getShearY()));
        float size = (float) Point2D.distance(0, 0, place.getShearX(), place.getScaleY());
        if (!font.equals(lastFont)) {
            lastFont = font;
            bold = BOLD.matcher(String.valueOf(font.getName())).find();
        }
        add(words.get(direction), new Word(text, left, right, (float) start.getY(), size, bold, false));
    }

    private void add(List<Word> run, Word glyph) {
        Word last = run.isEmpty() ? null : run.get(run.size() - 1);
        boolean sameLine = last != null && Math.abs(glyph.baseline() - last.baseline()) < 0.55 * last.size();
        if (last != null
                && sameLine
                && last.text().endsWith(glyph.text())
                && Math.abs(glyph.left() - lastGlyph) < 0.08 * glyph.size()) {
            return;
        }
        if (last != null
                && sameLine
                && !wordEnded
                && last.text().length() < LONGEST_WORD
                && !isFootnoteMark(last, glyph)
                && glyph.left() - last.right() < SPACE * last.size()
                && glyph.left() - last.right() > -0.5 * last.size()) {
            run.set(
                    run.size() - 1,
                    new Word(
                            last.text() + glyph.text(),
                            last.left(),
                            Math.max(last.right(), glyph.right()),
                            last.baseline(),
                            last.size(),
                            last.bold(),
                            false));
        } else {
            budget.require(
                    run.size() < PdfLimits.WORDS_ON_PAGE,
                    "one page has more than " + PdfLimits.WORDS_ON_PAGE + " words");
            run.add(
                    last != null && sameLine && isFootnoteMark(last, glyph)
                            ? new Word(
                                    "^" + glyph.text(),
                                    glyph.left(),
                                    glyph.right(),
                                    last.baseline(),
                                    last.size(),
                                    false,
                                    false)
                            : glyph);
        }
        wordEnded = false;
        lastGlyph = glyph.left();
    }

    /** A raised digit after a figure is not one of its digits. */
    private static boolean isFootnoteMark(Word last, Word glyph) {
        return Character.isDigit(last.text().charAt(last.text().length() - 1))
                && Character.isDigit(glyph.text().charAt(0))
                && glyph.size() < 0.85 * last.size()
                && last.baseline() - glyph.baseline() > 0.15 * last.size();
    }

    private static String printable(@Nullable String text) {
        if (text == null) {
            return "";
        }
        if (text.length() == 1 && text.charAt(0) >= ' ' && text.charAt(0) <= '~') {
            return text;
        }
        String plain = Normalizer.normalize(text.replace('\u00ad', '-'), Normalizer.Form.NFKC)
                .replaceAll("[\\p{C}\\s]", "");
        return plain.length() > LONGEST_WORD ? "" : plain;
    }

    private void line(Point2D from, Point2D to) {
        if (lines.size() + path.size() < MOST_LINES && from.distance(to) > 4) {
            path.add(new Line2D.Double(from, to));
        }
    }

    @Override
    public void appendRectangle(Point2D a, Point2D b, Point2D c, Point2D d) {
        line(a, b);
        line(b, c);
        line(c, d);
        line(d, a);
    }

    @Override
    public void moveTo(float x, float y) {
        pen = new Point2D.Float(x, y);
    }

    @Override
    public void lineTo(float x, float y) {
        line(pen, new Point2D.Float(x, y));
        moveTo(x, y);
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
        moveTo(x3, y3);
    }

    @Override
    public Point2D getCurrentPoint() {
        return pen;
    }

    @Override
    public void strokePath() {
        lines.addAll(path);
        path.clear();
    }

    /** A thin filled shape is a line. A wide one is shading, whose edge may fall inside a cell. */
    @Override
    public void fillPath(int windingRule) {
        for (int i = 0; i + 1 < path.size(); i++) {
            if (path.get(i).getP2().distance(path.get(i + 1).getP1()) > 0.01
                    && path.get(i).ptLineDist(path.get(i + 1).getP1()) < 3) {
                lines.add(path.get(i));
            }
        }
        path.clear();
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        strokePath();
    }

    @Override
    public void endPath() {
        path.clear();
    }

    @Override
    public void closePath() {}

    @Override
    public void clip(int windingRule) {}

    @Override
    public void drawImage(PDImage image) {}

    @Override
    public void shadingFill(COSName name) {}
}
