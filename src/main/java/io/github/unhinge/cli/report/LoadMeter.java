package io.github.unhinge.cli.report;

import io.github.unhinge.text.Quote;
import java.util.function.LongSupplier;

/** Shows a long load's progress on one terminal line, which it erases at the end. */
public final class LoadMeter implements AutoCloseable {
    private static final long QUIET_MILLIS = 700;

    private final Terminal terminal;
    private final String name;
    private final LongSupplier millis;
    private final long start;
    private String line = "";

    public LoadMeter(Terminal terminal, String name, LongSupplier millis) {
        this.terminal = terminal;
        this.name = Quote.of(name);
        this.millis = millis;
        this.start = millis.getAsLong();
    }

    /** Takes the fraction that has been read. */
    public void report(double fraction) {
        if (terminal.errIsTerminal() && millis.getAsLong() - start >= QUIET_MILLIS) {
            show("Reading " + name + " " + (int) (100 * fraction) + "%");
        }
    }

    @Override
    public void close() {
        show("");
    }

    private void show(String next) {
        if (!next.equals(line)) {
            terminal.err().print("\r" + " ".repeat(line.length()) + "\r" + next);
            terminal.err().flush();
            line = next;
        }
    }
}
