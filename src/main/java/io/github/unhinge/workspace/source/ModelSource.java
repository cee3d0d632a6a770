package io.github.unhinge.workspace.source;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a model came from: a file, the bundled samples, or neither.
 *
 * @param file absolute, and with no link among its folders, so that a relative path to it can be worked out
 */
public record ModelSource(@Nullable Path file, @Nullable Sample sample) {
    public static final ModelSource NONE = new ModelSource(null, null);

    public static ModelSource of(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return new ModelSource(absolute.resolveSibling(".").toRealPath().resolve(absolute.getFileName()), null);
        } catch (IOException noFolder) {
            return new ModelSource(absolute.normalize(), null);
        }
    }

    /** A text that tells this model from every other. The names of stored folders derive from it, so it must not change. */
    public String identity() {
        if (sample != null) {
            return "sample:" + sample.file();
        }
        return file == null ? "none" : file.toUri().toString();
    }
}
