package io.github.unhinge.io;

import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;

/**
 * Handles file names in any script. In the POSIX locale, common in containers, Java encodes names as ASCII and garbles
 * other characters. A file URI keeps the raw bytes, so such names are converted through one, as UTF-8.
 */
public final class FileNames {
    /** The replacement character, which Java substitutes for a byte that its locale cannot decode. */
    public static final char GARBLED = '\uFFFD';

    private FileNames() {}

    /** Works as {@link Path#of} does, and throws its {@link InvalidPathException}, but in any locale. */
    public static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            if (text.indexOf(0) >= 0 || File.separatorChar != '/') {
                throw invalid;
            }
            Path path = Path.of(text.startsWith("/") ? "/" : "");
            for (String name : text.split("/", -1)) {
                String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(StandardCharsets.UTF_8));
                path = name.isEmpty()
                        ? path
                        : path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
            }
            return path;
        }
    }

    /** The path as text that is not garbled, to show or to store. */
    public static String text(Path path) {
        if (survivesAsText(path)) {
            return path.toString();
        }
        String rooted = Path.of("/").resolve(path).toUri().getPath();
        return path.isAbsolute() ? rooted : rooted.substring(1);
    }

    /** The file's name without its folder. */
    public static String name(Path path) {
        return text(Objects.requireNonNullElse(path.getFileName(), path));
    }

    /** The last name of a path that any system may have written, with either kind of slash. */
    public static String nameIn(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** Whether a file's name ends with a dot and this lower-case extension, in any case. */
    public static boolean hasExtension(Path file, String extension) {
        return name(file).toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    /** Whether {@link Path#toString}, and so {@link File}, can name this file. */
    public static boolean survivesAsText(Path path) {
        return path.toString().indexOf(GARBLED) < 0;
    }
}
