package io.github.unhinge.format.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.mesh.Rgb;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitmapReaderTest {
    @TempDir
    Path folder;

    /** Black, 60 × 40, with its first rows and columns white. */
    private static byte[] encoded(String format) throws IOException {
        BufferedImage image = new BufferedImage(60, 40, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 256; i++) {
            image.setRGB(i % 16, i / 16, 0xFFFFFF);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    /** The corner is where EXIF says that the first row and column are to be shown. */
    @ParameterizedTest
    @CsvSource({
        "1,60,40,2,2",
        "2,60,40,57,2",
        "3,60,40,57,37",
        "4,60,40,2,37",
        "5,40,60,2,2",
        "6,40,60,37,2",
        "7,40,60,37,57",
        "8,40,60,2,57"
    })
    void aPhotoIsTurnedAsItsOrientationSays(int orientation, int width, int height, int x, int y) throws Exception {
        byte[] jpeg = encoded("jpg");
        byte[] exif = HexFormat.of()
                .parseHex("FFE10022457869660000" + "4D4D002A00000008" + "0001"
                        + "011200030000000100%02X0000".formatted(orientation) + "00000000");
        Path file = Files.write(
                folder.resolve("photo.jpg"),
                ByteBuffer.allocate(jpeg.length + exif.length)
                        .put(jpeg, 0, 20)
                        .put(exif)
                        .put(jpeg, 20, jpeg.length - 20)
                        .array());
        Bitmap bitmap = BitmapReader.read(file);
        assertThat(bitmap.size()).isEqualTo(new Viewport(width, height));
        assertThat(Rgb.luma(bitmap.levels().get(0).getRGB(x, y))).isGreaterThan(200);
        assertThat(Rgb.luma(bitmap.levels().get(0).getRGB(width - 1 - x, y))).isLessThan(50);
    }

    private void assertRefused(byte[] bytes, String cause) throws IOException {
        Path file = Files.write(folder.resolve("bad.png"), bytes);
        assertThatThrownBy(() -> BitmapReader.read(file))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("bad.png", cause);
    }

    @Test
    void aPictureThatIsCutOffTooLargeOrNoneIsRefusedWithItsCause() throws IOException {
        byte[] jpeg = encoded("jpg");
        byte[] png = encoded("png");
        assertRefused(Arrays.copyOf(jpeg, jpeg.length - 30), "damaged");
        assertRefused(Arrays.copyOf(png, png.length / 2), "damaged");
        assertRefused(ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 40_000).array(), "limit is 128 million");
        assertRefused(new byte[100], "not a JPEG");
    }
}
