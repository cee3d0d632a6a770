package io.github.unhinge.export.drawing;

import io.github.unhinge.export.image.PngEncoder;
import io.github.unhinge.render.figure.DraftingSymbols;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.XmlText;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** Writes SVG whose user unit is the millimetre, so that its numbers are lengths on paper. Only a turned text has a transform. */
public final class SvgPlotter implements Plotter {
    /** The path commands, and how many numbers each takes, indexed by the segment types of {@link PathIterator}. */
    private static final String COMMANDS = "MLQCZ";

    private static final List<Integer> NUMBERS = List.of(2, 2, 4, 6, 0);

    private final Writer out;
    private @Nullable PdfFonts widths;

    private SvgPlotter(Writer out) {
        this.out = out;
    }

    public static void write(Page page, OutputStream stream, Progress progress) throws IOException {
        Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
                 width="%1$smm" height="%2$smm" viewBox="0 0 %1$s %2$s" stroke-linecap="round" stroke-linejoin="round"
                 font-family="'Liberation Sans', Arial, Helvetica, sans-serif">
                <title>%3$s</title>
                <rect id="paper" width="%1$s" height="%2$s"%4$s/>
                """.formatted(
                        number(page.widthMm()),
                        number(page.heightMm()),
                        XmlText.escaped(page.title()),
                        paint("fill", Palette.BARE.background())));
        page.plot(new SvgPlotter(out), progress);
        out.write("</svg>\n");
        out.flush();
    }

    @Override
    public void begin(String name) throws IOException {
        out.write("<g id=\"" + name + "\">\n");
    }

    @Override
    public void end() throws IOException {
        out.write("</g>\n");
    }

    @Override
    public void stroke(Shape shape, LineStyle style) throws IOException {
        String dashes = style.dashes().isSolid()
                ? ""
                : style.dashes().lengths().stream()
                        .map(SvgPlotter::number)
                        .collect(Collectors.joining(" ", " stroke-linecap=\"butt\" stroke-dasharray=\"", "\""));
        path(
                shape,
                " fill=\"none\"" + paint("stroke", style.colour()) + length("stroke-width", style.width()) + dashes);
    }

    @Override
    public void fill(Shape shape, Color colour) throws IOException {
        path(shape, paint("fill", colour));
    }

    @Override
    public void text(TextRun run) throws IOException {
        if (!DraftingSymbols.occurIn(run.text())) {
            writeText(run, "");
            return;
        }
        // The viewer's fonts may lack the symbols. Those that it is asked for all have the widths of the PDF's.
        if (widths == null) {
            try (PDDocument scratch = new PDDocument()) {
                widths = new PdfFonts(scratch);
            }
        }
        for (TextRun piece : run.pieces(widths::width)) {
            if (DraftingSymbols.occurIn(piece.text())) {
                Shape symbol = DraftingSymbols.outline(piece.text().charAt(0), piece.size());
                AffineTransform placed = AffineTransform.getTranslateInstance(
                        piece.at().getX(), piece.at().getY());
                placed.rotate(-piece.angle());
                fill(placed.createTransformedShape(symbol), piece.colour());
                // Unseen, so that the line can still be searched and copied.
                writeText(piece, " opacity=\"0\"");
            } else {
                writeText(piece, "");
            }
        }
    }

    private void writeText(TextRun run, String attributes) throws IOException {
        String turn = run.angle() == 0
                ? ""
                : " transform=\"rotate(" + number(-Math.toDegrees(run.angle())) + " "
                        + number(run.at().getX()) + " " + number(run.at().getY()) + ")\"";
        out.write("<text" + length("x", run.at().getX())
                + length("y", run.at().getY())
                + length("font-size", run.size()) + (run.bold() ? " font-weight=\"bold\"" : "")
                + (run.centred() ? " text-anchor=\"middle\"" : "") + paint("fill", run.colour())
                + turn + attributes + " xml:space=\"preserve\">" + XmlText.escaped(run.text()) + "</text>\n");
    }

    @Override
    public void image(BufferedImage image, Rectangle2D place) throws IOException {

        out.write("<image" + length("x", place.getX()) + length("y", place.getY()) + length("width", place.getWidth())
                + length("height", place.getHeight()) + " xlink:href=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(PngEncoder.encode(image)) + "\"/>\n");
    }

    private void path(Shape shape, String attributes) throws IOException {
        StringBuilder text = new StringBuilder("<path").append(attributes).append(" d=\"");
        double[] at = new double[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(at);
            text.append(COMMANDS.charAt(kind));
            for (int i = 0; i < NUMBERS.get(kind); i++) {
                text.append(i == 0 ? "" : " ").append(number(at[i]));
            }
        }
        out.append(text.append("\"/>\n"));
    }

    private static String paint(String attribute, Color colour) {
        return " " + attribute + "=\"#" + HexFormat.of().toHexDigits(colour.getRGB(), 6) + "\""
                + (colour.getAlpha() == 255 ? "" : length(attribute + "-opacity", colour.getAlpha() / 255.0));
    }

    private static String length(String attribute, double value) {
        return " " + attribute + "=\"" + number(value) + "\"";
    }

    /** Writes millimetres to three decimals, without trailing zeros. */
    private static String number(double value) {
        long digits = Math.round(value * 1000);
        int decimals = 3;
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        return BigDecimal.valueOf(digits, decimals).toString();
    }
}
