package io.github.unhinge.ui.panel;

import static io.github.unhinge.ui.widget.Components.named;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.text.NumberText;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.swing.JToggleButton;
import javax.swing.UIManager;

/** Shows a matrix; pressing it copies the matrix in full. */
final class MatrixButton extends JToggleButton {
    private static final int ROW = 12;
    private static final int INSET = 5;

    private final String title;
    private Matrix matrix = Matrix.IDENTITY;

    MatrixButton(String title) {
        this.title = title;
        named(this, "Copy " + title);
    }

    void show(Matrix changed) {
        if (!changed.equals(matrix)) {
            matrix = changed;
            repaint();
        }
    }

    /** The matrix as four lines of four numbers, with all their digits. */
    String asText() {
        return Arrays.stream(matrix.rows())
                .map(row -> Arrays.stream(row).mapToObj(NumberText::exact).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public Dimension getPreferredSize() {
        return UIScale.scale(new Dimension(130, 5 * ROW + 2 * INSET));
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        Font font = getFont().deriveFont(UIScale.scale(9.5f));
        g.setColor(getForeground());
        g.setFont(font.deriveFont(Font.BOLD));
        FlatUIUtils.drawString(this, g, title, UIScale.scale(INSET + 2), UIScale.scale(INSET + ROW - 3));
        g.setFont(font);
        double[][] rows = matrix.rows();
        int column = (getWidth() - UIScale.scale(2 * INSET)) / 4;
        for (int i = 0; i < 16; i++) {
            // A cell that is only rounding error beside the rest of its row is shown as 0.
            double noise =
                    1e-14 * Arrays.stream(rows[i / 4], 0, 3).map(Math::abs).sum();
            double cell = Math.abs(rows[i / 4][i % 4]) < noise ? 0 : rows[i / 4][i % 4];
            String text = fitting(cell, g.getFontMetrics(), column - UIScale.scale(3));
            g.setColor(cell == 0 ? UIManager.getColor("Label.disabledForeground") : getForeground());
            FlatUIUtils.drawString(
                    this,
                    g,
                    text,
                    UIScale.scale(INSET - 2)
                            + (i % 4 + 1) * column
                            - g.getFontMetrics().stringWidth(text),
                    UIScale.scale(INSET + (i / 4 + 2) * ROW - 2));
        }
    }

    private static String fitting(double value, FontMetrics metrics, int room) {
        for (int digits = 3; digits > 0; digits--) {
            String text = NumberText.rounded(value, digits).replaceFirst("^(-?)0\\.", "$1.");
            if (metrics.stringWidth(text) <= room) {
                return text;
            }
        }
        return String.format(Locale.ROOT, "%.0e", value).replaceFirst("e\\+?(-?)0?", "e$1");
    }
}
