package io.github.unhinge.packaging;

import com.formdev.flatlaf.util.SystemInfo;
import io.github.unhinge.ui.action.Icons;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Writes the application's icon in the form that this system wants. All three hold one PNG of 256 pixels. */
final class AppIcon {
    private static final int SIDE = 256;

    private AppIcon() {}

    static Path write(Path folder) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(Icons.application(SIDE).get(0), "png", out);
        byte[] png = out.toByteArray();
        if (SystemInfo.isWindows) {
            // One entry of 32 bits a pixel, whose width and height of 0 mean 256.
            ByteBuffer ico = ByteBuffer.allocate(22 + png.length).order(ByteOrder.LITTLE_ENDIAN);
            ico.putShort(2, (short) 1)
                    .putShort(4, (short) 1)
                    .putShort(10, (short) 1)
                    .putShort(12, (short) 32)
                    .putInt(14, png.length)
                    .putInt(18, 22)
                    .put(22, png);
            return Files.write(folder.resolve("unhinge.ico"), ico.array());
        }
        if (SystemInfo.isMacOS) {
            ByteBuffer icns = ByteBuffer.allocate(16 + png.length);
            icns.put("icns".getBytes(StandardCharsets.US_ASCII))
                    .putInt(icns.capacity())
                    .put("ic08".getBytes(StandardCharsets.US_ASCII))
                    .putInt(8 + png.length)
                    .put(png);
            return Files.write(folder.resolve("unhinge.icns"), icns.array());
        }
        return Files.write(folder.resolve("unhinge.png"), png);
    }
}
