package io.github.unhinge.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleOutputTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp437, Cp1252, IBM437",
        "Windows 11, sun.stdout.encoding, cp65001, Cp1252, UTF-8",
        "Windows 11, sun.stderr.encoding, cp437, Cp1252, UTF-8",
        "Windows 11, stdout.encoding, cp850, Cp1252, IBM850",
        "Windows 11, stdout.encoding, Cp1252, Cp1252, UTF-8",
        "Windows 11, stdout.encoding, cp1252, Cp1252, windows-1252",
        "Windows 11, stdout.encoding, ms932, MS932, windows-31j",
        "Windows 11, stdout.encoding, cp99999, Cp1252, US-ASCII",
        "Linux, sun.stdout.encoding, ANSI_X3.4-1968, UTF-8, UTF-8"
    })
    void onlyAWindowsConsoleGetsAnotherCharsetThanUtf8(
            String os, String key, String value, String nativeEncoding, Charset expected) {
        Properties system = new Properties();
        system.setProperty("os.name", os);
        system.setProperty("native.encoding", nativeEncoding);
        system.setProperty(key, value);
        assertThat(ConsoleCharset.of("stdout", system)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "IBM437, 4× Ø6.6 ±0.1 ↧ 5 90° mm³ é, 4x dia 6.6 ±0.1 depth 5 90° mm^3 é",
        "IBM850, 4× Ø6.6 −1 mm³…, 4× Ø6.6 -1 mm³...",
        "US-ASCII, ⌖ 0.1Ⓜ ±1°, position 0.1(M) +/-1 deg",
        "IBM437, 歯𠮷, \\u6b6f\\ud842\\udfb7",
        "windows-31j, 歯車, 歯車"
    })
    void aSignThatTheConsoleLacksGetsAStandIn(Charset charset, String text, String shown) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer console = new TransliteratingWriter(bytes, charset)) {
            console.write(text);
        }
        assertThat(bytes.toString(charset)).isEqualTo(shown);
    }
}
