package io.github.unhinge.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a model came from: a file, the bundled samples, or neither.
 *
 * @param file absolute, and with no link among its folders
 */
public record Origin(@Nullable Path file, @Nullable Sample sample) {
    static final Origin NONE = new Origin(null, null);

    static Origin of(Path file) {
        return new Origin(inRealFolder(file), null);
    }

    /** Only between such paths does {@code ..} lead where it seems to. */
    static Path inRealFolder(Path file) {
        Path absolute = file.toAbsolutePath();
        Path folder = absolute.getParent();
        try {
            return folder == null ? absolute : folder.toRealPath().resolve(absolute.getFileName());
        } catch (IOException noFolder) {
            return absolute.normalize();
        }
    }

    /** Whether the model came through a pipe or from a device, where it cannot be found again. */
    boolean isStream() {
        return file != null && Files.exists(file) && !Files.isRegularFile(file);
    }

    /** What tells this model from every other, if anything does. */
    Optional<String> identity() {
        if (sample != null) {
            return Optional.of("sample:" + sample.file());
        }
        return file == null || isStream()
                ? Optional.empty()
                : Optional.of(file.toUri().toString());
    }
}
