package io.github.unhinge.render;

import io.github.unhinge.camera.Viewport;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Recycles the images that pictures are drawn in, since fresh memory for each frame costs more than drawing its lines.
 */
final class ImagePool {
    private static final int MAX_SPARE = 8;

    private final Deque<BufferedImage> spare = new ArrayDeque<>();

    /** An image that covers a size in logical pixels. Its contents are undefined. */
    synchronized BufferedImage take(Viewport size, double scale) {
        int width = devicePixels(size.width(), scale);
        int height = devicePixels(size.height(), scale);
        for (BufferedImage image : spare) {
            if (image.getWidth() == width && image.getHeight() == height) {
                spare.remove(image);
                return image;
            }
        }
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }

    /** Takes back an image that nothing shows any more. */
    synchronized void giveBack(BufferedImage image) {
        spare.addFirst(image);
        if (spare.size() > MAX_SPARE) {
            spare.removeLast();
        }
    }

    /** An anti-aliasing graphics that does not snap to pixels, and whose unit is {@code scale} device pixels. */
    static Graphics2D graphics(BufferedImage image, double scale) {
        Graphics2D g = image.createGraphics();
        g.scale(scale, scale);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        return g;
    }

    /** Sets every pixel of an image of {@code TYPE_INT_RGB}. */
    static void fill(BufferedImage image, Color colour) {
        Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), colour.getRGB());
    }

    private static int devicePixels(double logical, double scale) {
        return Math.max(1, (int) Math.ceil(logical * scale - 1e-6));
    }
}
