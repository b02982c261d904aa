package eedi.report.pdf;

import eedi.report.Notation;
import eedi.report.picture.Drawing;
import eedi.report.picture.Drawing.Box;
import eedi.report.picture.Drawing.Label;
import eedi.report.picture.Drawing.Mark;
import eedi.report.picture.Drawing.Oval;
import eedi.report.picture.Drawing.Point;
import eedi.report.picture.Drawing.Stroke;
import eedi.report.picture.Ink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;

/** A drawing as a one-page PDF, which the layout places like an image. It needs no graphics from the system. */
final class VectorPage {
    /** How far the control points of a Bézier curve reach, for a quarter of an ellipse. */
    private static final float KAPPA = 0.5523f;

    private static final float SUBSCRIPT = 0.75f;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final int height;
    private final Map<Typeface, PDFont> fonts = new HashMap<>();

    private VectorPage(PDDocument document, PDPageContentStream page, int height) {
        this.document = document;
        this.page = page;
        this.height = height;
    }

    static byte[] of(Drawing drawing) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage sheet = new PDPage(new PDRectangle(drawing.width(), drawing.height()));
            document.addPage(sheet);
            try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
                VectorPage page = new VectorPage(document, content, drawing.height());
                for (Mark mark : drawing.marks()) {
                    page.draw(mark);
                }
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        }
    }

    private void draw(Mark mark) throws IOException {
        if (mark instanceof Stroke stroke) {
            pen(stroke.ink(), stroke.width(), stroke.dashed());
            Point first = stroke.points().get(0);
            page.moveTo((float) first.x(), up(first.y()));
            for (Point point : stroke.points().subList(1, stroke.points().size())) {
                page.lineTo((float) point.x(), up(point.y()));
            }
            page.stroke();
        } else if (mark instanceof Box box) {
            fill(box.fill());
            pen(Objects.requireNonNullElse(box.edge(), box.fill()), 1, false);
            page.addRect((float) box.x(), up(box.y() + box.height()), (float) box.width(), (float) box.height());
            if (box.edge() == null) {
                page.fill();
            } else {
                page.fillAndStroke();
            }
        } else if (mark instanceof Oval oval) {
            oval(oval);
        } else {
            label((Label) mark);
        }
    }

    private void oval(Oval oval) throws IOException {
        float x = (float) oval.centre().x();
        float y = up(oval.centre().y());
        fill(oval.fill());
        pen(oval.edge(), 1.5, false);
        page.moveTo(x + (float) oval.rx(), y);
        for (int side : new int[] {1, -1}) {
            float a = side * (float) oval.rx();
            float b = side * (float) oval.ry();
            page.curveTo(x + a, y + b * KAPPA, x + a * KAPPA, y + b, x, y + b);
            page.curveTo(x - a * KAPPA, y + b, x - a, y + b * KAPPA, x - a, y);
        }
        page.closeAndFillAndStroke();
    }

    private void label(Label label) throws IOException {
        PDFont font = font(label.bold() ? Typeface.SEMIBOLD : Typeface.REGULAR);
        List<Notation.Run> runs = Notation.runs(label.text());
        float size = (float) label.size();
        float width = 0;
        for (Notation.Run run : runs) {
            width += font.getStringWidth(run.text()) / 1000 * (run.subscript() ? size * SUBSCRIPT : size);
        }
        float back = switch (label.anchor()) {
            case START -> 0;
            case MIDDLE -> width / 2;
            case END -> width;
        };
        fill(label.ink());
        page.beginText();
        page.newLineAtOffset((float) label.at().x() - back, up(label.at().y()));
        for (Notation.Run run : runs) {
            page.setFont(font, run.subscript() ? size * SUBSCRIPT : size);
            page.setTextRise(run.subscript() ? -3 : 0);
            page.showText(run.text());
        }
        page.endText();
    }

    private PDFont font(Typeface face) throws IOException {
        PDFont font = fonts.get(face);
        if (font == null) {
            font = Typeface.embed(document, face.open());
            fonts.put(face, font);
        }
        return font;
    }

    private void pen(Ink ink, double width, boolean dashed) throws IOException {
        float[] rgb = ink.components();
        page.setStrokingColor(rgb[0], rgb[1], rgb[2]);
        page.setLineWidth((float) width);
        page.setLineDashPattern(dashed ? new float[] {5, 4} : new float[0], 0);
    }

    private void fill(Ink ink) throws IOException {
        float[] rgb = ink.components();
        page.setNonStrokingColor(rgb[0], rgb[1], rgb[2]);
    }

    private float up(double y) {
        return (float) (height - y);
    }
}
