package io.github.unhinge.inspect.measure;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.feature.Feature;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.mesh.search.Bvh;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The edges round a face: its arcs as they truly are, and the others by their chords. */
final class ExactOutline {
    private final List<Feature> arcs = new ArrayList<>();
    private final @Nullable Bvh chords;
    private final UnaryOperator<Vec3> onSurface;
    private double sag;

    /** {@code onSurface} lifts a point of a chord onto the face's surface. */
    ExactOutline(PlacedFeature face, UnaryOperator<Vec3> onSurface) {
        this.onSurface = onSurface;
        List<Triangle> others = new ArrayList<>();
        for (PlacedFeature edge : face.neighbours()) {
            if (edge.feature().kind() == FeatureGeometry.Kind.CIRCLE) {
                arcs.add(edge.feature());
                sag = Math.max(sag, edge.sag());
            } else {
                edge.triangles().forEach(others::add);
            }
        }
        chords = others.isEmpty() ? null : Bvh.of(others);
    }

    boolean hasArcs() {
        return !arcs.isEmpty();
    }

    /** The greatest chord error of its arcs. */
    double sag() {
        return sag;
    }

    /** Its nearest point. It must have an edge. */
    Vec3 nearest(Vec3 target) {
        Vec3 best = chords == null
                ? arcs.get(0).nearestOnArc(target)
                : onSurface.apply(Objects.requireNonNull(chords.nearest(target, Double.POSITIVE_INFINITY))
                        .point());
        for (Feature arc : arcs) {
            double least = best.distanceTo(target);
            if (arc.geometry().point().distanceTo(target) - arc.geometry().radius() < least) {
                Vec3 onArc = arc.nearestOnArc(target);
                best = onArc.distanceTo(target) < least ? onArc : best;
            }
        }
        return best;
    }
}
