package io.github.unhinge.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What tells, without reading a file, that it has changed.
 *
 * @param fileKey tells a file that was renamed into place from the one that it replaced
 */
public record FileStamp(long size, FileTime time, @Nullable Object fileKey) {
    /** Empty if there is no such file. */
    public static Optional<FileStamp> of(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new FileStamp(now.size(), now.lastModifiedTime(), now.fileKey()));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
