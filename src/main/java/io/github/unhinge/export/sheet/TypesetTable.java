package io.github.unhinge.export.sheet;

import io.github.unhinge.export.sheet.view.ViewInk;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.figure.Typeface;
import io.github.unhinge.text.LineBreaker;
import io.github.unhinge.text.Quote;
import io.github.unhinge.text.SizeBreaker;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table that is typeset at one width. Any run of its rows can be drawn under its headings. Lengths are the sheet's pixels. */
final class TypesetTable {
    /** The greatest widths at which tables are tried. The first is the title block's, which any paper holds. */
    private static final List<Double> WIDTHS = List.of(TitleBlock.WIDTH, 500.0, 380.0, 300.0, 240.0);

    private static final double SIZE = 10;
    private static final double REMARK_SIZE = 8;
    private static final double LINE = 12;
    private static final double PADDING = 2;
    private static final double INSET = 5;

    /** Any column but the prose is broken into lines beyond this width, and the prose is never narrower than the next. */
    private static final double MAX_COLUMN = 140;

    private static final double MIN_PROSE = 110;

    /** A row of more lines is set as several, with no rule between them, so that it can run on to another sheet. */
    private static final int MAX_ROW_LINES = 8;

    /** @param cells the lines of each column */
    private record SetRow(List<List<String>> cells, boolean continued) {
        int lines() {
            return Math.max(1, cells.stream().mapToInt(List::size).max().orElse(0));
        }
    }

    private final SheetTable table;
    private final ToDoubleFunction<String> widthOf;
    private final double[] widths;
    private final List<String> remark;
    private final List<SetRow> rows = new ArrayList<>();

    /** The height of the rows before each one, and last of them all. */
    private final double[] tops;

    private TypesetTable(SheetTable table, double limit, ToDoubleFunction<String> widthOf) {
        this.table = table;
        this.widthOf = widthOf;
        widths = columnWidths(table, limit, widthOf);
        remark = LineBreaker.lines(
                table.remark(), width() - 2 * INSET, line -> Typeface.PAPER.width(line, REMARK_SIZE, false));
        List<Map<String, List<String>>> broken = Stream.<Map<String, List<String>>>generate(HashMap::new)
                .limit(widths.length)
                .toList();
        for (List<String> row : table.rows()) {
            addRow(IntStream.range(0, widths.length)
                    .mapToObj(column -> broken.get(column)
                            .computeIfAbsent(row.get(column), text -> lines(text, widths[column] - 2 * INSET)))
                    .toList());
        }
        tops = new double[rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
            tops[i + 1] = tops[i] + LINE * rows.get(i).lines() + 2 * PADDING;
        }
    }

    /** All the tables at each of several widths, the widest first. A width that narrows none of them is left out. */
    static List<List<TypesetTable>> narrowings(List<SheetTable> tables) {
        Map<String, Double> known = new HashMap<>();
        ToDoubleFunction<String> widthOf =
                text -> known.computeIfAbsent(text, any -> Typeface.PAPER.width(text, SIZE, false));
        List<List<TypesetTable>> all = new ArrayList<>();
        all.add(tables.stream()
                .map(table -> new TypesetTable(table, WIDTHS.get(0), widthOf))
                .toList());
        for (double limit : WIDTHS) {
            List<TypesetTable> last = all.get(all.size() - 1);
            if (last.stream().anyMatch(setting -> setting.width() > limit + EmptyRectangles.ROUNDING)) {
                all.add(last.stream()
                        .map(setting ->
                                setting.width() > limit ? new TypesetTable(setting.table, limit, widthOf) : setting)
                        .toList());
            }
        }
        return all;
    }

    SheetTable table() {
        return table;
    }

    int rowCount() {
        return rows.size();
    }

    double width() {
        return Arrays.stream(widths).sum();
    }

    /** Of some rows with the title and the headings. */
    double height(int from, int to) {
        return headHeight() + tops[to] - tops[from];
    }

    /** The index after the last row that fits in a height; {@code from} or less if none does. */
    int endWithin(int from, double height) {
        int found = Arrays.binarySearch(tops, tops[from] + height - headHeight());
        return found >= 0 ? found : -found - 2;
    }

