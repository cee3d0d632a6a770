package io.github.unhinge.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all, so that a failure leaves the one that was there. */
public final class AtomicFile {
    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** For what can be made again. It does not wait for the disk, so a power cut may leave the file empty. */
    public static void write(Path file, Content content) throws IOException {
        replace(file, content, false);
    }

    /** For the user's work. The new bytes are on the disk before they take the place of the old. */
    public static void writeDurably(Path file, Content content) throws IOException {
        replace(file, content, true);
    }

    private static void replace(Path file, Content content, boolean durably) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, "this is not a regular file");
        }
        // Through a link, the file that it points to is replaced, not the link.
        Path target = exists ? file.toRealPath() : file;
        Path draft = target.resolveSibling(
                ".unhinge-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            if (durably) {
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
            }
            if (exists) {
                copyPermissions(target, draft);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
        if (old != null) {
            try {
                Files.setPosixFilePermissions(to, old.readAttributes().permissions());
            } catch (FileSystemException noneOnThisDisk) {
                // FAT and some network disks give all their files the same, and refuse any other.
            }
        }
    }
}
