package io.github.unhinge.format.picture;

import io.github.unhinge.camera.Viewport;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * A picture, upright.
 *
 * @param size in the file's own pixels
 * @param levels its mipmaps, each half as large as the one before; the first may be smaller than the file's image
 */
public record Bitmap(Viewport size, List<BufferedImage> levels) {
    /** The smallest image that has enough pixels for a height, so that thin lines do not flicker away. */
    public BufferedImage levelFor(double height) {
        return levels.stream()
                .filter(level -> level.getHeight() >= height)
                .reduce((larger, smaller) -> smaller)
                .orElse(levels.get(0));
    }
}
