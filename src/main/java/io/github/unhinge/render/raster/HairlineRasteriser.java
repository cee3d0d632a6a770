package io.github.unhinge.render.raster;

import io.github.unhinge.mesh.Rgb;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/**
 * Blends thin straight lines into an image of {@code TYPE_INT_RGB}. Java2D works through the whole bounding box of a
 * slanted line, so it would spend longer on the grid than the rasteriser spends on 100,000 edges.
 */
public final class HairlineRasteriser {
    private final int[] pixels;
    private final int width;
    private final int height;
    private final double scale;

    /** Lines will be one logical pixel wide, which is {@code scale} pixels of the image. */
    public HairlineRasteriser(BufferedImage image, double scale) {
        this.pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        this.width = image.getWidth();
        this.height = image.getHeight();
        this.scale = scale;
    }

    /** Draws a line, in logical pixels, whose ends are in the pane. The colour may be translucent. */
    public void draw(Line2D line, Color colour) {
        double x = line.getX1() * scale;
        double y = line.getY1() * scale;
        double dx = line.getX2() * scale - x;
        double dy = line.getY2() * scale - y;
        if (Math.abs(dy) > Math.abs(dx)) {
            step(y, x, dy, dx / dy, true, colour.getRGB());
        } else if (dx != 0) {
            step(x, y, dx, dy / dx, false, colour.getRGB());
        }
    }

    /** Visits the centres of pixels along the major axis, so that lines which meet end to end cover each once. */
    private void step(double major, double minor, double run, double slope, boolean steep, int argb) {
        int along = steep ? width : 1;
        int across = steep ? 1 : width;
        int limit = 256 * (steep ? width : height);
        int start = Math.max(0, (int) (Math.min(major, major + run) + 0.5));
        int end = Math.min(steep ? height : width, (int) (Math.max(major, major + run) + 0.5));
        double thickness = Math.sqrt(1 + slope * slope) * scale;
        int breadth = (int) (256 * thickness);
        int alpha = (argb >>> 24) + (argb >>> 31);
        long side = (long) ((minor + (start + 0.5 - major) * slope - thickness / 2) * 0x1p32);
        long rise = (long) (slope * 0x1p32);
        for (int i = start; i < end; i++, side += rise) {
            // The line's two sides, in 256ths of a pixel.
            int from = Math.max(0, (int) (side >> 24));
            int to = Math.min(limit, (int) (side >> 24) + breadth);
            while (from < to) {
                int next = Math.min(to, (from | 255) + 1);
                int at = i * along + (from >> 8) * across;
                pixels[at] = Rgb.blend(pixels[at], argb, ((next - from) * alpha + 128) >> 8);
                from = next;
            }
        }
    }
}
