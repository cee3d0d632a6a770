package io.github.unhinge.format.gltf;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.task.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The JSON of a glTF file and, in a GLB, the binary chunk that follows it. */
record GltfFile(GltfJson root, @Nullable ByteBuffer binary) {
    static final String VERSION_ONE = "this is glTF 1, which Unhinge does not read;"
            + " export it again as glTF 2, or convert it with gltf-pipeline";

    private static final int MAX_BYTES = 2_000_000_000;

    private static final int HEADER = 12;
    private static final int CHUNK_HEADER = 8;
    private static final int JSON = 0x4E4F534A;
    private static final int BIN = 0x004E4942;
    private static final int BATCH = 1 << 20;

    /** The version's high bytes tell a GLB from other files whose first word is "glTF". */
    static boolean isBinary(ModelInput source) {
        return source.startsWith("glTF") && (source.size() < HEADER || source.head()[7] == 0);
    }

    static GltfFile read(ModelInput source, Progress progress, ImportResult result) throws IOException {
        ByteBuffer bytes = bytesOf(source, progress);
        return isBinary(source)
                ? readChunks(bytes, result)
                : new GltfFile(GltfParser.parse(bytes.array(), bytes.arrayOffset(), bytes.limit(), ""), null);
    }

    static ByteBuffer bytesOf(ModelInput source, Progress progress) throws IOException {
        if (source.size() > MAX_BYTES) {
            throw new BadFileException("the file is larger than the limit of 2 GB for glTF");
        }
        byte[] bytes = new byte[(int) source.size()];
        int length = 0;
        try (InputStream in = source.open(progress)) {
            int read;
            do {
                read = in.readNBytes(bytes, length, Math.min(BATCH, bytes.length - length));
                length += read;
            } while (read > 0);
        }
        return ByteBuffer.wrap(bytes, 0, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Allocates a little-endian buffer for what an item of the file unpacks to. */
    static ByteBuffer allocate(long length, GltfJson item) throws BadFileException {
        if (length > MAX_BYTES) {
            throw item.error("this unpacks to more than the limit of 2 GB");
        }
        return ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The chunks' lengths are trusted over the header's total, which some writers get wrong. */
    private static GltfFile readChunks(ByteBuffer bytes, ImportResult result) throws IOException {
        int size = bytes.limit();
        int jsonStart = HEADER + CHUNK_HEADER;
        if (size < jsonStart) {
            throw new BadFileException("byte " + size, "the file is cut off inside the header of a GLB");
        }
        int version = bytes.getInt(4);
        if (version != 2) {
            throw version == 1
                    ? new BadFileException(VERSION_ONE)
                    : new BadFileException("byte 4", "this is GLB version " + version + "; Unhinge reads version 2");
        }
        if (bytes.getInt(HEADER + 4) != JSON) {
            throw new BadFileException("byte " + HEADER, "the first chunk of the GLB is not JSON");
        }
        long at = chunkEnd(bytes, HEADER);
        if (at > size) {
            throw new BadFileException("byte " + size, "the file is cut off inside its JSON");
        }
        GltfJson root = GltfParser.parse(bytes.array(), bytes.arrayOffset() + jsonStart, (int) at - jsonStart, "JSON ");
        for (at = afterPadding(bytes, at); at + CHUNK_HEADER <= size; at = chunkEnd(bytes, (int) at)) {
            if (bytes.getInt((int) at + 4) == BIN) {
                long end = chunkEnd(bytes, (int) at);
                if (end > size) {
                    result.fault("byte " + size, "the file is cut off inside its binary data");
                }
                int start = (int) at + CHUNK_HEADER;
                return new GltfFile(root, bytes.slice(start, (int) Math.min(end, size) - start));
            }
        }
        return new GltfFile(root, null);
    }

    /** Some writers pad the JSON to four bytes and leave the padding out of its length. */
    private static long afterPadding(ByteBuffer bytes, long at) {
        long aligned = (at + 3) & ~3L;
        return aligned + CHUNK_HEADER <= bytes.limit() && bytes.getInt((int) aligned + 4) == BIN ? aligned : at;
    }

    private static long chunkEnd(ByteBuffer bytes, int chunk) {
        return Integer.toUnsignedLong(bytes.getInt(chunk)) + chunk + CHUNK_HEADER;
    }
}
