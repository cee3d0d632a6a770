package io.github.unhinge.export.sheet;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.export.sheet.view.Rectangles;
import io.github.unhinge.export.sheet.view.ViewInk;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.figure.Typeface;
import io.github.unhinge.text.LineBreaker;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.sheet.DrawingScale;
import io.github.unhinge.view.sheet.TitleField;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The title block of ISO 7200, in a sheet's lower right corner. A text that is too long shrinks, then wraps, and its row grows. One
 * that is longer still goes among the notes. Lengths are the sheet's pixels, from the block's top left corner.
 */
final class TitleBlock {
    /** 180 mm, which fills the frame of A4 portrait. */
    static final double WIDTH = 720;

    private static final int ROWS = 4;
    private static final double ROW = 31;
    private static final double INSET = 5;
    private static final double HEADING_SIZE = 7;

    /** The room above a cell's text, for its heading, and below it. */
    private static final double HEAD = 10;

    private static final double FOOT = 2;
    private static final double VALUE_SIZE = 13;
    private static final double TITLE_SIZE = 20;
    private static final double MIN_SIZE = 8;
    private static final double LINE_SPACING = 1.12;

    /** An SVG's viewer sets the title in a true bold font, which is up to this much wider than the PDF's. */
    private static final double BOLD_WIDENING = 1.1;

    /** A text of more lines at the least size would take the views' room. */
    private static final int MAX_LINES = 6;

    /** The sides of the three columns, and of the projection's cell. */
    private static final double LEFT = 200;

    private static final double RIGHT = 480;
    private static final double SYMBOL = 630;

    /** A cell from one x to another, and from one row down through some more. */
    private record TitleCell(
            String heading,
            String text,
            double left,
            double right,
            int row,
            int rows,
            @Nullable TitleField field) {
        boolean isTitle() {
            return field == TitleField.TITLE;
        }

        double room() {
            return (right - left - 2 * INSET) / (isTitle() ? BOLD_WIDENING : 1);
        }

        List<String> lines(double size) {
            return LineBreaker.lines(text, room(), line -> Typeface.PAPER.width(line, size, false));
        }
    }

    private final TitleText text;
    private final List<TitleCell> cells = new ArrayList<>();
    private final List<String> overflow = new ArrayList<>();
    private final double[] heights = new double[ROWS];

    TitleBlock(TitleText text) {
        this.text = text;
        Arrays.fill(heights, ROW);
        String note = Stream.concat(text.of(TitleField.NOTE).lines(), text.remarks().stream())
                .map(Quote::legible)
                .collect(Collectors.joining("\n"));
        add(new TitleCell("NOTE", note, 0, RIGHT, 0, 1, TitleField.NOTE));
        add(new TitleCell("OVERALL SIZE (X × Y × Z)", text.overallSize(), RIGHT, SYMBOL, 0, 1, null));
        addField("MATERIAL", TitleField.MATERIAL, 0, LEFT, 1, 1);
        addField("GENERAL TOLERANCE", TitleField.GENERAL_TOLERANCE, LEFT, 360, 1, 1);
        add(new TitleCell("DOCUMENT TYPE", text.documentType(), 360, RIGHT, 1, 1, null));
        add(new TitleCell("UNIT", text.unit(), RIGHT, 556, 1, 1, null));
        addField("CREATED BY", TitleField.AUTHOR, 0, LEFT / 2, 2, 1);
        addField("APPROVED BY", TitleField.APPROVER, LEFT / 2, LEFT, 2, 1);
        addField("LEGAL OWNER", TitleField.OWNER, 0, LEFT, 3, 1);
        addField("TITLE", TitleField.TITLE, LEFT, RIGHT, 2, 2);
        addField("DRAWING NUMBER", TitleField.NUMBER, RIGHT, WIDTH, 2, 1);
        addField("REVISION", TitleField.REVISION, RIGHT, 540, 3, 1);
        addField("DATE OF ISSUE", TitleField.DATE, 540, 656, 3, 1);
        add(
                text.hasStandardViews()
                        ? new TitleCell(
                                text.isFirstAngle() ? "FIRST ANGLE" : "THIRD ANGLE", "", SYMBOL, WIDTH, 0, 2, null)
                        : new TitleCell("PROJECTION", text.projection(), SYMBOL, WIDTH, 0, 2, null));
    }

