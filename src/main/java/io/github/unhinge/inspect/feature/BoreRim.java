package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The end of some faces round an axis: at each of many angles, the side of their boundary that is highest there. */
final class BoreRim {
    private static final int SAMPLES = 72;
    private static final double STEP = 2 * Math.PI / SAMPLES;

    /** Turns the samples off the angles at which designed parts have their edges, as a fraction of a step. */
    private static final double PHASE = 0.37;

    /** The sine of the angle from the wall within which the first facet of a coarse fillet lies. */
    private static final double TANGENT = 0.5;

    /**
     * The rim at one angle.
     *
     * @param beyond the triangle on the other side, or {@link TriangleAdjacency#NONE}
     */
    record RimPoint(double height, int beyond) {}

    private BoreRim() {}

    /** It leaves out the angles that the faces do not cover. */
    static List<RimPoint> of(TriangleSurface surface, int[] boundary, Axes axes) {
        @Nullable RimPoint[] highest = new RimPoint[SAMPLES];
        for (int side : boundary) {
            Vec3 start = axes.cylindrical(surface.start(side));
            Vec3 end = axes.cylindrical(surface.end(side));
            double from = start.y() / STEP - PHASE;
            double turn = Math.IEEEremainder(end.y() - start.y(), 2 * Math.PI) / STEP;
            for (int i = (int) Math.ceil(Math.min(from, from + turn)); i < Math.max(from, from + turn); i++) {
                double height = start.z() + (end.z() - start.z()) * (i - from) / turn;
                RimPoint known = highest[Math.floorMod(i, SAMPLES)];
                if (known == null || height > known.height()) {
                    highest[Math.floorMod(i, SAMPLES)] = new RimPoint(height, surface.beyond(side));
                }
            }
        }
        List<RimPoint> rim = new ArrayList<>();
        for (RimPoint point : highest) {
            if (point != null) {
                rim.add(point);
            }
        }
        return rim;
    }

    /**
     * The line to which a fillet rises from a rim, as at the top of a rolled lip. It is empty if the rim is a sharp edge.
     */
    static List<RimPoint> crest(TriangleSurface surface, List<RimPoint> rim, Axes axes, double widest) {
        IntPredicate rising = triangle -> triangle != TriangleAdjacency.NONE && rises(surface, triangle, axes, widest);
        List<Integer> fillet = new ArrayList<>(rim.stream()
                .map(RimPoint::beyond)
                .filter(triangle ->
                        rising.test(triangle) && surface.normal(triangle).dot(axes.z()) < TANGENT)
                .toList());
        if (2 * fillet.size() <= rim.size()) {
            return List.of();
        }
        Set<Integer> seen = new HashSet<>(fillet);
        for (int i = 0; i < 3 * fillet.size(); i++) {
            int side = 3 * fillet.get(i / 3) + i % 3;
            if (surface.isSmooth(side) && rising.test(surface.beyond(side)) && seen.add(surface.beyond(side))) {
                fillet.add(surface.beyond(side));
            }
        }
        int[] triangles = seen.stream().mapToInt(Integer::intValue).toArray();
        return of(surface, surface.boundary(triangles, seen::contains), axes);
    }

    private static boolean rises(TriangleSurface surface, int triangle, Axes axes, double widest) {
        Vec3 middle = surface.centroid(triangle);
        Vec3 inward = axes.point(0, 0, axes.local(middle).z()).minus(middle);
        Vec3 normal = surface.normal(triangle);
        double tilt = normal.cross(axes.z()).length();
        return inward.length() < widest
                && tilt > BoreWall.PARALLEL
                && normal.dot(axes.z()) > 0
                && normal.dot(inward) > HoleFloors.COS_FACING_AXIS * tilt * inward.length();
    }

    static DoubleSummaryStatistics heights(List<RimPoint> rim) {
        return rim.stream().mapToDouble(RimPoint::height).summaryStatistics();
    }

    /** The face beyond each point that has one. */
    static IntStream facesBeyond(BodyFeatures body, List<RimPoint> rim) {
        return rim.stream()
                .mapToInt(RimPoint::beyond)
                .filter(triangle -> triangle != TriangleAdjacency.NONE)
                .map(body::faceOf);
    }

    /** The angle that a rim covers, in degrees. */
    static double sweep(List<RimPoint> rim) {
        return 360.0 * rim.size() / SAMPLES;
    }
}
