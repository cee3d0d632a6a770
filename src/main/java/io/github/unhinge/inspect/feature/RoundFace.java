package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Measures a face that has an axis: its sweep angle, and whether it is a hole. */
final class RoundFace {
    private static final double TURN = 2 * Math.PI;

    /** A gap of less than this, in radians, is rounding. */
    private static final double ANGLE_TOLERANCE = 1e-3;

    /** An end is closed if a floor lies along more than this fraction of its rim. */
    static final double FLOOR_FRACTION = 0.25;

    /** An interval of angles about the axis. */
    private record Sector(double from, double to) {}

    private final TriangleSurface surface;
    private final FeatureGeometry geometry;
    private final Axes axes;
    private final int[] boundary;

    /** The angles that the face covers. */
    private final Sector covered;

    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();

    RoundFace(TriangleSurface surface, FeatureGeometry geometry, int[] boundary) {
        this.surface = surface;
        this.geometry = geometry;
        this.boundary = boundary;
        axes = Axes.of(geometry.point(), geometry.direction(), Vec3.X);
        List<Sector> sectors = new ArrayList<>();
        for (int side : boundary) {
            heights.accept(geometry.heightOf(surface.start(side)));
            double turn = turn(side);
            double from = axes.cylindrical(turn < 0 ? surface.end(side) : surface.start(side))
                    .y();
            if (!touchesAxis(side)) {
                sectors.add(new Sector(from, from + Math.abs(turn)));
            }
        }
        covered = outsideWidestGap(sectors);
    }

    double sweep() {
        return covered.to() - covered.from() > TURN - ANGLE_TOLERANCE
                ? 360
                : Math.toDegrees(covered.to() - covered.from());
    }

    /** The face's geometry, with its point at half the face's height. */
    FeatureGeometry centred() {
        return geometry.kind() == FeatureGeometry.Kind.TORUS || boundary.length == 0
                ? geometry
                : geometry.at((heights.getMin() + heights.getMax()) / 2);
    }

    /** The point of a cylinder or a cone that is halfway up and halfway round. */
    Vec3 middle() {
        FeatureGeometry centred = centred();
        return axes.around(centred.radius(), (covered.from() + covered.to()) / 2, geometry.heightOf(centred.point()));
    }

    /** The area of the exact cylinder within the boundary, by Green's theorem. */
    double cylinderArea() {
        return Math.abs(geometry.radius()
                * Arrays.stream(boundary)
                        .mapToDouble(side -> turn(side) * height(side))
                        .sum());
    }

    /** It knows only the floors that its rims touch; {@link HoleFloors} finds those further on. */
    Hole asHole(double error) {
        List<int[]> rims = surface.loops(boundary).stream()
                .filter(loop ->
                        Math.abs(Arrays.stream(loop).mapToDouble(this::turn).sum()) > Math.PI)
                .sorted(Comparator.comparingDouble(this::meanHeight))
                .toList();
        boolean plain = rims.size() == 2;
        double low = plain ? meanHeight(rims.get(0)) : heights.getMin();
        double high = plain ? meanHeight(rims.get(1)) : heights.getMax();
        double half = (low + high) / 2;
        boolean floorBelow = hasFloor(
                plain
                        ? rims.get(0)
                        : Arrays.stream(boundary)
                                .filter(side -> height(side) < half)
                                .toArray(),
                -1);
        boolean floorAbove = hasFloor(
                plain
                        ? rims.get(1)
                        : Arrays.stream(boundary)
                                .filter(side -> height(side) > half)
                                .toArray(),
                1);
        return new Hole(geometry.onAxis(half), geometry.direction(), 2 * geometry.radius(), high - low, true, error)
                .withFloors(floorAbove, floorBelow);
    }

    /** A floor's normal points back into the hole; that of the surface round a mouth points away. */
    private boolean hasFloor(int[] rim, int outward) {
        return TURN * FLOOR_FRACTION
                < Arrays.stream(rim)
                        .filter(side -> surface.beyond(side) != TriangleAdjacency.NONE
                                && outward
                                                * surface.normal(surface.beyond(side))
                                                        .dot(geometry.direction())
                                        < -ANGLE_TOLERANCE)
                        .mapToDouble(side -> Math.abs(turn(side)))
                        .sum();
    }

    private double meanHeight(int[] rim) {
        return Arrays.stream(rim).mapToDouble(side -> turn(side) * height(side)).sum()
                / Arrays.stream(rim).mapToDouble(this::turn).sum();
    }

    private double height(int side) {
        return (geometry.heightOf(surface.start(side)) + geometry.heightOf(surface.end(side))) / 2;
    }

    private double turn(int side) {
        return geometry.turn(geometry.across(surface.start(side)), geometry.across(surface.end(side)));
    }

    /** At a cone's apex there is no angle. */
    private boolean touchesAxis(int side) {
        return Math.min(
                        geometry.across(surface.start(side)).length(),
                        geometry.across(surface.end(side)).length())
                < ANGLE_TOLERANCE * geometry.radius();
    }

    private static Sector outsideWidestGap(List<Sector> sectors) {
        sectors.sort(Comparator.comparingDouble(Sector::from));
        double reach = sectors.stream().mapToDouble(Sector::to).max().orElse(0) - TURN;
        Sector gap = new Sector(0, 0);
        for (Sector sector : sectors) {
            if (sector.from() - reach > gap.to() - gap.from()) {
                gap = new Sector(reach, sector.from());
            }
            reach = Math.max(reach, sector.to());
        }
        return new Sector(gap.to(), gap.from() + TURN);
    }
}
