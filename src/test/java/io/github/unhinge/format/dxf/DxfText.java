package io.github.unhinge.format.dxf;

import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import java.nio.charset.StandardCharsets;

/** Writes DXF for tests. Codes and values are given as words, and each word becomes a line. */
final class DxfText {
    static final String LINE = "0 LINE 10 0 20 0 30 0 11 1 21 0 31 0 ";

    private DxfText() {}

    static String section(String name, String groups) {
        return "0 SECTION 2 " + name + " " + groups + " 0 ENDSEC ";
    }

    static String block(String name, String groups) {
        return "0 BLOCK 2 " + name + " " + groups + " 0 ENDBLK ";
    }

    static String lines(String words) {
        return words.strip().replaceAll("\\s+", "\n") + "\n";
    }

    static String drawing(String blocks, String entities) {
        return lines(section("BLOCKS", blocks) + section("ENTITIES", entities) + "0 EOF");
    }

    static Model open(String text) throws ModelException {
        return ModelFile.read("a.dxf", text.getBytes(StandardCharsets.UTF_8));
    }

    /** The first entity starts on line 11. */
    static Model read(String entities) throws ModelException {
        return open(drawing("", entities));
    }
}
