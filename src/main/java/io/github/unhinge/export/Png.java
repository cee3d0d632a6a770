package io.github.unhinge.export;

import io.github.unhinge.task.Strips;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Encodes an image of {@code TYPE_INT_RGB} as PNG. ImageIO takes longer to start than a heavy model takes to draw. */
public final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    /** Eight bits a sample, RGB, deflated, filtered row by row, not interlaced. */
    private static final byte[] KIND = {8, 2, 0, 0, 0};

    private static final int LEVEL = 3;
    private static final int LONGEST_CHUNK = 1 << 16;

    private static final Strips UNPACKING = new Strips();

    private Png() {}

    public static void write(BufferedImage image, OutputStream out) throws IOException {
        byte[] header = ByteBuffer.allocate(13)
                .putInt(image.getWidth())
                .putInt(image.getHeight())
                .put(KIND)
                .array();
        out.write(SIGNATURE);
        writeChunk("IHDR", header, header.length, out);
        Deflater deflater = new Deflater(LEVEL);
        try {
            writeRows(image, deflater, out);
        } finally {
            deflater.end();
        }
        writeChunk("IEND", header, 0, out);
    }

    private static void writeRows(BufferedImage image, Deflater deflater, OutputStream out) throws IOException {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        // A row starts with its filter, which stays 0: lines on a flat ground pack best unfiltered.
        byte[] row = new byte[1 + 3 * image.getWidth()];
        byte[] packed = new byte[LONGEST_CHUNK];
        int filled = 0;
        for (int y = 0; !deflater.finished(); ) {
            if (deflater.needsInput() && y < image.getHeight()) {
                unpack(pixels, y++ * image.getWidth(), row);
                deflater.setInput(row);
            }
            if (y == image.getHeight()) {
                deflater.finish();
            }
            filled += deflater.deflate(packed, filled, packed.length - filled);
            if (filled == packed.length || deflater.finished()) {
                writeChunk("IDAT", packed, filled, out);
                filled = 0;
            }
        }
    }

    private static void unpack(int[] pixels, int first, byte[] row) {
        UNPACKING.over(row.length / 3, (from, to) -> {
            for (int x = from; x < to; x++) {
                int pixel = pixels[first + x];
                row[3 * x + 1] = (byte) (pixel >> 16);
                row[3 * x + 2] = (byte) (pixel >> 8);
                row[3 * x + 3] = (byte) pixel;
            }
        });
    }

    private static void writeChunk(String name, byte[] data, int length, OutputStream out) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(length + 12)
                .putInt(length)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .put(data, 0, length);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, length + 4);
        out.write(chunk.putInt((int) check.getValue()).array());
    }
}
