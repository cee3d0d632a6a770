package io.github.unhinge.render.figure;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.render.pipeline.ShapeProjector;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.text.LineBreaker;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects the figures of one pane, from world or screen coordinates. */
public final class OverlayBuilder {
    public static final int LABEL_SIZE = 11;
    public static final double PLATE_OPACITY = 0.85;
    private static final double LINE_HEIGHT = 14;
    private static final int MAX_NUDGES = 6;

    public final PaneView view;
    public final Palette palette;
    public final ShapeProjector projector;
    private final List<Figure> figures = new ArrayList<>();
    private final List<Rectangle2D> labels = new ArrayList<>();

    public OverlayBuilder(PaneView view, Palette palette) {
        this.view = view;
        this.palette = palette;
        this.projector = ShapeProjector.atAnyDepth(view);
    }

    public List<Figure> figures() {
        return figures;
    }

    public void add(Figure figure) {
        figures.add(figure);
    }

    public void line(Vec3 from, Vec3 to, Color colour) {
        projector.line(from, to).ifPresent(line -> add(new Figure.Stroke(line, colour, 1)));
    }

    /** Fills a shape with the background, so that what is written on it stays legible. */
    public void plate(Shape shape) {
        add(new Figure.Fill(shape, Palette.faded(palette.background(), PLATE_OPACITY)));
    }

    /** A line that stays legible on top of a dense wireframe. */
    public void haloed(Shape shape, Color colour, double width) {
        add(new Figure.Stroke(shape, Palette.faded(palette.background(), 0.8), width + 2));
        add(new Figure.Stroke(shape, colour, width));
    }

    /** A filled shape that stays legible on top of a dense wireframe. */
    public void solid(Shape shape, Color colour) {
        add(new Figure.Stroke(shape, Palette.faded(palette.background(), 0.8), 3.5));
        add(new Figure.Fill(shape, colour));
    }

    public void dot(Vec3 point, double radius, Color colour) {
        projector.point(point).ifPresent(at -> solid(circle(at, radius), colour));
    }

    /**
     * Adds lines of text on a background box, the first in bold. It is centred on a point, then moved inside the pane
     * and clear of earlier labels.
     */
    public void label(Pixel middle, Color colour, String... texts) {
        String[] lines = Stream.of(texts)
                .flatMap(text -> Figure.Text.width(text, LABEL_SIZE, true)
                                <= view.size().width() - 14
                        ? Stream.of(text)
                        : LineBreaker.lines(
                                text, view.size().width() - 14, line -> Figure.Text.width(line, LABEL_SIZE, true))
                                .stream())
                .toArray(String[]::new);
        double width = IntStream.range(0, lines.length)
                        .mapToDouble(i -> Figure.Text.width(lines[i], LABEL_SIZE, i == 0))
                        .max()
                        .orElse(0)
                + 10;
        double height = lines.length * LINE_HEIGHT + 4;
        Rectangle2D plate = inPane(middle.x(), middle.y(), width, height);
        for (int nudge = 1; nudge <= MAX_NUDGES && labels.stream().anyMatch(plate::intersects); nudge++) {
            double rows = (nudge % 2 == 1 ? 1 : -1) * Math.ceil(nudge / 2.0);
            plate = inPane(middle.x(), middle.y() + rows * (height + 2), width, height);
        }
        labels.add(plate);
        add(new Figure.Fill(
                new RoundRectangle2D.Double(plate.getX(), plate.getY(), width, height, 6, 6),
                Palette.faded(palette.background(), 0.92)));
        for (int i = 0; i < lines.length; i++) {
            double left = plate.getCenterX() - Figure.Text.width(lines[i], LABEL_SIZE, i == 0) / 2;
            add(new Figure.Text(
                    lines[i], Math.rint(left), plate.getY() + (i + 1) * LINE_HEIGHT - 1, colour, LABEL_SIZE, i == 0));
        }
    }

    /** As {@link #label}, with a line from a point to wherever the label ends up. */
    public void labelWithLeader(Pixel from, Pixel middle, Color colour, String... texts) {
        int under = figures.size();
        label(middle, colour, texts);
        Rectangle2D plate = labels.get(labels.size() - 1);
        Pixel nearest = new Pixel(
                Math.max(plate.getMinX(), Math.min(plate.getMaxX(), from.x())),
                Math.max(plate.getMinY(), Math.min(plate.getMaxY(), from.y())));
        figures.add(under, new Figure.Stroke(segment(from, nearest), colour, 1));
    }

    /** Keeps later labels out of a rectangle. */
    public void reserve(Rectangle2D place) {
        labels.add(place);
    }

    /** What labels have taken so far, and what has been reserved. */
    public List<Rectangle2D> reserved() {
        return List.copyOf(labels);
    }

    private Rectangle2D inPane(double x, double y, double width, double height) {
        double left = Math.max(2, Math.min(view.size().width() - width - 2, x - width / 2));
        double top = Math.max(PaneLayout.TITLE_HEIGHT, Math.min(view.size().height() - height - 2, y - height / 2));
        return new Rectangle2D.Double(Math.rint(left), Math.rint(top), width, height);
    }

    public static Line2D segment(Pixel from, Pixel to) {
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }

    /** A polygon whose corners are given as x and y offsets from a point. */
    public static Shape polygon(Pixel at, double... offsets) {
        return closed(IntStream.range(0, offsets.length / 2)
                .mapToObj(i -> new Pixel(at.x() + offsets[2 * i], at.y() + offsets[2 * i + 1]))
                .toList());
    }

    public static Shape circle(Pixel centre, double radius) {
        return new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }

    public static Path2D open(List<Pixel> corners) {
        Path2D path = new Path2D.Double();
        for (Pixel corner : corners) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(corner.x(), corner.y());
            } else {
                path.lineTo(corner.x(), corner.y());
            }
        }
        return path;
    }

    public static Path2D closed(List<Pixel> corners) {
        Path2D path = open(corners);
        if (!corners.isEmpty()) {
            path.closePath();
        }
        return path;
    }

    /** An arrowhead whose tip is at a point, pointing along an angle in radians. */
    public static Shape arrow(Pixel tip, double angle, double length, double width) {
        AffineTransform place = AffineTransform.getTranslateInstance(tip.x(), tip.y());
        place.rotate(angle);
        return place.createTransformedShape(
                polygon(new Pixel(0, 0), 0, 0, -length, width / 2, -0.8 * length, 0, -length, -width / 2));
    }
}
