package io.github.unhinge.export;

import io.github.unhinge.render.Picture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Saves a picture as PNG. */
public final class Png {
    private Png() {}

    public static void write(Picture picture, Path file) throws IOException {
        BufferedImage image = picture.image();
        AtomicFile.write(file, out -> {
            // ImageIO's own choice of stream would need a writable temporary folder.
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            }
        });
    }
}
