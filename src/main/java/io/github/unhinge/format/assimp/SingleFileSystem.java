package io.github.unhinge.format.assimp;

import java.nio.ByteBuffer;
import org.lwjgl.assimp.AIFile;
import org.lwjgl.assimp.AIFileIO;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** A file system for Assimp that holds one file. Its native memory lasts as long as the process. */
final class SingleFileSystem {
    private SingleFileSystem() {}

    static AIFileIO of(String name, byte[] bytes) {
        ByteBuffer content = MemoryUtil.memAlloc(bytes.length + 1).put(bytes).flip();
        return AIFileIO.calloc()
                .OpenProc((system, path, mode) -> MemoryUtil.memUTF8(path).equals(name)
                                && !MemoryUtil.memUTF8(mode).contains("w")
                        ? open(content.duplicate()).address()
                        : MemoryUtil.NULL)
                .CloseProc((system, file) -> {});
    }

    private static AIFile open(ByteBuffer content) {
        return AIFile.calloc()
                .ReadProc((file, into, size, count) -> {
                    long items = size == 0 ? 0 : Math.min(count, content.remaining() / size);
                    MemoryUtil.memCopy(MemoryUtil.memAddress(content), into, items * size);
                    content.position(content.position() + (int) (items * size));
                    return items;
                })
                .SeekProc((file, offset, origin) -> {
                    long position = offset
                            + (origin == Assimp.aiOrigin_SET
                                    ? 0
                                    : origin == Assimp.aiOrigin_CUR ? content.position() : content.limit());
                    if (position < 0 || position > content.limit()) {
                        return Assimp.aiReturn_FAILURE;
                    }
                    content.position((int) position);
                    return Assimp.aiReturn_SUCCESS;
                })
                .TellProc(file -> content.position())
                .FileSizeProc(file -> content.limit());
    }
}
