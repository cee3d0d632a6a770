package io.github.unhinge.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Replaces a file atomically. The new bytes go to a temporary file beside it, which takes its place on {@link #commit};
 * closing without a commit leaves the old file as it was.
 */
public final class AtomicFile implements Closeable {
    /** The pauses between attempts at the rename, which add up to less than a second. */
    private static final List<Integer> RETRY_MILLIS = List.of(10, 20, 50, 100, 200, 400);

    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    interface Rename {
        void attempt() throws IOException;
    }

    private final Path target;
    private final TemporaryFile temporary;

    private AtomicFile(Path target) throws IOException {
        this.target = target;
        this.temporary = TemporaryFile.beside(target);
    }

    /**
     * Writes a file that can be regenerated. It does not wait for the disk, so a power cut may leave the file empty.
     */
    public static void write(Path file, Content content) throws IOException {
        try (AtomicFile replacement = prepare(file, content, false)) {
            replacement.commit();
        }
    }

    /** Writes the user's work. The new bytes are on the disk before they take the place of the old. */
    public static void writeDurably(Path file, Content content) throws IOException {
        try (AtomicFile replacement = prepare(file, content)) {
            replacement.commit();
        }
    }

    /** Does all of {@link #writeDurably} but the commit, for a caller that must complete another step first. */
    public static AtomicFile prepare(Path file, Content content) throws IOException {
        return prepare(file, content, true);
    }

    private static AtomicFile prepare(Path file, Content content, boolean durably) throws IOException {
        OutputFiles.check(file, List.of());
        AtomicFile replacement = new AtomicFile(OutputFiles.target(file));
        try {
            replacement.copyPermissions();
            replacement.temporary.write(content, durably);
            return replacement;
        } catch (IOException | RuntimeException | Error failure) {
            replacement.close();
            throw failure;
        }
    }

    public void commit() throws IOException {
        retry(
                () -> Files.move(temporary.path(), target, StandardCopyOption.ATOMIC_MOVE),
                millis -> LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis)));
    }

    @Override
    public void close() throws IOException {
        temporary.close();
    }

    /** Windows refuses to replace a file while a virus scanner, an indexer or a viewer has it open, often briefly. */
    static void retry(Rename rename, IntConsumer pause) throws IOException {
        for (int millis : RETRY_MILLIS) {
            try {
                rename.attempt();
                return;
            } catch (NoSuchFileException | AtomicMoveNotSupportedException lasting) {
                throw lasting;
            } catch (FileSystemException perhapsInUse) {
                pause.accept(millis);
            }
        }
        try {
            rename.attempt();
        } catch (AccessDeniedException denied) {
            // The permissions were checked before the file was written, so they are not the likely cause.
            throw new IOException("another program has it open, or it is protected", denied);
        }
    }

    private void copyPermissions() throws IOException {
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
            try {
                Files.setPosixFilePermissions(
                        temporary.path(), old.readAttributes().permissions());
            } catch (FileSystemException unsupported) {
                // FAT and some network disks give all their files the same permissions, and refuse any other.
            }
        }
    }
}
