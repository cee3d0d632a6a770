package io.github.unhinge.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Real files, where the property {@code unhinge.corpus} names their folder. Without it, a test that needs one is skipped. */
public final class Corpus {
    private Corpus() {}

    public static Path file(String name) {
        String folder = System.getProperty("unhinge.corpus", "");
        Assumptions.assumeFalse(folder.isEmpty(), "no corpus: -Dunhinge.corpus=FOLDER names one");
        return Path.of(folder, name);
    }
}
