package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.sheet.annotation.paper.Segment2;
import io.github.unhinge.export.sheet.annotation.paper.SheetPen;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.export.sheet.annotation.paper.ViewOutline;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.section.CutFace;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Lazy;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What annotations need to know of a view, whatever its scale. Its coordinates run right and down from any origin. In a parallel view
 * they are in the model's unit. It keeps the indexes that it builds of them.
 */
public final class AnnotatedView {
    /** No paper shows a distance below this fraction of the model's diagonal: on A3 it is about 0.05 mm. */
    private static final double RESOLUTION = 1e-4;

    /** What a view is for. */
    public enum Kind {
        PRINCIPAL,
        SECTION,
        DETAIL,
        PICTORIAL,
        EXPLODED
    }

    /**
     * The part of another view that a detail enlarges.
     *
     * @param parent the id of the view in which the circle is drawn
     */
    public record DetailCircle(Vec3 centre, double radius, String parent) {}

    private final String id;
    private final Kind kind;
    private final String letter;
    private final Scene scene;
    private final Camera camera;
    private final Function<Vec3, Pixel> projection;
    private final Rectangle2D extent;
    private final List<Line2D> visible;
    private final List<Line2D> hidden;
    private final @Nullable DetailCircle circle;
    private final VisibleGeometry geometry;
    private final Lazy<ViewOutline> outline = new Lazy<>(this::indexLines);
    private final Lazy<ViewVisibility> visibility = new Lazy<>(() -> new ViewVisibility(this));

    /**
     * Takes what the view draws.
     *
     * @param letter that of a section or a detail; else empty
     * @param scene as this view shows it: cut or not, and exploded or not
     * @param camera gives the direction of sight, and in perspective the eye
     * @param projection from a point, where it is shown, to the view's coordinates
     * @param extent holds all that the view draws
     * @param hidden the dashed lines, if they are drawn
     * @param circle what a detail shows; null for any other view
     */
    public AnnotatedView(
            String id,
            Kind kind,
            String letter,
            Scene scene,
            Camera camera,
            Function<Vec3, Pixel> projection,
            Rectangle2D extent,
            List<Line2D> visible,
            List<Line2D> hidden,
            @Nullable DetailCircle circle) {
        this.id = id;
        this.kind = kind;
        this.letter = letter;
        this.scene = scene;
        this.camera = camera;
        this.projection = projection;
        this.extent = extent;
        this.visible = visible;
        this.hidden = hidden;
        this.circle = circle;
        geometry = scene.visibleGeometry();
    }

    public String id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    public String letter() {
        return letter;
    }

    public Scene scene() {
        return scene;
    }

    public Camera camera() {
        return camera;
    }

    public Rectangle2D extent() {
        return extent;
    }

    public List<Line2D> visible() {
        return visible;
    }

    public List<Line2D> hidden() {
        return hidden;
    }

    public @Nullable DetailCircle circle() {
        return circle;
    }

    VisibleGeometry geometry() {
        return geometry;
    }

    ViewOutline outline() {
        return outline.get();
    }

    ViewVisibility visibility() {
        return visibility.get();
    }

    Vec2 at(Vec3 point) {
        Pixel pixel = projection.apply(point);
        return new Vec2(pixel.x(), pixel.y());
    }

    /** A world direction as a parallel view shows it. */
    Vec2 shown(Vec3 direction) {
        Vec3 turned = camera.shown(direction);
        return new Vec2(turned.x(), -turned.y());
    }

    /** The least distance in the model that matters on paper. */
    double resolution() {
        return resolution(scene);
    }

    static double resolution(Scene scene) {
        return Math.max(
                Double.MIN_NORMAL,
                RESOLUTION * 2 * scene.assembly().bounds().sphere().radius());
    }

    boolean isParallel() {
        return camera.projection() == Projection.PARALLEL;
    }

    boolean isExploded() {
        return geometry.isExploded();
    }

    Vec3 toEye(Vec3 point) {
        return (isParallel() ? camera.sight().negated() : camera.eye().minus(point)).unitOrZero();
    }

    /** Whether lengths in a direction are not foreshortened. */
    boolean isTrue(Vec3 direction) {
        return isParallel()
                && Math.abs(direction.unitOrZero().dot(camera.frame().w())) < ViewVisibility.TRUE_SINE;
    }

    /** Whether circles round an axis appear as circles. */
    boolean looksAlong(Vec3 axis) {
        return isParallel() && axis.unitOrZero().cross(camera.frame().w()).length() < 2 * ViewVisibility.TRUE_SINE;
    }

    /** Whether a direction lies in the plane of the view's section, through a point. */
    boolean cutsAlong(Vec3 point, Vec3 direction) {
        return geometry.cuts().stream()
                .anyMatch(
                        plane -> Math.abs(beyond(plane, point)) <= visibility().clearance()
                                && Math.abs(plane.normal().normalized().dot(direction)) < ViewVisibility.TRUE_SINE);
    }

    /** Whether a point is in the picture, hidden or not, and has not been cut away. */
    boolean holds(Vec3 point) {
        return frames(point) && isKept(point);
    }

    boolean isKept(Vec3 point) {
        return geometry.cuts().stream().allMatch(plane -> beyond(plane, point) <= resolution());
    }

    private ViewOutline indexLines() {
        Path2D hatched = new Path2D.Double();
        Section section = geometry.section();
        for (CutFace face : section == null ? List.<CutFace>of() : section.faces()) {
            Vec3 offset = geometry.offset(face.origin().instance());
            face.loops()
                    .forEach(loop -> hatched.append(
                            SheetPen.polygon(loop.stream()
                                    .map(offset::plus)
                                    .map(this::at)
                                    .toList()),
                            false));
        }
        return new ViewOutline(
                extent,
                visible,
                hidden,
                hatched,
                circle == null ? null : SheetPen.circle(at(circle.centre()), circle.radius()));
    }

    private static double beyond(Plane plane, Vec3 point) {
        return plane.beyond(point) / plane.normal().length();
    }

    /** Whether a point is within a detail's circle, or near enough to any other view for a line to reach it. */
    boolean frames(Vec3 point) {
        if (!isParallel() && camera.depthOf(point) <= 0) {
            return false;
        }

        Vec2 at = at(point);
        if (circle != null) {
            return at.distanceTo(at(circle.centre())) <= circle.radius();
        }
        double margin = isParallel() ? Math.max(extent.getWidth(), extent.getHeight()) / 2 : 0;
        return Math.abs(at.x() - extent.getCenterX()) <= extent.getWidth() / 2 + margin
                && Math.abs(at.y() - extent.getCenterY()) <= extent.getHeight() / 2 + margin;
    }

    /** What of a line lies within a detail's circle; in any other view, all of it. */
    Optional<Segment2> clipped(Segment2 line) {
        return circle == null ? Optional.of(line) : line.inside(at(circle.centre()), circle.radius());
    }
}
