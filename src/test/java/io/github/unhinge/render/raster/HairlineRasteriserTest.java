package io.github.unhinge.render.raster;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.testing.Scenes;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HairlineRasteriserTest {
    private static final Color FAINT = new Color(255, 255, 255, 128);

    private static BufferedImage black(double scale) {
        return new BufferedImage((int) (80 * scale), (int) (60 * scale), BufferedImage.TYPE_INT_RGB);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 20.3, 80, 20.3, 1",
        "80, 0, 80, 60, 1",
        "0, 0, 80, 0, 2",
        "0, 60, 80, 0, 1",
        "80, 33.3, 0, 21.7, 1.5",
        "12.2, 60, 40.9, 0, 2"
    })
    void aLineIsWhatJava2dStrokes(double x0, double y0, double x1, double y1, double scale) {
        Line2D line = new Line2D.Double(x0, y0, x1, y1);
        BufferedImage stroked = black(scale);
        Graphics2D g = stroked.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(scale, scale);
        g.setStroke(new BasicStroke(1));
        g.setColor(FAINT);
        g.draw(line);
        BufferedImage blended = black(scale);
        new HairlineRasteriser(blended, scale).draw(line, FAINT);
        int[] expected = Scenes.pixels(stroked);
        int[] drawn = Scenes.pixels(blended);
        // Java2D takes the area of a pixel that a side cuts, which differs from its middle's share by up to an eighth.
        assertThat(IntStream.range(0, drawn.length)
                        .map(i -> Math.abs((drawn[i] & 255) - (expected[i] & 255)))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(FAINT.getAlpha() / 8 + 2);
    }

    @Test
    void linesThatMeetEndToEndLeaveNoKnotOrGap() {
        BufferedImage whole = black(1);
        new HairlineRasteriser(whole, 1).draw(new Line2D.Double(0, 10, 80, 30), FAINT);
        BufferedImage joined = black(1);
        new HairlineRasteriser(joined, 1).draw(new Line2D.Double(0, 10, 33.5, 18.375), FAINT);
        new HairlineRasteriser(joined, 1).draw(new Line2D.Double(80, 30, 33.5, 18.375), FAINT);
        assertThat(Scenes.pixels(joined)).isEqualTo(Scenes.pixels(whole));
    }
}
