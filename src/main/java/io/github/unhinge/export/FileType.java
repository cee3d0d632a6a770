package io.github.unhinge.export;

import io.github.unhinge.text.Keywords;
import java.nio.file.Path;
import java.util.Locale;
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
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(type -> name.endsWith("." + Keywords.of(type)))
                .findFirst();
    }

    /** Whether it holds vector lines on paper, and not pixels. */
    public boolean isDrawing() {
        return this == SVG || this == PDF;
    }
}