    /** From the top left corner. */
    List<Figure> figures(int from, int to) {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.Text.onPaper(titleFrom(table, from), INSET, baseline(0, 0), SIZE, true));
        for (int i = 0; i < remark.size(); i++) {
            figures.add(Figure.Text.onPaper(
                    remark.get(i), INSET, baseline(0, 0) + (i + 1) * (REMARK_SIZE + PADDING), REMARK_SIZE, false));
        }
        Path2D rules = new Path2D.Double(new Line2D.Double(0, titleHeight(), width(), titleHeight()));
        if (hasHeadings()) {
            addCells(
                    figures,
                    table.columns().stream()
                            .map(column -> List.of(column.heading()))
                            .toList(),
                    titleHeight(),
                    true);
        }
        for (int i = from; i < to; i++) {
            double top = height(from, i);
            addCells(figures, rows.get(i).cells(), top, false);
            if (i > from && !rows.get(i).continued()) {
                rules.append(new Line2D.Double(0, top, width(), top), false);
            }
        }
        double left = 0;
        for (int column = 0; column + 1 < widths.length; column++) {
            left += widths[column];
            rules.append(new Line2D.Double(left, titleHeight(), left, height(from, to)), false);
        }
        Path2D outline = new Path2D.Double(new Rectangle2D.Double(0, 0, width(), height(from, to)));
        outline.append(new Line2D.Double(0, headHeight(), width(), headHeight()), false);
        figures.add(new Figure.Stroke(rules, Color.BLACK, ViewInk.NARROW));
        figures.add(new Figure.Stroke(outline, Color.BLACK, ViewInk.WIDE));
        return figures;
    }

    private static String titleFrom(SheetTable table, int row) {
        return table.title() + (row == 0 ? "" : " (CONTINUED)");
    }

    private static double[] columnWidths(SheetTable table, double limit, ToDoubleFunction<String> widthOf) {
        double[] widths = new double[table.columns().size()];
        int prose = 0;
        for (int i = 0; i < widths.length; i++) {
            int column = i;
            widths[i] = 2 * INSET
                    + Math.ceil(Stream.concat(
                                    Stream.of(table.columns().get(i).heading()),
                                    table.rows().stream().map(row -> row.get(column)))
                            .flatMap(String::lines)
                            .mapToDouble(line -> widthOf.applyAsDouble(Quote.legible(line)))
                            .max()
                            .orElse(0));
            if (table.columns().get(i).kind() == SheetTable.SheetColumn.Kind.PROSE) {
                prose = i;
            } else {
                widths[i] = Math.min(widths[i], MAX_COLUMN);
            }
        }
        double others = Arrays.stream(widths).sum() - widths[prose];
        double forTitle = widthOf.applyAsDouble(titleFrom(table, 1)) + 2 * INSET - others;
        double least = table.onTitleBlock() ? TitleBlock.WIDTH / 3 - others : 0;
        widths[prose] =
                Math.max(Math.max(least, forTitle), Math.min(widths[prose], Math.max(MIN_PROSE, limit - others)));
        return widths;
    }

    /** A hole's size that is too long is broken first before each counterbore and countersink. */
    private List<String> lines(String text, double room) {
        return text.lines()
                .map(Quote::legible)
                .flatMap(line -> widthOf.applyAsDouble(line) <= room
                        ? Stream.of(line)
                        : SizeBreaker.lines(line.replaceAll(" (?=[⌴⌵])", "\n"), room, room, widthOf).stream())
                .filter(line -> !line.isBlank())
                .toList();
    }

    private void addRow(List<List<String>> cells) {
        int lines = new SetRow(cells, false).lines();
        for (int first = 0; first < lines; first += MAX_ROW_LINES) {
            int from = first;
            rows.add(new SetRow(
                    cells.stream()
                            .map(cell -> cell.subList(
                                    Math.min(from, cell.size()), Math.min(from + MAX_ROW_LINES, cell.size())))
                            .toList(),
                    first > 0));
        }
    }

    private void addCells(List<Figure> figures, List<List<String>> cells, double top, boolean bold) {
        double left = 0;
        for (int column = 0; column < widths.length; left += widths[column++]) {
            boolean number = table.columns().get(column).kind() == SheetTable.SheetColumn.Kind.NUMBER;
            for (int i = 0; i < cells.get(column).size(); i++) {
                String line = cells.get(column).get(i);
                double x = number ? left + widths[column] - INSET - widthOf.applyAsDouble(line) : left + INSET;
                figures.add(Figure.Text.onPaper(line, x, baseline(top, i), SIZE, bold));
            }
        }
    }

    private static double baseline(double top, int line) {
        return top + PADDING + LINE * line + (LINE + 0.7 * SIZE) / 2;
    }

    private boolean hasHeadings() {
        return !table.columns().get(0).heading().isEmpty();
    }

    private double titleHeight() {
        return LINE + 2 * PADDING + remark.size() * (REMARK_SIZE + PADDING);
    }

    private double headHeight() {
        return titleHeight() + (hasHeadings() ? LINE + 2 * PADDING : 0);
    }
}
