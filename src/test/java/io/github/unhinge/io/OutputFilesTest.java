package io.github.unhinge.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputFilesTest {
    @TempDir
    Path folder;

    @Test
    void anInputIsRefusedByEveryOneOfItsNames() throws IOException {
        Path input = Files.writeString(folder.resolve("part.obj"), "model");
        Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic.png"), Path.of("part.obj"));
        List<Path> names = List.of(
                input,
                symbolic,
                Files.createSymbolicLink(folder.resolve("twice.png"), symbolic),
                Files.createLink(folder.resolve("hard.png"), input),
                Files.createDirectory(folder.resolve("sub")).resolve("../part.obj"),
                Files.createSymbolicLink(folder.resolve("here"), folder).resolve("part.obj"));

        for (Path output : names) {
            for (Path kept : names) {
                assertThatIOException()
                        .isThrownBy(() -> OutputFiles.check(output, List.of(kept)))
                        .withMessageContaining("would replace");
            }
        }
        OutputFiles.check(Files.copy(input, folder.resolve("copy.obj")), names);
    }

    @Test
    void aLinkToAnotherOutputIsRefusedBeforeThatOneExists() throws IOException {
        Path other = folder.resolve("job.unhinge");
        Path link = Files.createSymbolicLink(folder.resolve("out.png"), other);

        assertThatIOException().isThrownBy(() -> OutputFiles.check(link, List.of(other)));
        assertThatIOException().isThrownBy(() -> OutputFiles.check(other, List.of(link)));
    }

    @Test
    void aLinkStaysAndItsTargetIsWrittenButALoopIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

        AtomicFile.write(link, out -> out.write('n'));

        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("target")).hasContent("n");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(loop, out -> {}))
                .withMessageContaining("symbolic links");
    }

    @Test
    void aReadOnlyFileIsRefusedEvenToRoot() throws IOException {
        Path file = Files.writeString(folder.resolve("out.png"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));

        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(file, out -> out.write('n')))
                .withMessage("the file is read-only");

        assertThat(file).hasContent("old");
    }
}
