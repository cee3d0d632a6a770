package io.github.unhinge.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngTest {
    /** Noise does not pack, so the largest picture takes several chunks, and its rows straddle them. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 300", "30000, 2", "301, 211"})
    void anotherDecoderReadsBackEveryPixel(int width, int height) throws IOException {
        int[] pixels = new Random(width)
                .ints((long) width * height)
                .map(rgb -> rgb | 0xFF000000)
                .toArray();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        Png.write(image, out);

        BufferedImage read = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        assertThat(read.getRGB(0, 0, read.getWidth(), read.getHeight(), null, 0, width))
                .isEqualTo(pixels);
        // ImageIO checks no sums; the last chunk's is the same in every file.
        assertThat(HexFormat.of().formatHex(out.toByteArray())).endsWith("0000000049454e44ae426082");
    }
}
