package io.github.unhinge.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The files that earlier releases wrote, and the records of what they answered. */
public final class Releases {
    private Releases() {}

    /** A release's folder, with forward slashes on every system. */
    public static String fixtures(int release) {
        return "src/test/resources/io/github/unhinge/release" + release;
    }

    /** Opening may tidy the settings folder, so tests work on a copy. */
    public static void copyFixtures(int release, Path into) throws IOException {
        Path fixtures = Path.of(fixtures(release));
        try (Stream<Path> files = Files.walk(fixtures)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, into.resolve(fixtures.relativize(file)));
            }
        }
    }
}
