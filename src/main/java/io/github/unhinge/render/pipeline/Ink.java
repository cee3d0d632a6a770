package io.github.unhinge.render.pipeline;

import io.github.unhinge.mesh.Rgb;

/**
 * Turns the colours of parts into those that a pane draws, which stay legible on its background. All are {@link Rgb}s.
 *
 * @param plain that of lines which have no colour
 * @param shadow a plain face that the light misses
 * @param highlight a plain face in full light
 * @param back the back of a face, in full light; {@link Rgb#NONE} to draw it like the front
 */
public record Ink(int plain, int background, int shadow, int highlight, int back, int selection) {
    /** Lines are at least this bright on a dark background, and at most so on a light one. */
    private static final int MIN_LUMA_ON_DARK = 125;

    private static final int MAX_LUMA_ON_LIGHT = 115;

    public int line(int rgb) {
        if (!Rgb.isColour(rgb)) {
            return plain;
        }
        int luma = Rgb.luma(rgb);
        if (Rgb.luma(background) < 128) {
            return luma >= MIN_LUMA_ON_DARK
                    ? rgb
                    : Rgb.blend(rgb, 0xFFFFFF, 256 * (MIN_LUMA_ON_DARK - luma) / (255 - luma));
        }
        int grey = equalGrey(rgb);
        return grey <= MAX_LUMA_ON_LIGHT ? rgb : Rgb.blend(0, rgb, 256 * MAX_LUMA_ON_LIGHT / grey);
    }

    /** The grey that gives about as much light as a colour. Luma is less for a saturated one, such as magenta. */
    private static int equalGrey(int rgb) {
        int red = rgb >> 16 & 255;
        int green = rgb >> 8 & 255;
        int blue = rgb & 255;
        return (int) Math.sqrt((54 * red * red + 183 * green * green + 19 * blue * blue) / 256.0);
    }

    /** A line that lies on shaded faces of its own colour. */
    public int lineOnFaces(int rgb) {
        return Rgb.blend(line(rgb), plain, 150);
    }

    /** A face in light from 0 to 256. */
    public int face(int rgb, int light) {
        return Rgb.isColour(rgb)
                ? Rgb.blend(Rgb.blend(shadow, Rgb.blend(0, rgb, 115), 170), Rgb.blend(highlight, rgb, 176), light)
                : Rgb.blend(shadow, highlight, light);
    }
}
