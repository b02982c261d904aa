package eedi.report.picture;

import eedi.report.Notation;
import eedi.report.picture.Drawing.Box;
import eedi.report.picture.Drawing.Label;
import eedi.report.picture.Drawing.Mark;
import eedi.report.picture.Drawing.Oval;
import eedi.report.picture.Drawing.Stroke;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a drawing with presentation attributes only, which a strict content security policy allows. */
final class Svg {
    private Svg() {}

    static String of(Drawing drawing) {
        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">",
                drawing.width(), drawing.height(), Notation.escape(drawing.title())));
        drawing.marks().forEach(mark -> svg.append(element(mark)));
        return svg.append("</svg>").toString();
    }

    private static String element(Mark mark) {
        if (mark instanceof Stroke stroke) {
            return format(
                    "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\" stroke-linejoin=\"round\"%s/>",
                    stroke.points().stream()
                            .map(p -> format("%.1f,%.1f", p.x(), p.y()))
                            .collect(Collectors.joining(" ")),
                    stroke.ink().hex(),
                    stroke.width(),
                    stroke.dashed() ? " stroke-dasharray=\"5 4\"" : "");
        }
        if (mark instanceof Box box) {
            Ink edge = box.edge();
            return format(
                    "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\" stroke=\"%s\"/>",
                    box.x(), box.y(), box.width(), box.height(), box.fill().hex(), edge == null ? "none" : edge.hex());
        }
        if (mark instanceof Oval oval) {
            return format(
                    "<ellipse cx=\"%.1f\" cy=\"%.1f\" rx=\"%.1f\" ry=\"%.1f\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.5\"/>",
                    oval.centre().x(),
                    oval.centre().y(),
                    oval.rx(),
                    oval.ry(),
                    oval.fill().hex(),
                    oval.edge().hex());
        }
        return text((Label) mark);
    }

    private static String text(Label label) {
        StringBuilder text = new StringBuilder(format(
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\" font-size=\"%.1f\"%s>",
                label.at().x(),
                label.at().y(),
                label.anchor().name().toLowerCase(Locale.ROOT),
                label.ink().hex(),
                label.size(),
                label.bold() ? " font-weight=\"600\"" : ""));
        int rise = 0;
        for (Notation.Run run : Notation.runs(label.text())) {
            String place = run.subscript() ? "dy=\"3\" font-size=\"75%\"" : "dy=\"" + rise + "\"";
            text.append("<tspan ")
                    .append(place)
                    .append('>')
                    .append(Notation.escape(run.text()))
                    .append("</tspan>");
            rise = run.subscript() ? -3 : 0;
        }
        return text.append("</text>").toString();
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
