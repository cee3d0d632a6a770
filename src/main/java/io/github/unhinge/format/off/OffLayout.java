package io.github.unhinge.format.off;

import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.scan.TextScanner;
import java.io.IOException;

/**
 * Detects an OFF file in which line breaks do not separate the vertices. The format allows that, but nearly every file
 * has one vertex a line, and many of those add colours that their keyword does not declare.
 */
final class OffLayout {
    private OffLayout() {}

    /**
     * Whether the first vertex does not fill exactly one line, and yet the file holds exactly as many numbers as it
     * declares.
     */
    static boolean isFreeForm(ModelInput source) throws IOException {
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
        // The face's colour runs to the end of the line.
        text.rest();
        return true;
    }
}
