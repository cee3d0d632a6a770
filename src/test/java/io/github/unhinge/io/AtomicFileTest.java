package io.github.unhinge.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw----"})
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissions(String permissions) throws IOException {
        Path file = Files.writeString(folder.resolve("part.unhinge"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));

        AtomicFile.writeDurably(file, out -> out.write('n'));

        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo(permissions);
    }

    @Test
    void aRenameIsTriedAgainWhileAnotherProgramHasTheFileOpen() throws IOException {
        List<Integer> pauses = new ArrayList<>();

        AtomicFile.retry(
                () -> {
                    if (pauses.size() < 3) {
                        throw new AccessDeniedException("part.unhinge");
                    }
                },
                pauses::add);

        assertThat(pauses).hasSize(3);
    }

    @Test
    void aFileThatStaysOpenIsGivenUpWithinASecondWithTheCause() {
        List<Integer> pauses = new ArrayList<>();

        assertThatIOException()
                .isThrownBy(() -> AtomicFile.retry(
                        () -> {
                            throw new AccessDeniedException("part.unhinge");
                        },
                        pauses::add))
                .withMessageContaining("another program has it open");

        assertThat(pauses.stream().mapToInt(millis -> millis).sum()).isBetween(100, 1000);
    }

    @Test
    void aFailureLeavesTheOldFileAndNoTemporaryOne() throws IOException {
        Path file = Files.writeString(folder.resolve("part.unhinge"), "old");

        assertThatIOException()
                .isThrownBy(() -> AtomicFile.writeDurably(file, out -> {
                    out.write('n');
                    throw new IOException("No space left on device");
                }));

        assertThat(file).hasContent("old");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(file);
        }
    }
}
