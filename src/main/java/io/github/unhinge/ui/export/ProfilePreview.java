package io.github.unhinge.ui.export;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.export.dxf.Profile;
import io.github.unhinge.ui.widget.Components;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** The lines and arcs that a DXF will hold. They are faded while newer ones are being found. */
final class ProfilePreview extends JPanel {
    private static final int WIDTH_PIXELS = 480;
    private static final int HEIGHT_PIXELS = 360;
    private static final int MARGIN = 20;

    private @Nullable BufferedImage picture;
    private boolean current;

    ProfilePreview() {
        Components.named(this, "Preview", "Preview of the file");
        setPreferredSize(UIScale.scale(new Dimension(WIDTH_PIXELS, HEIGHT_PIXELS)));
    }

    /** Draws a profile at twice the displayed size, which keeps fine lines even. It is not for the event thread. */
    static BufferedImage draw(Profile profile) {
        int width = 2 * UIScale.scale(WIDTH_PIXELS);
        int height = 2 * UIScale.scale(HEIGHT_PIXELS);
        int margins = 4 * UIScale.scale(MARGIN);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, width, height);
        profile.box().ifPresent(box -> {
            double zoom = Math.min(
                    (width - margins) / box.size().x(),
                    (height - margins) / box.size().y());
            AffineTransform fitted = AffineTransform.getTranslateInstance(width / 2.0, height / 2.0);
            fitted.scale(zoom, zoom);
            fitted.translate(-box.centre().x(), box.centre().y());
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            g.setColor(Color.BLACK);
            g.setStroke(new BasicStroke(UIScale.scale(2.4f), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(fitted.createTransformedShape(profile.path()));
        });
        g.dispose();
        return image;
    }

    void show(@Nullable BufferedImage drawn) {
        picture = drawn;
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
        int width = Math.min(getWidth(), getHeight() * WIDTH_PIXELS / HEIGHT_PIXELS);
        int height = width * HEIGHT_PIXELS / WIDTH_PIXELS;
        if (picture != null) {
            g.setComposite(AlphaComposite.SrcOver.derive(current ? 1 : 0.4f));
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            g.drawImage(picture, 0, 0, width, height, null);
        }
        g.setColor(UIManager.getColor("Component.borderColor"));
        g.drawRect(0, 0, width - 1, height - 1);
        g.dispose();
    }
}
