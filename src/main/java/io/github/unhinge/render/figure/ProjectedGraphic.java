package io.github.unhinge.render.figure;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.pmi.AnnotationGraphic;
import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.inspect.ShownGraphic;
import io.github.unhinge.render.pipeline.ShapeProjector;
import io.github.unhinge.view.PaneView;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;

/** An annotation's lines and filled areas, in a pane's logical pixels. */
public final class ProjectedGraphic {
    /** On the screen, a point that is within this many pixels of the last one is left out. */
    private static final double SCREEN_DETAIL = 0.4;

    /** Lines are cut this many pixels outside the pane, since Java2D is slow with those that run far beyond it. */
    private static final double GUARD = 8;

    private static final int FONT_SIZE = 100;

    /** The height of a capital, as a fraction of a sans-serif font's size. */
    private static final double CAP_HEIGHT = 0.72;

    private static final double GLYPH_FLATNESS = 0.5;

    private final PaneView view;
    private final ShapeProjector projector;
    private final double detail;
    private final double[] world;

    /** The x and y of each point; NaN if it is outside the pane, and its lines must be clipped. */
    private final double[] pixels;

    private final Path2D lines = new Path2D.Double();
    private final Path2D areas = new Path2D.Double();
    private final Path2D borders = new Path2D.Double();

    private ProjectedGraphic(ShownGraphic shown, PaneView view, double detail) {
        this.view = view;
        this.detail = detail;
        projector = ShapeProjector.atAnyDepth(view);
        world = shown.positions();
        pixels = project();
        AnnotationGraphic graphic = shown.graphic();
        graphic.polylines().forEach(polyline -> addPolyline(polyline, lines));
        graphic.borders().forEach(polyline -> addPolyline(polyline, borders));
        int[] corners = graphic.triangles();
        for (int at = 0; at < corners.length; at += 3) {
            addTriangle(corners[at], corners[at + 1], corners[at + 2]);
        }
        graphic.texts().forEach(text -> addText(text, shown));
    }

    public static ProjectedGraphic onScreen(ShownGraphic shown, PaneView view) {
        return new ProjectedGraphic(shown, view, SCREEN_DETAIL);
    }

    /** With every point, since a sheet may be enlarged. */
    public static ProjectedGraphic onPaper(ShownGraphic shown, PaneView view) {
        return new ProjectedGraphic(shown, view, 0);
    }

    public Shape lines() {
        return lines;
    }

    public Shape areas() {
        return areas;
    }

    /** The outlines of the {@link #areas}. */
    public Shape borders() {
        return borders;
    }

    private double[] project() {
        double[] clip = view.camtrans().toClip(world);
        Viewport size = view.size();
        double[] xy = new double[clip.length / 2];
        for (int i = 0; i < xy.length; i += 2) {
            double w = clip[2 * i + 3];
            double x = size.pixelX(clip[2 * i] / w);
            double y = size.pixelY(clip[2 * i + 1] / w);
            boolean inside = w > 0 && x > -GUARD && x < size.width() + GUARD && y > -GUARD && y < size.height() + GUARD;
            xy[i] = inside ? x : Double.NaN;
            xy[i + 1] = y;
        }
        return xy;
    }

    private void addPolyline(int[] points, Path2D path) {
        int last = -1;
        for (int i = 1; i < points.length; i++) {
            int from = points[i - 1];
            int to = points[i];
            if (isOutside(from) || isOutside(to)) {
                projector.line(point(from), point(to)).ifPresent(line -> path.append(line, false));
                last = -1;
                continue;
            }
            if (last < 0) {
                path.moveTo(x(from), y(from));
                last = from;
            }
            if (i == points.length - 1 || Math.abs(x(to) - x(last)) + Math.abs(y(to) - y(last)) >= detail) {
                path.lineTo(x(to), y(to));
                last = to;
            }
        }
    }

    /** All are wound alike, so that they do not cancel under the non-zero rule and their shared sides do not show. */
    private void addTriangle(int a, int b, int c) {
        if (isOutside(a) || isOutside(b) || isOutside(c)) {
            areas.append(OverlayBuilder.closed(projector.polygon(List.of(point(a), point(b), point(c)))), false);
            return;
        }
        double area = (x(b) - x(a)) * (y(c) - y(a)) - (x(c) - x(a)) * (y(b) - y(a));
        if (area != 0) {
            int second = area > 0 ? b : c;
            int third = area > 0 ? c : b;
            areas.moveTo(x(a), y(a));
            areas.lineTo(x(second), y(second));
            areas.lineTo(x(third), y(third));
            areas.closePath();
        }
    }

    private void addText(AnnotationGraphic.Lettering text, ShownGraphic shown) {
        Shape outline = new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE)
                .createGlyphVector(new FontRenderContext(null, true, true), text.text())
                .getOutline();
        double scale = text.height() / (CAP_HEIGHT * FONT_SIZE);
        double width = outline.getBounds2D().getMaxX();
        boolean fromBehind = shown.facing(text.axes(), view.camera()) < 0;
        List<Vec3> contour = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator steps = outline.getPathIterator(null, GLYPH_FLATNESS); !steps.isDone(); steps.next()) {
            if (steps.currentSegment(at) == PathIterator.SEG_CLOSE) {
                Path2D shape = OverlayBuilder.closed(projector.polygon(contour));
                areas.append(shape, false);
                borders.append(shape, false);
                contour.clear();
            } else {
                double along = (fromBehind ? width - at[0] : at[0]) - text.alignment() * width;
                contour.add(shown.shownFromPart().apply(text.axes().point(along * scale, -at[1] * scale, 0)));
            }
        }
    }

    private boolean isOutside(int point) {
        return Double.isNaN(x(point));
    }

    private double x(int point) {
        return pixels[2 * point];
    }

    private double y(int point) {
        return pixels[2 * point + 1];
    }

    private Vec3 point(int index) {
        return Vectors.get(world, index);
    }
}
