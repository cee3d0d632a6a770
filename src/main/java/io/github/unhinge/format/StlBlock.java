package io.github.unhinge.format;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.TriangleBatch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** Some triangles of a binary STL, decoded and welded among themselves. */
final class StlBlock implements Runnable {
    static final int TRIANGLE = 50;
    static final int NORMAL = 12;
    static final int CORNERS = 36;
    private static final int FLOATS = CORNERS / Float.BYTES;

    private final byte[] bytes;
    private final IntBuffer words;
    private final int[] floats;
    private final TriangleBatch patch;

    /** For each triangle that has a coordinate that is not finite: where in the block the first is, and its bits. */
    private final IntList damage = new IntList();

    private long offset;
    private int length;
    private boolean blank;

    StlBlock(int triangles) {
        bytes = new byte[triangles * TRIANGLE];
        words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        floats = new int[triangles * FLOATS];
        patch = new TriangleBatch(triangles);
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
        blank = hasOnlyZeros();
        damage.clear();
        pack();
        words.get(0, floats, 0, triangles() * FLOATS);
        if (!patch.fill(floats, triangles())) {
            patch.fill(floats, dropDamaged());
        }
    }

    /** Whether it holds nothing but zeros. */
    boolean isBlank() {
        return blank;
    }

    int triangles() {
        return length / TRIANGLE;
    }

    void addTo(ImportResult findings) {
        for (int i = 0; i < damage.size(); i += 2) {
            float number = Float.intBitsToFloat(damage.get(i + 1));
            findings.fault("byte " + (offset + damage.get(i)), BadNumber.coordinate(String.valueOf(number), number));
            findings.lose(1, "face");
        }
        findings.mesh().add(patch);
    }

    private boolean hasOnlyZeros() {
        int at = 0;
        while (at < length && bytes[at] == 0) {
            at++;
        }
        return at == length;
    }

    /** Closes the corners up, so that one copy decodes them all. */
    private void pack() {
        for (int triangle = 0; triangle < triangles(); triangle++) {
            System.arraycopy(bytes, triangle * TRIANGLE + NORMAL, bytes, triangle * CORNERS, CORNERS);
        }
    }

    /** Returns how many triangles are left. */
    private int dropDamaged() {
        int kept = 0;
        for (int triangle = 0; triangle < triangles(); triangle++) {
            int first = triangle * FLOATS;
            int sound = 0;
            while (sound < FLOATS && Float.isFinite(Float.intBitsToFloat(floats[first + sound]))) {
                sound++;
            }
            if (sound == FLOATS) {
                System.arraycopy(floats, first, floats, FLOATS * kept++, FLOATS);
            } else {
                damage.add(triangle * TRIANGLE + NORMAL + sound * Float.BYTES);
                damage.add(floats[first + sound]);
            }
        }
        return kept;
    }
}
