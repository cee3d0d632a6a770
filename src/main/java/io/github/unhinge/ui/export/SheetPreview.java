package io.github.unhinge.ui.export;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.ui.widget.Components;
import java.awt.AlphaComposite;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** A picture of the sheet that is about to be exported. It is faded while a newer one is being drawn. */
final class SheetPreview extends JPanel {
    private static final int WIDTH_PIXELS = 640;
    private static final int HEIGHT_PIXELS = 480;

    private @Nullable BufferedImage image;
    private boolean current;

    SheetPreview() {
        Components.named(this, "Preview", "The sheet as it will be exported");
        setPreferredSize(UIScale.scale(new Dimension(WIDTH_PIXELS, HEIGHT_PIXELS)));
    }

    /** Twice the displayed size, which keeps fine lines and small text even. */
    int longerSideInPixels() {
        return 2 * UIScale.scale(WIDTH_PIXELS);
    }

    void show(@Nullable BufferedImage sheet) {
        image = sheet;
        current = true;
        repaint();
    }

    void fade() {
        current = false;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D g = (Graphics2D) graphics.create();
        g.setColor(UIManager.getColor("Label.disabledForeground"));
        if (image == null) {
            FlatUIUtils.drawString(this, g, "Drawing…", getWidth() / 2 - UIScale.scale(28), getHeight() / 2);
        } else {
            double zoom = Math.min((double) getWidth() / image.getWidth(), (double) getHeight() / image.getHeight());
            int width = (int) (zoom * image.getWidth());
            int height = (int) (zoom * image.getHeight());
            g.translate((getWidth() - width) / 2, 0);
            g.setComposite(AlphaComposite.SrcOver.derive(current ? 1 : 0.6f));
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            g.drawImage(image, 0, 0, width, height, null);
            g.drawRect(0, 0, width - 1, height - 1);
        }
        g.dispose();
    }
}
