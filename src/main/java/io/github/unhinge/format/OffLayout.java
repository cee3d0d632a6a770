package io.github.unhinge.format;

import java.io.IOException;

/**
 * Tells how an OFF file is laid out. The format lets vertices flow over lines freely. Nearly every file has one a
 * line, though, and many of those have colours that their keyword does not admit to.
 */
final class OffLayout {
    private OffLayout() {}

    /** Whether the first vertex is not a line, and yet the numbers are exactly those that the header declares. */
    static boolean flows(Source source) throws IOException {
        try (TextScanner text = new TextScanner(source.open(), true)) {
            OffHeader header = OffHeader.read(text);
            int width = header.coordinates() + header.extras();
            if (header.vertices() == 0 || header.vertices() > source.size() || !text.nextWordOnAnyLine()) {
                return false;
            }
            long seen = 1;
            while (seen <= width && text.nextWord()) {
                seen++;
            }
            if (seen == width) {
                return false;
            }
            for (; seen < header.vertices() * width; seen++) {
                if (!text.nextWordOnAnyLine()) {
                    return false;
                }
            }
            for (long face = 0; face < header.faces(); face++) {
                if (!skipFace(text, header.vertices())) {
                    return false;
                }
            }
            return !text.nextWordOnAnyLine();
        }
    }

    private static boolean skipFace(TextScanner text, long vertices) throws IOException {
        if (!text.nextWordOnAnyLine() || text.integer() < 1) {
            return false;
        }
        for (long left = text.integer(); left > 0; left--) {
            if (!text.nextWordOnAnyLine() || text.integer() < 0 || text.integer() >= vertices) {
                return false;
            }
        }
        while (text.nextWord()) {
            // The colour, which ends with the line.
        }
        return true;
    }
}
