package io.github.unhinge.export.sheet.annotation.paper;

import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.figure.Typeface;
import io.github.unhinge.text.Quote;
import io.github.unhinge.text.SizeBreaker;
import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The lines of an annotation's text, with what is drawn round them.
 *
 * @param size in pixels
 * @param width that of the longest line
 */
public record AnnotationText(List<String> lines, double size, Surround surround, double width) {
    /** Capitals of this size are 2.1 mm tall. */
    public static final double DIMENSION_SIZE = 12;

    public static final double TAG_SIZE = 10;

    /** The letters of sections and details are larger than dimensions by √2, as ISO 128 asks. */
    public static final double LETTER_SIZE = 17;

    /** Lines and other texts keep this far from the letters, in pixels. */
    private static final double SIDE_MARGIN = 2.5;

    private static final double TOP_MARGIN = 1.5;

    private static final double LINE_PITCH = 1.2;

    /** The baseline lies this fraction of the size below a line's middle. */
    private static final double BASELINE = 0.28;

    /** A wider text beside a view would cost the sheet its scale. */
    private static final double WRAP_WIDTH = 185;

    private static final double MIN_BALLOON_RADIUS = 12;

    /** What is drawn round a text. */
    public enum Surround {
        NONE,

        /** Round an item of the parts list. */
        CIRCLE,

        /** Round the number of a listed note. */
        HEXAGON
    }

    public static AnnotationText of(String line, double size) {
        return of(List.of(line), size, Surround.NONE);
    }

    public static AnnotationText number(int number, Surround surround) {
        return of(List.of(String.valueOf(number)), surround == Surround.CIRCLE ? DIMENSION_SIZE : TAG_SIZE, surround);
    }

    /** Each paragraph starts a line, and a long one is broken between its words, but never inside a size. */
    public static AnnotationText wrapped(List<String> paragraphs) {
        return of(
                paragraphs.stream()
                        .flatMap(each -> SizeBreaker.lines(
                                each, WRAP_WIDTH, Double.POSITIVE_INFINITY, line -> widthOf(line, DIMENSION_SIZE))
                                .stream())
                        .toList(),
                DIMENSION_SIZE,
                Surround.NONE);
    }

    /** A hole's callout has a line for each operation. */
    public static List<String> operations(String callout) {
        return List.of(
                callout.split("(?<!far end) (?=[⌴⌵])|, (?=(?:\\d+ (?:of \\d+ )?)?equally|far end|[\\d.]+° )", -1));
    }

    public static AnnotationText of(List<String> lines, double size, Surround surround) {
        List<String> legible = lines.stream().map(Quote::legible).toList();
        return new AnnotationText(
                legible,
                size,
                surround,
                legible.stream().mapToDouble(line -> widthOf(line, size)).max().orElse(0));
    }

    private static double widthOf(String line, double size) {
        return Typeface.PAPER.width(line, size, false);
    }

    /** From the centre to a circle, or to a hexagon's sides. */
    public double inradius() {
        double corner = Math.hypot(width, size) / 2 + 1;
        return surround == Surround.CIRCLE ? Math.max(MIN_BALLOON_RADIUS, corner) : corner;
    }

    /** From the centre to what surrounds the text, in a direction. */
    public double radius(double angle) {
        return surround == Surround.CIRCLE
                ? inradius()
                : inradius() / Math.cos(Math.IEEEremainder(angle - Math.PI / 6, Math.PI / 3));
    }

    public double halfWidth() {
        return surround == Surround.NONE ? width / 2 + SIDE_MARGIN : radius(0) + TOP_MARGIN;
    }

    public double halfHeight() {
        return (surround == Surround.NONE ? size / 2 + firstLineAbove() : inradius()) + TOP_MARGIN;
    }

    /** How far the middle of the first line is above the centre. */
    public double firstLineAbove() {
        return (lines.size() - 1) * LINE_PITCH * size / 2;
    }

    public TextBox at(Vec2 centre) {
        return at(centre, Vec2.RIGHT);
    }

    public TextBox at(Vec2 centre, Vec2 along) {
        return new TextBox(centre, along, halfWidth(), halfHeight());
    }

    public List<Figure> figures(TextBox box) {
        Vec2 centre = box.centre();
        List<Figure> figures = new ArrayList<>();
        if (surround != Surround.NONE) {
            Shape outline = surround == Surround.CIRCLE
                    ? SheetPen.circle(centre, inradius())
                    : SheetPen.polygon(IntStream.range(0, 6)
                            .mapToObj(i -> centre.plus(radius(0), Vec2.at(i * Math.PI / 3)))
                            .toList());
            figures.add(new Figure.Stroke(outline, Color.BLACK, SheetPen.THIN));
        }
        for (int i = 0; i < lines.size(); i++) {
            Vec2 start = centre.plus(-width / 2, box.along())
                    .plus(
                            (i * LINE_PITCH + BASELINE) * size - firstLineAbove(),
                            box.along().turned());
            figures.add(Figure.Text.onPaper(lines.get(i), start.x(), start.y(), size, false)
                    .turned(0 - box.along().angle()));
        }
        return figures;
    }
}
