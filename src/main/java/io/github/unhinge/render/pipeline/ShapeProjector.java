package io.github.unhinge.render.pipeline;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.view.PaneView;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Clips and projects single points, lines and polygons to logical pixels, for the overlays. Not thread-safe. */
public final class ShapeProjector {
    private static final double NEAR = 1e-6;
    private static final double FAR = 1e30;

    private final Projector projector;
    private final PrimitiveClipper clipper = new PrimitiveClipper();
    private final ScreenVertices screen = new ScreenVertices();

    /** Clips at the view's own near and far planes. */
    public ShapeProjector(PaneView view) {
        projector = new Projector(new PaneProjection(view, List.of(), 1));
    }

    /** A projector that keeps everything in front of the eye, ignoring the view's near and far planes. */
    public static ShapeProjector atAnyDepth(PaneView view) {
        double coi = view.camera().coi();
        double near = view.camera().projection() == Projection.PERSPECTIVE ? NEAR * coi : -FAR * coi;
        Camtrans deep = new Camtrans(view.camera(), view.size(), new DepthRange(near, FAR * coi));
        return new ShapeProjector(view.through(deep));
    }

    /** A point's pixel, or empty if it is clipped away. */
    public Optional<Pixel> point(Vec3 point) {
        return clip(List.of(point)) == 0 ? Optional.empty() : Optional.of(pixel(0));
    }

    public Optional<Line2D> line(Vec3 from, Vec3 to) {
        if (clip(List.of(from, to)) < 2) {
            return Optional.empty();
        }

        return Optional.of(new Line2D.Double(screen.x[0], screen.y[0], screen.x[1], screen.y[1]));
    }

    /** The visible parts of a polyline, joined wherever they are unbroken. */
    public Path2D polyline(List<Vec3> points, boolean closed) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < (closed ? points.size() : points.size() - 1); i++) {
            line(points.get(i), points.get((i + 1) % points.size()))
                    .ifPresent(line -> path.append(line, line.getP1().equals(path.getCurrentPoint())));
        }
        return path;
    }

    /** The corners of the visible part of a polygon. */
    public List<Pixel> polygon(List<Vec3> corners) {
        int left = corners.size() < 3 ? 0 : clip(corners);
        return IntStream.range(0, left).mapToObj(this::pixel).toList();
    }

    private int clip(List<Vec3> points) {
        clipper.clear();
        points.forEach(point -> clipper.add(point.x(), point.y(), point.z()));
        int left = clipper.clip(projector);
        screen.clear();
        screen.add(left);
        for (int i = 0; i < left; i++) {
            clipper.toScreen(projector, i, screen, i);
        }
        return left;
    }

    private Pixel pixel(int corner) {
        return new Pixel(screen.x[corner], screen.y[corner]);
    }
}
