package io.github.unhinge.cli.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Map;

/** Writes text in a charset that lacks some characters, with a readable stand-in for each, and never a question mark. */
final class TransliteratingWriter extends Writer {
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("×", "x"),
            Map.entry("·", "*"),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("—", "-"),
            Map.entry("‘", "'"),
            Map.entry("’", "'"),
            Map.entry("±", "+/-"),
            Map.entry("°", " deg"),
            Map.entry("²", "^2"),
            Map.entry("³", "^3"),
            Map.entry("µ", "u"),
            Map.entry("≈", "~"),
            Map.entry("≥", ">="),
            Map.entry("≤", "<="),
            Map.entry("→", "->"),
            Map.entry("Δ", "d"),
            Map.entry("Ø", "dia "),
            Map.entry("⌀", "dia "),
            Map.entry("↧", "depth"),
            Map.entry("⌴", "cbore"),
            Map.entry("⌵", "csink"),
            Map.entry("□", "square"),
            Map.entry("⏤", "straightness"),
            Map.entry("⏥", "flatness"),
            Map.entry("○", "circularity"),
            Map.entry("⌭", "cylindricity"),
            Map.entry("⌒", "line profile"),
            Map.entry("⌓", "surface profile"),
            Map.entry("∠", "angularity"),
            Map.entry("⟂", "perpendicularity"),
            Map.entry("∥", "parallelism"),
            Map.entry("⌖", "position"),
            Map.entry("◎", "concentricity"),
            Map.entry("⌯", "symmetry"),
            Map.entry("↗", "runout"),
            Map.entry("⌰", "total runout"));

    private final Writer out;
    private final CharsetEncoder encoder;

    TransliteratingWriter(OutputStream out, Charset charset) {
        this.out = new OutputStreamWriter(out, charset);
        this.encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            if (encoder.canEncode(text[i])) {
                out.write(text[i]);
            } else {
                out.write(standIn(text[i]));
            }
        }
    }

    /** A character with no plainer form is escaped as in JSON, so that two names never look alike. */
    private String standIn(char missing) {
        String sign = String.valueOf(missing);
        if (SIGNS.containsKey(sign)) {
            return SIGNS.get(sign);
        }
        if (missing >= 'Ⓐ' && missing <= 'Ⓩ') {
            return "(" + (char) ('A' + missing - 'Ⓐ') + ")";
        }
        String plainer = Normalizer.normalize(sign, Normalizer.Form.NFKC);
        return encoder.canEncode(plainer) ? plainer : "\\u" + HexFormat.of().toHexDigits(missing);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
