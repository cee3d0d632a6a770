package io.github.unhinge.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LoadMeterTest {
    /** What is written for a load that reports a quarter and then a half, each after so many milliseconds. */
    private static String written(boolean watched, long step) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        AtomicLong now = new AtomicLong();
        Terminal terminal = Terminal.of(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, watched);
        try (LoadMeter meter = new LoadMeter(terminal, "a", now::get)) {
            for (double fraction : List.of(0.25, 0.5)) {
                now.addAndGet(step);
                meter.report(fraction);
            }
        }
        return err.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aLongLoadShowsItsShareOnATerminalAndWipesIt() {
        assertThat(written(true, 1000))
                .containsSubsequence("\rReading \"a\" 25%", "\rReading \"a\" 50%")
                .endsWith("\r" + " ".repeat(15) + "\r");
    }

    @Test
    void aShortLoadOrAPipeGetsNothing() {
        assertThat(written(true, 100)).isEmpty();
        assertThat(written(false, 1000)).isEmpty();
    }
}
