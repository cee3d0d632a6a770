package io.github.unhinge.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class TemporaryFileTest {
    @TempDir
    Path folder;

    /** Begins to write a file, says so, and finishes when its standard input ends. */
    static final class SlowWriter {
        public static void main(String[] args) throws IOException {
            AtomicFile.write(Path.of(args[0]), out -> {
                // A second write in the folder must not cost the first its lock.
                AtomicFile.write(Path.of(args[0] + ".other"), other -> {});
                Files.delete(Path.of(args[0] + ".other"));
                System.out.println("writing");
                System.in.transferTo(out);
            });
        }
    }

    private Process startWriting() throws IOException {
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        SlowWriter.class.getName(),
                        folder.resolve("slow").toString())
                .start();
        assertThat(writer.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("writing");
        return writer;
    }

    private String[] names() {
        return folder.toFile().list();
    }

    @Test
    void aProcessThatIsAskedToEndLeavesNothing() throws Exception {
        Process writer = startWriting();

        writer.toHandle().destroy();
        writer.waitFor();

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatAKillOrAnOlderReleaseLeftGoesAtTheNextWriteAndOtherFilesStay() throws Exception {
        Process writer = startWriting();
        writer.toHandle().destroyForcibly();
        writer.waitFor();
        assertThat(names()).hasSize(1);
        for (String name : List.of(".unhinge-3fa9c2d1e07b5546.tmp", ".unhinge-notes.tmp", "a.tmp")) {
            Files.writeString(folder.resolve(name), "half");
        }

        AtomicFile.write(folder.resolve("next"), out -> {});

        assertThat(names()).containsExactlyInAnyOrder("next", ".unhinge-notes.tmp", "a.tmp");
    }

    @Test
    void aWriteThatIsUnderWayInAnotherProcessIsLeftToFinish() throws Exception {
        Process writer = startWriting();

        AtomicFile.write(folder.resolve("next"), out -> {});
        writer.getOutputStream().close();

        assertThat(writer.waitFor()).isZero();
        assertThat(names()).containsExactlyInAnyOrder("next", "slow");
    }
}
