package io.github.unhinge.cli;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import picocli.CommandLine;

/**
 * The standard streams: results go to {@code out}, and messages to {@code err}.
 *
 * @param watched whether {@code err} is a terminal, and not a file or a pipe
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean watched) {
    /** Output is UTF-8 in every locale. */
    static Terminal of(InputStream in, OutputStream out, OutputStream err, boolean watched) {
        return new Terminal(
                in,
                new PrintWriter(out, false, StandardCharsets.UTF_8),
                new PrintWriter(err, true, StandardCharsets.UTF_8),
                watched);
    }

    static Terminal standard() {
        return of(System.in, new FileOutputStream(FileDescriptor.out), System.err, isErrATerminal());
    }

    private static boolean isErrATerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return CommandLine.Help.Ansi.AUTO.enabled();
        }
    }

    /** Writes a message of one line. */
    void say(String message) {
        err.println("unhinge: " + Quote.printable(message));
    }

    /** Writes a row of a plain result. */
    void row(String label, String value) {
        out.println(label + " ".repeat(Math.max(1, 12 - label.length())) + Quote.printable(value));
    }

    /** A point for a row. */
    static String coordinates(Vec3 point) {
        return DoubleStream.of(point.x(), point.y(), point.z())
                .mapToObj(value -> NumberText.rounded(value, 9))
                .collect(Collectors.joining("  "));
    }
}
