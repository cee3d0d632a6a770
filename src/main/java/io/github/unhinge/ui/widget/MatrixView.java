package io.github.unhinge.ui.widget;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.text.NumberText;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.UIManager;

/** A matrix between brackets, in numbers or symbols, in the largest font that its width allows. */
public final class MatrixView extends JComponent {
    private static final float LARGEST = 28;
    private static final float SMALLEST = 9;
    private static final int BRACKET = 5;
    private static final int DIGITS = 3;

    /** Numbers get at least this room, so that the font keeps its size while they change. */
    private static final String WIDE_NUMBER = "−0.000";

    private List<List<String>> cells = List.of();
    private boolean numbers;

    public MatrixView() {
        Components.onResized(this, this::revalidate);
    }

    /** A cell that is only rounding error beside the rest of its row is shown as 0. */
    public void showNumbers(List<List<Double>> rows) {
        show(
                rows.stream()
                        .map(row -> {
                            double noise = 1e-12
                                    * row.stream()
                                            .limit(3)
                                            .mapToDouble(Math::abs)
                                            .sum();
                            return row.stream()
                                    .map(cell -> NumberText.rounded(Math.abs(cell) < noise ? 0 : cell, DIGITS)
                                            .replace('-', '−'))
                                    .toList();
                        })
                        .toList(),
                true);
    }

    /** A cell with a slash is set as a fraction. */
    public void showSymbols(List<List<String>> rows) {
        show(rows, false);
    }

    public List<List<String>> cells() {
        return cells;
    }

    private void show(List<List<String>> rows, boolean areNumbers) {
        if (!rows.equals(cells)) {
            cells = rows;
            numbers = areNumbers;
            revalidate();
            repaint();
        }
    }

    @Override
    public Dimension getPreferredSize() {
        FontMetrics metrics = fitting(getWidth() > 0 ? getWidth() : UIScale.scale(280));
        return new Dimension(
                0, cells.stream().mapToInt(row -> heightOf(row, metrics)).sum() + UIScale.scale(4));
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }

    @Override
    protected void paintComponent(Graphics g) {
        if (cells.isEmpty()) {
            return;
        }
        FontMetrics metrics = fitting(getWidth());
        int[] widths = columnWidths(metrics);
        int bracket = UIScale.scale(BRACKET);
        g.setFont(metrics.getFont());
        int top = UIScale.scale(2);
        for (List<String> row : cells) {
            int left = bracket;
            int height = heightOf(row, metrics);
            for (int column = 0; column < widths.length; column++) {
                paintCell(g, row.get(column), left + widths[column] / 2, top + height / 2);
                left += widths[column];
            }
            top += height;
        }
        int right = IntStream.of(widths).sum() + 2 * bracket - 1;
        g.setColor(UIManager.getColor("Label.disabledForeground"));
        g.drawPolyline(new int[] {bracket, 0, 0, bracket}, new int[] {0, 0, top, top}, 4);
        g.drawPolyline(new int[] {right - bracket, right, right, right - bracket}, new int[] {0, 0, top, top}, 4);
    }

    private void paintCell(Graphics g, String cell, int x, int y) {
        FontMetrics metrics = getFontMetrics(g.getFont());
        g.setColor(UIManager.getColor(cell.equals("0") ? "Label.disabledForeground" : "Label.foreground"));
        List<String> lines = linesOf(cell);
        int top = y - lines.size() * metrics.getHeight() / 2;
        for (String line : lines) {
            FlatUIUtils.drawString(this, g, line, x - metrics.stringWidth(line) / 2, top + metrics.getAscent());
            top += metrics.getHeight();
        }
        if (lines.size() > 1) {
            int width = widthOf(cell, metrics);
            g.fillRect(x - width / 2, y, width, UIScale.scale(1));
        }
    }

    private FontMetrics fitting(int room) {
        Font font = UIManager.getFont("Label.font");
        for (float size = LARGEST; ; size--) {
            FontMetrics metrics = getFontMetrics(font.deriveFont(UIScale.scale(size)));
            if (size <= SMALLEST || IntStream.of(columnWidths(metrics)).sum() + UIScale.scale(2 * BRACKET) <= room) {
                return metrics;
            }
        }
    }

    private int[] columnWidths(FontMetrics metrics) {
        int least = metrics.stringWidth(numbers ? WIDE_NUMBER : "00000");
        return IntStream.range(0, cells.isEmpty() ? 0 : cells.get(0).size())
                .map(column -> cells.stream()
                                .mapToInt(row -> widthOf(row.get(column), metrics))
                                .reduce(least, Math::max)
                        + metrics.stringWidth("  "))
                .toArray();
    }

    private static int heightOf(List<String> row, FontMetrics metrics) {
        return metrics.getHeight()
                * row.stream().mapToInt(cell -> linesOf(cell).size()).max().orElse(1);
    }

    private static int widthOf(String cell, FontMetrics metrics) {
        return linesOf(cell).stream().mapToInt(metrics::stringWidth).max().orElse(0);
    }

    private static List<String> linesOf(String cell) {
        return List.of(cell.split("/", 2));
    }
}
