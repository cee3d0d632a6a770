package io.github.unhinge.cli;

import io.github.unhinge.text.Quote;
import java.io.InputStream;
import java.io.PrintWriter;

/** The standard streams: results go to {@code out}, and messages to {@code err}. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err) {
    /** Writes a message of one line. */
    void say(String message) {
        err.println("unhinge: " + Quote.printable(message));
    }

    /** Writes a row of a plain result. */
    void row(String label, String value) {
        out.println(label + " ".repeat(Math.max(1, 12 - label.length())) + Quote.printable(value));
    }
}
