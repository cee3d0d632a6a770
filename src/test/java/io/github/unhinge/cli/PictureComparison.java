package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Compares two pictures with a tolerance for rounding, and shows where they differ. */
final class PictureComparison {
    /** A pixel differs if a channel is off by more than this, of 255. A faint grid line is stronger. */
    private static final int CHANNEL_TOLERANCE = 8;

    /** Rounding may tip a few pixels at the end of a line or a dash. A short edge has more. */
    private static final int MOST_DIFFERING_PIXELS = 12;

    private static final int RED = 0xFF0000;

    private PictureComparison() {}

    /** On failure, writes the actual picture to a folder, and a pale copy of the reference with the differences in red. */
    static void assertAlike(BufferedImage actual, BufferedImage reference, Path folder, String name)
            throws IOException {
        int width = reference.getWidth();
        int height = reference.getHeight();
        assertThat(new Dimension(actual.getWidth(), actual.getHeight()))
                .as(name)
                .isEqualTo(new Dimension(width, height));
        BufferedImage difference = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int differing = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                boolean differs = differ(actual.getRGB(x, y), reference.getRGB(x, y));
                differing += differs ? 1 : 0;
                difference.setRGB(x, y, differs ? RED : pale(reference.getRGB(x, y)));
            }
        }
        if (differing > MOST_DIFFERING_PIXELS) {
            Path actualFile = Files.createDirectories(folder).resolve(name + "-actual.png");
            Path differenceFile = folder.resolve(name + "-difference.png");
            ImageIO.write(actual, "png", actualFile.toFile());
            ImageIO.write(difference, "png", differenceFile.toFile());
            fail(
                    "%s differs in %d pixels, which are red in %s. The picture is %s",
                    name, differing, differenceFile, actualFile);
        }
    }

    private static boolean differ(int a, int b) {
        for (int shift = 0; shift < 32; shift += 8) {
            if (Math.abs(((a >> shift) & 0xFF) - ((b >> shift) & 0xFF)) > CHANNEL_TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    /** Squeezes each channel into its top quarter. */
    private static int pale(int rgb) {
        return 0xC0C0C0 | ((rgb >> 2) & 0x3F3F3F);
    }
}
