package io.github.unhinge.export.drawing;

import io.github.unhinge.task.Progress;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.apache.pdfbox.util.Matrix;

/** Writes a PDF of one page, with a layer for each group. */
public final class PdfPlotter implements Plotter {
    private static final float POINTS_PER_MM = 72 / 25.4f;
    private static final int ROUND = 1;

    /** The font has one weight, so bold letters are also stroked, by this fraction of their size. */
    private static final float BOLDING = 0.03f;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final PdfFonts fonts;
    private final PDOptionalContentProperties layers = new PDOptionalContentProperties();
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

    private PdfPlotter(PDDocument document, PDPageContentStream page) throws IOException {
        this.document = document;
        this.page = page;
        this.fonts = new PdfFonts(document);
        document.getDocumentCatalog().setOCProperties(layers);
    }

    public static void write(Drawing drawing, OutputStream out, Progress progress) throws IOException {
        try (PDDocument document = new PDDocument()) {
            float height = (float) drawing.heightMm() * POINTS_PER_MM;
            PDPage paper = new PDPage(new PDRectangle((float) drawing.widthMm() * POINTS_PER_MM, height));
            document.addPage(paper);
            document.getDocumentInformation().setTitle(drawing.title());
            document.getDocumentInformation().setCreator("Unhinge");
            // Printing "to fit" would spoil the scale.
            PDViewerPreferences preferences = new PDViewerPreferences();
            preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
            document.getDocumentCatalog().setViewerPreferences(preferences);
            try (PDPageContentStream page = new PDPageContentStream(document, paper)) {
                page.transform(new Matrix(POINTS_PER_MM, 0, 0, -POINTS_PER_MM, 0, height));
                page.setLineCapStyle(ROUND);
                page.setLineJoinStyle(ROUND);
                drawing.plot(new PdfPlotter(document, page), progress);
            }
            document.save(out);
        }
    }

    @Override
    public void begin(String name) throws IOException {
        PDOptionalContentGroup layer = new PDOptionalContentGroup(name);
        layers.addGroup(layer);
        page.beginMarkedContent(COSName.OC, layer);
    }

    @Override
    public void end() throws IOException {
        page.endMarkedContent();
    }

    @Override
    public void stroke(Shape shape, LineStyle style) throws IOException {
        saveAndSetColour(style.colour());
        page.setLineWidth((float) style.width());
        if (style.dash() > 0) {
            page.setLineDashPattern(new float[] {(float) style.dash(), (float) style.gap()}, 0);
        }
        trace(shape);
        page.stroke();
        page.restoreGraphicsState();
    }

    @Override
    public void fill(Shape shape, Color colour) throws IOException {
        saveAndSetColour(colour);
        trace(shape);
        page.fill();
        page.restoreGraphicsState();
    }

    @Override
    public void text(TextRun run) throws IOException {
        PdfFonts.EncodedText encoded = fonts.encodeText(run.text());
        PDFont font = encoded.font();
        float size = (float) run.size();
        float left = (float) (run.at().getX() - (run.centred() ? size * encoded.width() / 2 : 0));
        saveAndSetColour(run.colour());
        page.beginText();
        if (run.bold()) {
            page.setRenderingMode(RenderingMode.FILL_STROKE);
            page.setLineWidth(BOLDING * size);
        }
        page.setFont(font, size);
        page.setTextMatrix(new Matrix(1, 0, 0, -1, left, (float) run.at().getY()));
        page.showText(encoded.text());
        page.endText();
        page.restoreGraphicsState();
    }

    @Override
    public void image(BufferedImage image, Rectangle2D place) throws IOException {
        page.drawImage(
                LosslessFactory.createFromImage(document, image),
                new Matrix((float) place.getWidth(), 0, 0, (float) -place.getHeight(), (float) place.getX(), (float)
                        place.getMaxY()));
    }

    private void saveAndSetColour(Color colour) throws IOException {
        page.saveGraphicsState();
        page.setStrokingColor(colour);
        page.setNonStrokingColor(colour);
        if (colour.getAlpha() < 255) {
            page.setGraphicsStateParameters(opacities.computeIfAbsent(colour.getAlpha(), alpha -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(alpha / 255f);
                state.setNonStrokingAlphaConstant(alpha / 255f);
                return state;
            }));
        }
    }

    private void trace(Shape shape) throws IOException {
        float[] at = new float[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            switch (steps.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(at[0], at[1]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                case PathIterator.SEG_CLOSE -> page.closePath();
                default -> throw new IllegalArgumentException("PDF has no quadratic curves");
            }
        }
    }
}
