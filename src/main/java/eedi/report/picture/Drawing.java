package eedi.report.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A picture as a list of marks. The origin is at the top left. */
public final class Drawing {
    static final int WIDTH = 560;

    private final String title;
    private final String description;
    private final int width;
    private final int height;
    private final List<Mark> marks = new ArrayList<>();

    /** @param description what the picture shows, for a caption and for those who cannot see it */
    Drawing(String title, String description, int width, int height) {
        this.title = title;
        this.description = description;
        this.width = width;
        this.height = height;
    }

    public sealed interface Mark {}

    public record Point(double x, double y) {}

    public record Stroke(List<Point> points, Ink ink, double width, boolean dashed) implements Mark {}

    public record Box(
            double x,
            double y,
            double width,
            double height,
            Ink fill,
            @Nullable Ink edge) implements Mark {}

    public record Oval(Point centre, double rx, double ry, Ink fill, Ink edge) implements Mark {}

    public record Label(Point at, String text, Anchor anchor, Ink ink, double size, boolean bold) implements Mark {}

    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public List<Mark> marks() {
        return Collections.unmodifiableList(marks);
    }

    public String svg() {
        return Svg.of(this);
    }

    void add(Mark mark) {
        marks.add(mark);
    }

    void line(double x1, double y1, double x2, double y2, Ink ink, double weight) {
        add(new Stroke(List.of(new Point(x1, y1), new Point(x2, y2)), ink, weight, false));
    }

    void dot(Point centre, double radius, Ink fill, Ink edge) {
        add(new Oval(centre, radius, radius, fill, edge));
    }

    void note(double x, double y, String text, Anchor anchor) {
        add(new Label(new Point(x, y), text, anchor, Ink.MUTED, 12.5, false));
    }

    void heading(double x, double y, String text, Anchor anchor, Ink ink) {
        add(new Label(new Point(x, y), text, anchor, ink, 13.5, true));
    }
}
