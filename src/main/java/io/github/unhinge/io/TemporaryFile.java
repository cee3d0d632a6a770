package io.github.unhinge.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * A hidden file that is removed when it is closed or the program shuts down. Its writer locks it, and the system
 * releases the lock even after a kill. An unlocked one is therefore a leftover, which the next writer in its folder
 * removes.
 */
final class TemporaryFile implements Closeable {
    private static final Pattern NAME = Pattern.compile("\\.unhinge-[0-9a-f]{1,16}(-[0-9a-f]{1,16})?\\.tmp");

    /** Marks this process's files, which it must not probe: on POSIX, closing any channel to a file drops its lock. */
    private static final String OWN_PREFIX = ".unhinge-" + randomHex() + "-";

    /** The lock is on a byte beyond any file's end, since on Windows it would otherwise keep readers out. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private final Path path;
    private final FileChannel channel;
    private final Thread shutdownHook;

    private TemporaryFile(Path path) throws IOException {
        this.path = path;
        // The hook waits for the creation, so that a signal cannot fall between the two.
        synchronized (this) {
            shutdownHook = new Thread(this::delete, "remove temporary file");
            try {
                Runtime.getRuntime().addShutdownHook(shutdownHook);
            } catch (IllegalStateException shuttingDown) {
                throw new IOException("the program is ending", shuttingDown);
            }
            try {
                channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            } catch (IOException failure) {
                removeShutdownHook();
                throw failure;
            }
        }
    }

    /** Creates one in a file's folder, after removing the leftovers there. */
    static TemporaryFile beside(Path file) throws IOException {
        removeLeftovers(file.resolveSibling("."));
        while (true) {
            TemporaryFile created = new TemporaryFile(file.resolveSibling(OWN_PREFIX + randomHex() + ".tmp"));
            if (created.lock()) {
                return created;
            }
            created.close();
        }
    }

    Path path() {
        return path;
    }

    /** Writes the content. Interrupting the thread ends the write with a {@link CancellationException}. */
    void write(AtomicFile.Content content, boolean durably) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel)) {
            @Override
            public void close() throws IOException {
                // The channel stays open, since it holds the lock.
                flush();
            }
        }) {
            content.writeTo(out);
        } catch (IOException failure) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            throw failure;
        }
        if (durably) {
            channel.force(true);
        }
    }

    @Override
    public void close() throws IOException {
        delete();
        removeShutdownHook();
        channel.close();
    }

    /** Returns false if another process took the file for a leftover in the moment before it was locked. */
    private boolean lock() {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null && Files.exists(path);
        } catch (IOException noLocksOnThisDisk) {
            return true;
        }
    }

    private synchronized void delete() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException failure) {
            // It is a leftover now, which the next write in this folder removes.
        }
    }

    private void removeShutdownHook() {
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running.
        }
    }

    private static void removeLeftovers(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                if (NAME.matcher(name).matches()
                        && !name.startsWith(OWN_PREFIX)
                        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                    removeIfUnlocked(file);
                }
            }
        } catch (IOException | DirectoryIteratorException unlistable) {
            // A folder that cannot be listed may still be written to.
        }
    }

    private static void removeIfUnlocked(Path file) {
        try (FileChannel probe = FileChannel.open(file)) {
            if (probe.tryLock(LOCKED_BYTE, 1, true) != null) {
                Files.delete(file);
            }
        } catch (IOException | OverlappingFileLockException notOursToRemove) {
            // It is another user's, its disk has no locks, or another thread is removing it.
        }
    }

    private static String randomHex() {
        return Long.toHexString(ThreadLocalRandom.current().nextLong());
    }
}
