package io.github.unhinge.render.vector;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.render.pipeline.RenderLayer;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.view.RenderOptions;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws linework with Java2D's anti-aliased strokes. */
public final class StrokeRenderer {
    /** Opacity is rounded to this many steps, so that the colour seldom changes. */
    private static final int SHADES = 32;

    /**
     * Lines that would cover more than this fraction of their bounding box are drawn fainter, so that the shape stays
     * readable.
     */
    private static final double DENSE = 0.4;

    private static final double MIN_OPACITY = 0.04;
    /** Up to this many lines are never drawn fainter, however small their picture. */
    private static final double FEW_LINES = 1000;

    private StrokeRenderer() {}

    /** Draws into a graphics whose unit is the layer's output pixel. */
    public static void draw(Graphics2D g, Linework linework, RenderLayer layer, double opacity) {
        float width = (float) layer.projection().scale();
        // In an orthographic view edges coincide, and their anti-aliased borders would add up to a heavier line.
        ScreenPrimitives lines = layer.projection().view().isOrtho() && !layer.bare()
                ? withoutOverlaps(linework.visible())
                : linework.visible();
        double strength = opacity * (layer.bare() ? 1 : strength(lines, width));
        float[] dashes = {(float) RenderLayer.DASH * width, (float) RenderLayer.GAP * width};
        g.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
        linework.hidden().byColour().forEach((colour, hidden) -> {
            g.setColor(Palette.faded(new Color(colour), strength * RenderLayer.HIDDEN_OPACITY));
            g.draw(Polylines.of(hidden));
        });

        g.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        Line2D line = new Line2D.Double();
        inShades(g, lines, layer, strength, i -> {
            line.setLine(lines.x(i, 0), lines.y(i, 0), lines.x(i, 1), lines.y(i, 1));
            g.draw(line);
        });
        ScreenPrimitives dots = linework.dots();
        double side = layer.renderOptions().get(RenderOptions.POINT_SIZE) * width;
        inShades(g, dots, layer, opacity, i -> {
            g.fill(new Rectangle2D.Double(dots.x(i, 0) - side / 2, dots.y(i, 0) - side / 2, side, side));
        });
    }

    private static ScreenPrimitives withoutOverlaps(ScreenPrimitives lines) {
        ScreenPrimitives merged = new ScreenPrimitives(2);
        lines.byColour()
                .forEach((colour, same) ->
                        Polylines.withoutOverlaps(same).forEach(line -> merged.addLine(line, colour)));
        return merged;
    }

    private static void inShades(
            Graphics2D g, ScreenPrimitives primitives, RenderLayer layer, double strength, IntConsumer draw) {
        List<IntList> byShade = Stream.generate(IntList::new).limit(SHADES + 1).toList();
        for (int i = 0; i < primitives.size(); i++) {
            byShade.get((layer.fade().of(2 * SHADES, primitives.depth(i)) + 1) / 2)
                    .add(i);
        }
        for (int shade = 1; shade <= SHADES; shade++) {
            int colour = Rgb.NONE;
            for (int primitive : byShade.get(shade).toArray()) {
                if (primitives.colour(primitive) != colour) {
                    colour = primitives.colour(primitive);
                    g.setColor(Palette.faded(new Color(colour), strength * shade / SHADES));
                }
                draw.accept(primitive);
            }
        }
    }

    /**
     * The opacity for lines of this density. The box is given a minimum area, or a flat model seen edge-on would count
     * as dense.
     */
    private static double strength(ScreenPrimitives lines, double width) {
        Rectangle2D box = lines.box();
        double longer = Math.max(box.getWidth(), box.getHeight()) + 1;
        double area = longer * Math.max(longer / 4, Math.min(box.getWidth(), box.getHeight()));
        double length =
                IntStream.range(0, lines.size()).mapToDouble(lines::length).sum();
        return Math.max(
                MIN_OPACITY, Math.min(1, Math.max(FEW_LINES / lines.size(), DENSE * area / (width * length + 1))));
    }
}
