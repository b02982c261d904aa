package eedi.report.picture;

import eedi.report.Notation;
import eedi.report.picture.Drawing.Box;
import eedi.report.picture.Drawing.Label;
import eedi.report.picture.Drawing.Mark;
import eedi.report.picture.Drawing.Oval;
import eedi.report.picture.Drawing.Stroke;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a drawing with presentation attributes only, which a strict content security policy allows. */
final class Svg {
    private Svg() {}

    static String of(Drawing drawing) {
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">",
                drawing.width(),
                drawing.height(),
                Notation.escape(drawing.title())));
        drawing.marks().forEach(mark -> svg.append(element(mark)));
        return svg.append("</svg>").toString();
    }

    private static String element(Mark mark) {
        if (mark instanceof Stroke stroke) {
            String points = stroke.points().stream()
                    .map(point -> tenths(point.x()) + "," + tenths(point.y()))
                    .collect(Collectors.joining(" "));
            return "<polyline" + attribute("points", points) + attribute("fill", "none")
                    + attribute("stroke", stroke.ink().hex()) + attribute("stroke-width", stroke.width())
                    + attribute("stroke-linejoin", "round")
                    + (stroke.dashed() ? attribute("stroke-dasharray", "5 4") : "") + "/>";
        }
        if (mark instanceof Box box) {
            Ink edge = box.edge();
            return "<rect" + attribute("x", box.x()) + attribute("y", box.y()) + attribute("width", box.width())
                    + attribute("height", box.height())
                    + attribute("fill", box.fill().hex())
                    + attribute("stroke", edge == null ? "none" : edge.hex()) + "/>";
        }
        if (mark instanceof Oval oval) {
            return "<ellipse" + attribute("cx", oval.centre().x())
                    + attribute("cy", oval.centre().y())
                    + attribute("rx", oval.rx()) + attribute("ry", oval.ry())
                    + attribute("fill", oval.fill().hex())
                    + attribute("stroke", oval.edge().hex()) + attribute("stroke-width", 1.5) + "/>";
        }
        return text((Label) mark);
    }

    private static String text(Label label) {
        StringBuilder text = new StringBuilder("<text")
                .append(attribute("x", label.at().x()))
                .append(attribute("y", label.at().y()))
                .append(attribute("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT)))
                .append(attribute("fill", label.ink().hex()))
                .append(attribute("font-size", label.size()))
                .append(label.bold() ? attribute("font-weight", "600") : "")
                .append('>');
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

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static String attribute(String name, double value) {
        return attribute(name, tenths(value));
    }

    /** A page has hundreds of such figures, for which {@code String.format} is too slow. */
    private static String tenths(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1).toPlainString();
    }
}
