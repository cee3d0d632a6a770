package io.github.unhinge.format.zip;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.io.FileNames;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A path that goes on through an archive as if it were a folder, such as {@code parts.zip/lid/lid.stl}. */
public record ArchivePath(Path archive, String entry) {
    /** Empty unless one of the path's ancestors is a regular file. */
    public static Optional<ArchivePath> of(Path path) {
        Path above = path.getParent();
        while (above != null && !Files.exists(above)) {
            above = above.getParent();
        }
        return Optional.ofNullable(above)
                .filter(Files::isRegularFile)
                .map(archive -> new ArchivePath(
                        archive, FileNames.text(archive.relativize(path)).replace(File.separatorChar, '/')));
    }

    /** The file on disk that a path names, or the archive that contains it. */
    public static Path fileOf(Path path) {
        return of(path).map(ArchivePath::archive).orElse(path);
    }

    /** Opens a file, or an entry of an archive. */
    public static InputStream open(Path path) throws IOException {
        ArchivePath inside = of(path).orElse(null);
        if (inside == null) {
            return Files.newInputStream(path);
        }
        ZipArchive zip = new ZipArchive(inside.archive);
        try {
            return new FilterInputStream(zip.open(
                    zip.find(inside.entry).orElseThrow(() -> new BadFileException("the archive has no such file")))) {
                @Override
                public void close() throws IOException {
                    zip.close();
                }
            };
        } catch (IOException failure) {
            zip.close();
            throw failure;
        }
    }
}
