package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.inspect.solid.PlacedSurface;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds which points and features are visible in a view, by casting rays toward its eye. */
final class ViewVisibility {
    /** The sine of the angle within which a direction counts as not foreshortened. */
    static final double TRUE_SINE = 1e-3;

    /** About this many segments of a feature's outline are sampled. */
    private static final int SAMPLES = 24;

    private final AnnotatedView view;
    private final VisibleGeometry geometry;
    private final @Nullable InstanceIndex faces;

    /** How far beside a point its rays pass, so that one which grazes a wall is not stopped by the wall's facets. */
    private final double clearance;

    ViewVisibility(AnnotatedView view) {
        this.view = view;
        geometry = view.geometry();
        List<PlacedSurface> opaque = geometry.instances().stream()
                .filter(each -> each.mesh().faceCount() > 0 && !geometry.isSeeThrough(each))
                .map(each -> geometry.isExploded()
                        ? PlacedSurface.of(each).moved(Transform.IDENTITY.shifted(geometry.offset(each)))
                        : PlacedSurface.of(each))
                .toList();
        faces = opaque.isEmpty() ? null : new InstanceIndex(opaque);
        clearance = view.resolution() + (faces == null ? 0 : faces.chordError());
    }

    double clearance() {
        return clearance;
    }

    /** Whether a point, where it is shown, is in the view with nothing in front of it. */
    boolean sees(Vec3 point) {
        if (!view.holds(point)) {
            return false;
        }

        Frame frame = view.camera().frame();
        Vec3 toEye = view.toEye(point);
        Vec3 start = point.plus(clearance, toEye);
        return IntStream.range(0, 4)
                .mapToObj(i -> Vec2.at(0.6 + i * Math.PI / 2).times(clearance))
                .anyMatch(aside -> isOpen(start.plus(aside.x(), frame.u()).plus(aside.y(), frame.v()), toEye));
    }

    /**
     * How much of a feature's outline can be seen, from 0 to 1. Half is as good as all, since a face that is seen edge on has a far side.
     * It is empty if the outline has no length in the view.
     *
     * @param length that of a piece of the outline, given its ends' difference in the view
     */
    OptionalDouble visibleFraction(List<Vec3> outline, ToDoubleFunction<Vec2> length) {
        ToDoubleFunction<Integer> weight =
                i -> length.applyAsDouble(view.at(outline.get(2 * i + 1)).minus(view.at(outline.get(2 * i))));
        List<Integer> pieces = IntStream.range(0, outline.size() / 2)
                .boxed()
                .filter(i ->
                        weight.applyAsDouble(i) > TRUE_SINE * outline.get(2 * i).distanceTo(outline.get(2 * i + 1)))
                .toList();
        double all = 0;
        double seen = 0;
        for (int i = 0; i < pieces.size(); i += 1 + pieces.size() / SAMPLES) {
            int piece = pieces.get(i);
            Vec3 from = outline.get(2 * piece);
            for (double fraction : new double[] {0.1, 0.5, 0.9}) {
                all += weight.applyAsDouble(piece);
                seen += sees(from.plus(fraction, outline.get(2 * piece + 1).minus(from)))
                        ? weight.applyAsDouble(piece)
                        : 0;
            }
        }
        return all == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.min(1, 2 * seen / all));
    }

    /** A ray ends where it enters what a section has removed, and is stopped there if that is on a cut face. */
    private boolean isOpen(Vec3 from, Vec3 direction) {
        double reach = view.isParallel()
                ? Double.POSITIVE_INFINITY
                : from.distanceTo(view.camera().eye());
        Section section = geometry.section();
        if (section != null && section.plane().normal().normalized().dot(direction) > TRUE_SINE) {
            Plane plane = section.plane();
            reach = -plane.beyond(from) / plane.normal().dot(direction);
            if (reach <= 0) {
                return true;
            }
            if (!geometry.isExploded()
                    && section.faceAt(from.plus(reach, direction)).isPresent()) {
                return false;
            }
        }
        if (faces == null) {
            return true;
        }

        boolean[] open = {true};
        faces.cast(from, direction, reach, (surface, triangle, along, leaving) -> {
            open[0] &= section != null && section.plane().beyond(from.plus(along, direction)) > 0;
            return open[0] ? Double.POSITIVE_INFINITY : 0;
        });
        return open[0];
    }
}
