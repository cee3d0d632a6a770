package io.github.unhinge.format;

import java.io.IOException;

final class DxfReader {
    private DxfReader() {}

    static boolean recognises(Source source) {
        return false;
    }

    static void read(Source source, Findings findings) throws IOException {
        findings.skip("file of this format");
    }
}
