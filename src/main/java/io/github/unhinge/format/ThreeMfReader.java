package io.github.unhinge.format;

import java.io.IOException;

final class ThreeMfReader {
    private ThreeMfReader() {}

    static boolean recognises(Source source) {
        return false;
    }

    static void read(Source source, Findings findings) throws IOException {
        findings.skip("file of this format");
    }
}
