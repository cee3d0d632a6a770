package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorLogTest {
    @TempDir
    Path folder;

    @Test
    void theTraceGoesToTheFileThatTheMessageNames() {
        Path file = folder.resolve("state/errors.log");
        ErrorLog log = new ErrorLog(file, "1.2");

        log.report(new IllegalStateException("first"));
        String message = log.report(new IllegalStateException("second", new IOException("its cause")));

        assertThat(message).contains("second", file.toString());
        assertThat(file)
                .content(StandardCharsets.UTF_8)
                .contains(
                        "Unhinge 1.2",
                        "first",
                        "second",
                        "Caused by: java.io.IOException: its cause",
                        "ErrorLogTest.java");
    }

    @Test
    void aLargeLogIsSetAside() throws IOException {
        Path file = Files.write(folder.resolve("errors.log"), new byte[2 << 20]);

        new ErrorLog(file, "").report(new IllegalStateException());

        assertThat(Files.size(file)).isLessThan(100_000);
        assertThat(folder.resolve("errors.log.old")).hasSize(2 << 20);
    }

    @Test
    void aLogThatCannotBeWrittenStillLeavesTheFaultOnTheScreen() throws IOException {
        Path inTheWay = Files.createFile(folder.resolve("state"));

        assertThat(new ErrorLog(inTheWay.resolve("errors.log"), "").report(new IllegalStateException("odd")))
                .contains("odd", "cannot be written");
    }
}
