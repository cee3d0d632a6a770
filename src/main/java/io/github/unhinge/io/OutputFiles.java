package io.github.unhinge.io;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.Objects;

/** Decides whether a file may be written. Every export and save asks here, before it does any work. */
public final class OutputFiles {
    /** The same limit as Linux has. */
    private static final int MAX_LINKS = 40;

    private OutputFiles() {}

    /**
     * Refuses an output that is read-only or has no writable folder, or that is the same file as one in {@code keep}.
     *
     * @param keep the inputs, and any other output of the same call
     * @throws IOException with a cause for {@link IoErrorText}
     */
    public static void check(Path output, Collection<Path> keep) throws IOException {
        Path target = target(output);
        for (Path kept : keep) {
            if (isSameFile(target, kept)) {
                throw new IOException(
                        "it would replace " + FileNames.text(kept) + ", which is in use; choose another name");
            }
        }
        if (Files.exists(target)) {
            if (!Files.isRegularFile(target)) {
                throw new IOException("this is not a regular file");
            }
            if (isReadOnly(target)) {
                throw new IOException("the file is read-only");
            }
        }
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            throw new IOException("not a directory");
        }
        folder.getFileSystem().provider().checkAccess(folder, AccessMode.WRITE);
    }

    /** The real path that a write replaces or creates: a symbolic link stays, and the file that it names is written. */
    public static Path target(Path output) throws IOException {
        Path path = output.toAbsolutePath();
        for (int links = 0; !Files.exists(path); links++) {
            if (!Files.isSymbolicLink(path)) {
                return Objects.requireNonNullElse(path.getParent(), path)
                        .toRealPath()
                        .resolve(path.getFileName());
            }
            if (links == MAX_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path.toRealPath();
    }

    /**
     * Whether two paths lead to one file, through hard or symbolic links or different spellings. Neither need exist.
     */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(target(one), target(other));
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    /** A rename needs no permission on the file itself, and root needs none at all, so the bits are looked at too. */
    private static boolean isReadOnly(Path file) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return !Files.isWritable(file)
                || (posix != null
                        && !PosixFilePermissions.toString(posix.readAttributes().permissions())
                                .contains("w"));
    }
}
