package io.github.unhinge.render;

import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.model.Unit;
import io.github.unhinge.text.Figures;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.PaneView;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is written on a pane: its title, the axis triad and the scale bar. */
public final class Annotations {
    /** The height of the strip along a pane's top that holds its title. */
    public static final int TITLE_HEIGHT = 26;

    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 12);
    private static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    private static final Font AXIS = new Font(Font.SANS_SERIF, Font.BOLD, 10);
    private static final double MARGIN = 10;
    private static final double TRIAD_ARM = 20;
    private static final double TRIAD_RADIUS = 33;
    private static final double SHORTEST_BAR = 40;
    private static final double PLATE_OPACITY = 0.82;

    private Annotations() {}

    /** The pane's view and projection, such as "Top · orthographic" or "Perspective · 45°". */
    public static String title(PaneView view) {
        return Keywords.title(view.pane()) + projection(view);
    }

    static void draw(Graphics2D g, PaneView view, @Nullable Unit unit, Palette palette) {
        drawTitle(g, view, palette);
        drawTriad(g, view, palette);
        // In perspective, no one scale holds at every depth.
        if (view.camera().projection() == Projection.PARALLEL) {
            drawScaleBar(g, view, unit, palette);
        }
    }

    private static String projection(PaneView view) {
        if (view.pane().isFlat()) {
            return " · orthographic";
        }
        return view.camera().projection() == Projection.PARALLEL
                ? " · parallel"
                : " · " + Figures.rounded(view.camera().lens().fov(), 3) + "°";
    }

    private static void drawTitle(Graphics2D g, PaneView view, Palette palette) {
        g.setColor(Palette.faded(palette.background(), PLATE_OPACITY));
        g.fill(new Rectangle2D.Double(0, 0, view.size().width(), TITLE_HEIGHT));
        String name = Keywords.title(view.pane());
        float baseline = 18;
        g.setFont(TITLE);
        g.setColor(palette.text());
        g.drawString(name, (float) MARGIN, baseline);
        float after = (float) (MARGIN + width(g, name));
        g.setFont(PLAIN);
        g.setColor(palette.mutedText());
        g.drawString(projection(view), after, baseline);
    }

    private static void drawTriad(Graphics2D g, PaneView view, Palette palette) {
        double x = TRIAD_RADIUS + 3;
        double y = view.size().height() - x;
        g.setColor(Palette.faded(palette.background(), PLATE_OPACITY));
        g.fill(new Ellipse2D.Double(x - TRIAD_RADIUS, y - TRIAD_RADIUS, 2 * TRIAD_RADIUS, 2 * TRIAD_RADIUS));
        g.setFont(AXIS);
        g.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        List<Vec3> arms = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .map(view.camera().frame()::fromWorld)
                .toList();
        Comparator<Integer> farFirst =
                Comparator.comparingDouble(axis -> arms.get(axis).z());
        for (int axis : Stream.of(0, 1, 2).sorted(farFirst).toList()) {
            Vec3 arm = arms.get(axis);
            g.setColor(palette.axes().get(axis));
            g.draw(new Line2D.Double(x, y, x + TRIAD_ARM * arm.x(), y - TRIAD_ARM * arm.y()));
            double seen = Math.hypot(arm.x(), arm.y());
            // An axis that points at the viewer has no end to put its letter at.
            if (seen > 0.2) {
                String letter = "XYZ".substring(axis, axis + 1);
                double reach = TRIAD_ARM + 7 / seen;
                g.drawString(letter, (float) (x + reach * arm.x() - width(g, letter) / 2), (float)
                        (y - reach * arm.y() + 3.5));
            }
        }
    }

    private static void drawScaleBar(Graphics2D g, PaneView view, @Nullable Unit unit, Palette palette) {
        double length = Steps.atLeast(SHORTEST_BAR * view.pixelLength());
        double right = Math.floor(view.size().width() - MARGIN) - 4.5;
        double left = right - length / view.pixelLength();
        double y = Math.floor(view.size().height() - MARGIN) - 3.5;
        String label = Unit.label(length, unit);
        g.setFont(SMALL);
        double labelLeft = Math.min((left + right - width(g, label)) / 2, right - width(g, label));
        double plateLeft = Math.min(left, labelLeft) - 6;
        g.setColor(Palette.faded(palette.background(), PLATE_OPACITY));
        g.fill(new RoundRectangle2D.Double(plateLeft, y - 19, right + 6 - plateLeft, 25, 8, 8));
        Path2D bar = new Path2D.Double();
        bar.moveTo(left, y - 4);
        bar.lineTo(left, y);
        bar.lineTo(right, y);
        bar.lineTo(right, y - 4);
        g.setStroke(new BasicStroke(1));
        g.setColor(palette.mutedText());
        g.draw(bar);
        g.setColor(palette.text());
        g.drawString(label, (float) labelLeft, (float) (y - 5.5));
    }

    private static double width(Graphics2D g, String text) {
        return g.getFont().getStringBounds(text, g.getFontRenderContext()).getWidth();
    }
}
