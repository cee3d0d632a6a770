package io.github.unhinge.export;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.text.Keywords;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of file that can be exported. Each one's keyword is its extension. */
public enum FileType {
    PNG,
    SVG,
    PDF,
    DXF,
    GIF;

    /** The type that a file's extension names, in any case. */
    public static Optional<FileType> of(Path file) {
        return Stream.of(values())
                .filter(type -> FileNames.hasExtension(file, Keywords.of(type)))
                .findFirst();
    }

    /** Whether it holds vector lines on paper, and not pixels. */
    public boolean isDrawing() {
        return this == SVG || this == PDF;
    }
}
