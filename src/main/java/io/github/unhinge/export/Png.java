package io.github.unhinge.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes an image as PNG. */
final class Png {
    private Png() {}

    static void write(BufferedImage image, OutputStream out) throws IOException {
        // ImageIO's own choice of stream would need a writable temporary folder.
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        } catch (IIOException wrapped) {
            throw wrapped.getCause() instanceof IOException cause ? cause : wrapped;
        }
    }
}
