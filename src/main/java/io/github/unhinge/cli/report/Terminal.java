package io.github.unhinge.cli.report;

import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/**
 * The standard streams: results go to {@code out}, and messages to {@code err}.
 *
 * @param errIsTerminal whether {@code err} is a terminal, and not a file or a pipe
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean errIsTerminal) {
    /** The significant digits of a point in a row, which are all that a float has. */
    public static final int POINT_DIGITS = 9;

    /** Output is UTF-8 in every locale. */
    public static Terminal of(InputStream in, OutputStream out, OutputStream err, boolean errIsTerminal) {
        return new Terminal(
                in,
                new PrintWriter(out, false, StandardCharsets.UTF_8),
                new PrintWriter(err, true, StandardCharsets.UTF_8),
                errIsTerminal);
    }

    /** The process's own streams, each in its {@link ConsoleCharset}. */
    public static Terminal standard() {
        return new Terminal(
                System.in,
                new PrintWriter(writer(new FileOutputStream(FileDescriptor.out), "stdout"), false),
                new PrintWriter(writer(System.err, "stderr"), true),
                isErrATerminal());
    }

    private static Writer writer(OutputStream stream, String name) {
        Charset charset = ConsoleCharset.of(name, System.getProperties());
        return new BufferedWriter(
                charset.equals(StandardCharsets.UTF_8)
                        ? new OutputStreamWriter(stream, charset)
                        : new TransliteratingWriter(stream, charset));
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
    public void printMessage(String message) {
        err.println("unhinge: " + Quote.printable(message));
    }

    /** Writes a row of a plain result. */
    public void printRow(String label, String value) {
        out.println(label + " ".repeat(Math.max(1, 12 - label.length())) + Quote.printable(value));
    }

    /** Writes at most {@code most} of a study's findings, one per line. */
    public void printFindings(List<Finding> findings, Units units, int most) {
        for (Finding finding : findings.subList(0, Math.min(most, findings.size()))) {
            out.println(finding.textWithPlace(units));
        }
        if (findings.size() > most) {
            out.println("and " + NumberText.count(findings.size() - most) + " more");
        }
    }
}