    double height() {
        return top(ROWS);
    }

    /** The texts that are too long for their cells, each after its heading. */
    List<String> overflow() {
        return List.copyOf(overflow);
    }

    /** The cells that the user can type in. */
    Map<TitleField, Rectangle2D> fields() {
        Map<TitleField, Rectangle2D> fields = new EnumMap<>(TitleField.class);
        for (TitleCell cell : cells) {
            if (cell.field() != null) {
                fields.put(cell.field(), boxOf(cell));
            }
        }
        return fields;
    }

    List<Figure> figures(Optional<DrawingScale> scale, int sheet, int sheets) {
        List<TitleCell> all = new ArrayList<>(cells);
        all.add(new TitleCell(
                "SCALE", scale.map(DrawingScale::toString).orElse("Not to scale"), 556, SYMBOL, 1, 1, null));
        all.add(new TitleCell("SHEET", sheet + "/" + sheets, 656, WIDTH, 3, 1, null));
        all.sort(Comparator.comparingInt(TitleCell::row).thenComparingDouble(TitleCell::left));
        List<Figure> figures = new ArrayList<>();
        Path2D rules = new Path2D.Double();
        for (TitleCell cell : all) {
            rules.append(boxOf(cell), false);
            figures.add(Figure.Text.onPaper(
                    cell.heading(), cell.left() + INSET, top(cell.row()) + HEAD - 1, HEADING_SIZE, false));
            figures.addAll(lettering(cell));
        }
        if (text.hasStandardViews()) {
            figures.addAll(ProjectionSymbol.figures(
                    new Pixel((SYMBOL + WIDTH) / 2, (HEAD + top(2)) / 2), text.isFirstAngle()));
        }
        figures.add(new Figure.Stroke(rules, Color.BLACK, ViewInk.NARROW));
        figures.add(
                new Figure.Stroke(new Rectangle2D.Double(0, 0, WIDTH, height()), Color.BLACK, SheetFrame.FRAME_WIDTH));
        return figures;
    }

    private void addField(String heading, TitleField field, double left, double right, int row, int rows) {
        add(new TitleCell(heading, Quote.legible(text.of(field)), left, right, row, rows, field));
    }

    private void add(TitleCell cell) {
        int lines = cell.lines(MIN_SIZE).size();
        if (lines > MAX_LINES) {
            overflow.add(cell.heading() + ": " + cell.text());
            cells.add(new TitleCell(
                    cell.heading(), "See the notes", cell.left(), cell.right(), cell.row(), cell.rows(), cell.field()));
        } else {
            heights[cell.row()] +=
                    Math.max(0, heightOf(lines, MIN_SIZE) - boxOf(cell).getHeight());
            cells.add(cell);
        }
    }

    /** Uses the largest font size at which the text fits with no word broken, or else the smallest. */
    private List<Figure> lettering(TitleCell cell) {
        Rectangle2D box = boxOf(cell);
        double size = cell.isTitle() ? TITLE_SIZE : VALUE_SIZE;
        while (size > MIN_SIZE && !fits(cell, size)) {
            size -= 0.5;
        }
        List<String> lines = cell.lines(size);
        double top = box.getY() + HEAD + (box.getHeight() - heightOf(lines.size(), size)) / 2;
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            figures.add(Figure.Text.onPaper(
                    lines.get(i), box.getX() + INSET, top + size * (i * LINE_SPACING + 0.88), size, cell.isTitle()));
        }
        return figures;
    }

    private boolean fits(TitleCell cell, double size) {
        return heightOf(cell.lines(size).size(), size) <= boxOf(cell).getHeight()
                && Stream.of(cell.text().split("\\s", -1))
                        .allMatch(word -> Typeface.PAPER.width(word, size, false) <= cell.room());
    }

    private static double heightOf(int lines, double size) {
        return HEAD + lines * LINE_SPACING * size + FOOT;
    }

    private Rectangle2D boxOf(TitleCell cell) {
        return Rectangles.between(cell.left(), top(cell.row()), cell.right(), top(cell.row() + cell.rows()));
    }

    private double top(int row) {
        return Arrays.stream(heights, 0, row).sum();
    }
}
