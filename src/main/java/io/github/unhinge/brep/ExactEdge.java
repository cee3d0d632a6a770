package io.github.unhinge.brep;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Triangle;
import java.util.Arrays;
import java.util.List;

/** An edge of a body as the file's curves give it, and not by its chords. */
public final class ExactEdge {
    private final ExactFaces faces;
    private final List<EdgeChord> chords;

    /** {@code sides} are those of the triangles that run along it. There must be one. */
    public ExactEdge(ExactFaces faces, int[] sides) {
        this.faces = faces;
        chords = Arrays.stream(sides)
                .mapToObj(side -> {
                    Triangle facet = faces.triangle(side / 3);
                    return new EdgeChord(side, facet.corner(side % 3), facet.corner((side + 1) % 3), 0);
                })
                .toList();
    }

    public Vec3 nearest(Vec3 target) {
        double[] distances = chords.stream()
                .mapToDouble(chord ->
                        Triangle.nearestOn(chord.from(), chord.to(), target).distanceTo(target))
                .toArray();
        double reach = Arrays.stream(distances).min().orElseThrow() + 2 * faces.chordError();
        Vec3 best = chords.get(0).from();
        for (int i = 0; i < distances.length; i++) {
            if (distances[i] <= reach) {
                Vec3 point = chords.get(i).nearestTo(target, faces).point();
                best = point.distanceTo(target) < best.distanceTo(target) ? point : best;
            }
        }
        return best;
    }
}
