package io.github.unhinge.format;

import io.github.unhinge.model.IntList;
import io.github.unhinge.model.Patch;
import java.io.IOException;
import java.io.InputStream;

/** Some triangles of a binary STL, decoded and welded among themselves. */
final class StlBlock implements Runnable {
    static final int TRIANGLE = 50;
    static final int NORMAL = 12;
    static final int CORNERS = 36;

    private final byte[] bytes;
    private final Patch patch;
    private final int[] numbers = new int[CORNERS / Float.BYTES];

    /** Where in the block the first coordinate that is not finite is, for each triangle that has one. */
    private final IntList damage = new IntList();

    private long offset;
    private int length;

    StlBlock(int triangles) {
        bytes = new byte[triangles * TRIANGLE];
        patch = new Patch(triangles);
    }

    /** Reads on from one byte of the file toward another; false if they are the same. */
    boolean load(InputStream in, long from, long end) throws IOException {
        offset = from;
        length = (int) Math.min(bytes.length, end - from);
        if (in.readNBytes(bytes, 0, length) < length) {
            throw new Refusal("byte " + from, "the file became shorter while it was read");
        }
        return length > 0;
    }

    @Override
    public void run() {
        patch.clear();
        damage.clear();
        for (int at = NORMAL; at < length; at += TRIANGLE) {
            addTriangle(at);
        }
    }

    /** Whether it holds nothing but zeros. */
    boolean isBlank() {
        for (int at = 0; at < length; at++) {
            if (bytes[at] != 0) {
                return false;
            }
        }
        return true;
    }

    int triangles() {
        return length / TRIANGLE;
    }

    void addTo(Findings findings) {
        for (int i = 0; i < damage.size(); i++) {
            int at = damage.get(i);
            findings.fault("byte " + (offset + at), BadNumber.coordinate(String.valueOf(number(at)), number(at)));
            findings.lose(1, "face");
        }
        findings.mesh().add(patch);
    }

    private void addTriangle(int first) {
        int all = 0;
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = bits(first + Float.BYTES * i);
            // Only an exponent of all ones carries into the sign.
            all |= (numbers[i] & Integer.MAX_VALUE) + (1 << 23);
        }
        if (all < 0) {
            int at = first;
            while (Float.isFinite(number(at))) {
                at += Float.BYTES;
            }
            damage.add(at);
            return;
        }
        for (int i = 0; i < numbers.length; i += 3) {
            patch.corner(numbers[i], numbers[i + 1], numbers[i + 2]);
        }
    }

    private float number(int at) {
        return Float.intBitsToFloat(bits(at));
    }

    /** A ByteBuffer would do, but is many times slower until it is compiled, which takes much of a load. */
    private int bits(int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF) << 16 | bytes[at + 3] << 24;
    }
}
