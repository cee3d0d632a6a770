package io.github.unhinge.export.drawing;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.font.PDType3Font;

/**
 * Finds a font to embed for a line of text, without PDFBox's search of the system's fonts, which is slow and leaves a cache
 * in the user's home. Most lines take the Liberation Sans in PDFBox's jar. Any other is shaped by Java2D, and becomes
 * the one glyph of a Type 3 font that maps it back to its characters, so that it can be searched and copied.
 */
final class PdfFonts {
    private static final String LIBERATION = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** A glyph's units to the font's size. */
    private static final int EM = 1000;

    private static final byte CODE = 1;
    private static final String GLYPH = "line";

    /**
     * A line of text with the font that shows it.
     *
     * @param text what to show in that font
     * @param width in units of the font's size
     */
    record EncodedText(PDFont font, String text, double width) {}

    private final PDDocument document;
    private final PDFont liberation;
    private final CmapLookup glyphs;

    PdfFonts(PDDocument document) throws IOException {
        this.document = document;
        try (InputStream in = Objects.requireNonNull(PDFont.class.getResourceAsStream(LIBERATION))) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // A ligature would be copied as one character.
            file.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(file);
            glyphs = file.getUnicodeCmapLookup();
            liberation = PDType0Font.load(document, file, true);
        }
    }

    EncodedText encodeText(String text) throws IOException {
        boolean plain = !Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                && text.codePoints()
                        .allMatch(c -> glyphs.getGlyphId(c) != 0 && Character.getType(c) != Character.NON_SPACING_MARK);
        return plain ? new EncodedText(liberation, text, liberation.getStringWidth(text) / EM) : shaped(text);
    }

    private EncodedText shaped(String text) throws IOException {
        TextLayout layout = new TextLayout(
                text, new Font(Font.SANS_SERIF, Font.PLAIN, EM), new FontRenderContext(null, true, true));
        int width = Math.round(layout.getAdvance());
        COSDictionary procedures = new COSDictionary();
        procedures.setItem(GLYPH, stream(width + " 0 d0\n" + outline(layout)));
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, new COSArray(List.of(COSInteger.get(CODE), COSName.getPDFName(GLYPH))));
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, numbers(-EM, -EM, width + EM, 2 * EM));
        font.setItem(COSName.FONT_MATRIX, numbers(1f / EM, 0, 0, 1f / EM, 0, 0));
        font.setItem(COSName.CHAR_PROCS, procedures);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, CODE);
        font.setInt(COSName.LAST_CHAR, CODE);
        font.setItem(COSName.WIDTHS, numbers(width));
        font.setItem(COSName.TO_UNICODE, stream(toUnicode(text)));
        PDFont oneGlyph = new PDType3Font(font) {
            @Override
            protected byte[] encode(int character) {
                return new byte[] {CODE};
            }
        };
        return new EncodedText(oneGlyph, "?", (double) width / EM);
    }

    private static String outline(TextLayout layout) {
        StringBuilder path = new StringBuilder();
        double[] at = new double[6];
        PathIterator steps = layout.getOutline(null).getPathIterator(AffineTransform.getScaleInstance(1, -1), 0.5);
        for (; !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(at);
            String point = Math.round(at[0]) + " " + Math.round(at[1]);
            path.append(
                    kind == PathIterator.SEG_CLOSE
                            ? "h\n"
                            : point + (kind == PathIterator.SEG_MOVETO ? " m\n" : " l\n"));
        }
        return path.isEmpty() ? "" : path + "f\n";
    }

    private static String toUnicode(String text) {
        return """
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <00> <FF> endcodespacerange
                1 beginbfchar <%02x> <%s> endbfchar
                endcmap CMapName currentdict /CMap defineresource pop end end
                """.formatted(CODE, HexFormat.of().formatHex(leftToRight(text).getBytes(StandardCharsets.UTF_16BE)));
    }

    /** Viewers expect characters in visual order, and reverse Arabic and Hebrew themselves. */
    private static String leftToRight(String text) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        byte[] levels = new byte[bidi.getRunCount()];
        String[] runs = new String[levels.length];
        for (int i = 0; i < runs.length; i++) {
            levels[i] = (byte) bidi.getRunLevel(i);
            StringBuilder run = new StringBuilder(text.substring(bidi.getRunStart(i), bidi.getRunLimit(i)));
            runs[i] = (levels[i] % 2 == 0 ? run : run.reverse()).toString();
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }

    private COSStream stream(String content) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content.getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }

    private static COSArray numbers(float... values) {
        COSArray array = new COSArray();
        array.setFloatArray(values);
        return array;
    }
}
