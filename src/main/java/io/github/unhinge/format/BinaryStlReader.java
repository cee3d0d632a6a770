package io.github.unhinge.format;

import static io.github.unhinge.format.StlBlock.CORNERS;
import static io.github.unhinge.format.StlBlock.NORMAL;
import static io.github.unhinge.format.StlBlock.TRIANGLE;

import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Binary STL: an 80-byte header, a count, and 50 bytes a triangle. The file's length is trusted over the count. */
final class BinaryStlReader {
    private static final int COUNT_AT = 80;
    private static final int HEADER = 84;
    private static final int TRIANGLES_PER_BLOCK = 4096;
    private static final int FIRST_TRUSTED = 1024 * TRIANGLES_PER_BLOCK;
    private static final int TRUSTED_TIMES = 64;
    private static final int STEPS_IN_TRUSTED = 16;

    private BinaryStlReader() {}

    /** The header is no guide, since many a binary file's begins with "solid". */
    static boolean recognises(Source source) {
        return hasMatchingCount(source) || (!source.isText() && hasLikelyCoordinates(source));
    }

    /** No other kind of file has its length at this place, but by a rare chance. */
    static boolean hasMatchingCount(Source source) {
        return source.size() > HEADER && declared(source) > 0 && declared(source) == stored(source);
    }

    /** Whether the first triangles' numbers are of sizes that models have; most random bits are not. */
    private static boolean hasLikelyCoordinates(Source source) {
        ByteBuffer head = ByteBuffer.wrap(source.head()).order(ByteOrder.LITTLE_ENDIAN);
        int likely = 0;
        int unlikely = 0;
        for (int at = HEADER; at + TRIANGLE <= head.limit(); at += TRIANGLE) {
            for (int i = NORMAL; i < NORMAL + CORNERS; i += Float.BYTES) {
                float size = Math.abs(head.getFloat(at + i));
                if (size > 1e-20 && size < 1e12) {
                    likely++;
                } else if (size != 0) {
                    unlikely++;
                }
            }
        }
        return likely > 9 * unlikely;
    }

    static void read(Source source, ImportResult findings) throws IOException {
        if (source.size() < HEADER) {
            throw new Refusal("byte " + source.size(), "the file is cut off inside the 84-byte header of a binary STL");
        }
        if (stored(source) > 0 && !recognises(source)) {
            throw new Refusal("byte " + HEADER, "the data is not the triangles of a binary STL");
        }
        long count = trianglesToRead(source, findings);

        try (CountingStream in = source.open()) {
            in.skipNBytes(HEADER);
            ReadAhead<StlBlock> blocks = new ReadAhead<>(
                    () -> new StlBlock((int) Math.min(TRIANGLES_PER_BLOCK, count)),
                    block -> block.load(in, in.count(), HEADER + count * TRIANGLE));
            addBlocks(blocks, count, findings);
        }
        if (count < declared(source) && isCutOff(source)) {
            findings.fault(
                    "byte " + source.size(),
                    "the file is cut off after " + NumberText.count(count) + " of its "
                            + NumberText.count(declared(source), "triangle"));
            findings.lose(declared(source) - count, "face");
        }
    }

    /** A sparse file is as long as it likes at no cost, so its length alone reserves only so much memory. */
    private static void addBlocks(ReadAhead<StlBlock> blocks, long count, ImportResult findings) throws IOException {
        long done = 0;
        long reserved = 0;
        for (StlBlock block; (block = blocks.next()) != null; done += block.triangles()) {
            if (block.triangles() == TRIANGLES_PER_BLOCK && block.isBlank()) {
                findings.fault(
                        "byte " + (HEADER + done * TRIANGLE),
                        "there are only zeros here, as in an unfinished download");
                findings.lose(count - done, "face");
                return;
            }
            if (done == reserved) {
                // Growing a large mesh is slow, so the steps before the last are small.
                long trusted = Math.max(FIRST_TRUSTED, TRUSTED_TIMES * done);
                reserved = count <= trusted ? count : trusted / STEPS_IN_TRUSTED;
                findings.mesh().expectTriangles((int) Math.min(Integer.MAX_VALUE, reserved - done));
            }
            block.addTo(findings);
        }
    }

    private static long trianglesToRead(Source source, ImportResult findings) throws IOException {
        long declared = declared(source);
        long stored = stored(source);
        if (declared == 0 || declared == stored || isCutOff(source)) {
            return stored;
        }
        if (declared < stored && (!hasWholeTriangles(source) || isPadding(source, HEADER + declared * TRIANGLE))) {
            return declared;
        }
        // Too few may be a file that is cut off between two triangles.
        if (stored < declared) {
            findings.fault(
                    "byte " + COUNT_AT,
                    "the header counts " + NumberText.count(declared, "triangle") + " but the file holds "
                            + NumberText.count(stored) + ", which are shown");
        }
        return stored;
    }

    private static boolean hasWholeTriangles(Source source) {
        return (source.size() - HEADER) % TRIANGLE == 0;
    }

    private static boolean isCutOff(Source source) {
        return declared(source) > stored(source) && !hasWholeTriangles(source);
    }

    /** Whether what follows the counted triangles is one byte repeated, not another triangle. */
    private static boolean isPadding(Source source, long from) throws IOException {
        try (InputStream in = source.open()) {
            in.skipNBytes(from);
            byte[] next = in.readNBytes(TRIANGLE);
            for (byte b : next) {
                if (b != next[0]) {
                    return false;
                }
            }
            return true;
        }
    }

    private static long declared(Source source) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(source.head()).order(ByteOrder.LITTLE_ENDIAN).getInt(COUNT_AT));
    }

    private static long stored(Source source) {
        return (source.size() - HEADER) / TRIANGLE;
    }
}
