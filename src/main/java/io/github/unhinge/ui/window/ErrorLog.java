package io.github.unhinge.ui.window;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.task.Failures;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;

/** The file that keeps the stack traces of unexpected faults, for a bug report. */
record ErrorLog(Path file, String version) {
    /** A larger log is renamed, replacing the previous old log. */
    private static final long MOST_BYTES = 1 << 20;

    /** Logs a fault, and returns what to tell the user. */
    String report(Throwable fault) {
        String summary = fault instanceof OutOfMemoryError
                ? "The work is " + Failures.tooLargeForMemory()
                : "Something went wrong inside Unhinge: " + fault;
        try {
            append(fault);
            return summary + "\nThe details are in " + FileNames.text(file);
        } catch (IOException failure) {
            return summary + "\nThe details cannot be written to " + FileNames.text(file) + ": "
                    + IoErrorText.of(failure);
        }
    }

    private void append(Throwable fault) throws IOException {
        StringWriter entry = new StringWriter();
        PrintWriter out = new PrintWriter(entry);
        out.println(Instant.now() + " Unhinge " + version + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name"));
        fault.printStackTrace(out);
        out.println();
        Files.createDirectories(file.toAbsolutePath().getParent());
        if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".old"), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.write(
                file,
                entry.toString().getBytes(StandardCharsets.UTF_8),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }
}
