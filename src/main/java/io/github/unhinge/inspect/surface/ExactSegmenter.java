package io.github.unhinge.inspect.surface;

import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.brep.geometry.ConeSurface;
import io.github.unhinge.brep.geometry.PlaneSurface;
import io.github.unhinge.brep.geometry.SphereSurface;
import io.github.unhinge.brep.geometry.Surface;
import io.github.unhinge.brep.geometry.TorusSurface;
import io.github.unhinge.brep.geometry.Uv;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.UnionFind;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a tessellation's patches the surfaces of its exact shape. Halves of one round surface become one face. */
public final class ExactSegmenter {
    /** A spline is a simpler surface if it stays within this fraction of its radius or its size. */
    private static final double SPLINE_TOLERANCE = 2e-4;

    /** Surfaces are the same if they agree to this fraction of their radius. */
    private static final double SAME_SURFACE = 1e-4;

    /** A cone or a sphere must first fit the vertices to this fraction of the bulge, since points of a spline are slow to find. */
    private static final double VERTEX_TOLERANCE = 0.01;

    private static final int SAMPLE = 12;

    private ExactSegmenter() {}

    public static List<Region> of(Mesh mesh, ExactShape shape, TriangleSurface surface) {
        int[] patchOf = new int[surface.size()];
        Arrays.setAll(
                patchOf, triangle -> mesh.elements().patchOf(mesh.triangles().faceOf(triangle)));
        List<int[]> patches = Region.group(
                surface.size(), triangle -> patchOf[triangle], shape.faces().size());
        List<Optional<Region>> regions = Parallel.map(
                IntStream.range(0, patches.size()).boxed().toList(),
                2000,
                patch -> Optional.of(patches.get(patch))
                        .filter(triangles -> triangles.length > 0)
                        .map(triangles -> regionOf(shape.faces().get(patch).surface(), triangles, surface)));
        UnionFind halves = new UnionFind(patches.size());
        for (int side = 0; side < 3 * surface.size(); side++) {
            int own = patchOf[side / 3];
            if (surface.isSmooth(side) && own < patchOf[surface.beyond(side)]) {
                int other = patchOf[surface.beyond(side)];
                if (isSameRound(
                        regions.get(own).orElseThrow().geometry(),
                        regions.get(other).orElseThrow().geometry())) {
                    halves.join(own, other);
                }
            }
        }
        List<int[]> joined = Region.group(surface.size(), triangle -> halves.root(patchOf[triangle]), patches.size());
        return IntStream.range(0, patches.size())
                .filter(patch -> joined.get(patch).length > 0)
                .mapToObj(patch -> {
                    Region first = regions.get(patch).orElseThrow();
                    return new Region(first.geometry(), joined.get(patch), first.error());
                })
                .toList();
    }

    private static boolean isSameRound(FeatureGeometry one, FeatureGeometry other) {
        FeatureGeometry slid =
                other.kind() == FeatureGeometry.Kind.TORUS ? other : other.at(other.heightOf(one.point()));
        double tolerance = SAME_SURFACE * one.radius();
        return one.kind() == other.kind()
                && one.radius() > 0
                && one.direction().cross(other.direction()).length() < SAME_SURFACE
                && slid.point().distanceTo(one.point()) < tolerance
                && Math.abs(slid.radius() - one.radius()) < tolerance
                && Math.abs(other.slant() * other.direction().dot(one.direction()) - one.slant()) < SAME_SURFACE;
    }

    private static Region regionOf(@Nullable Surface exactSurface, int[] triangles, TriangleSurface surface) {
        FeatureGeometry geometry;
        if (exactSurface instanceof PlaneSurface plane) {
            FeatureGeometry mean = Region.meanPlane(triangles, surface);
            Vec3 normal =
                    plane.axes().z().times(Math.copySign(1, plane.axes().z().dot(mean.direction())));
            geometry = FeatureGeometry.plane(
                    FeatureGeometry.plane(plane.axes().origin(), normal).nearest(mean.point()), normal);
        } else if (exactSurface instanceof ConeSurface cone) {
            geometry = cone(cone, surface.centroid(triangles[0]));
        } else if (exactSurface instanceof SphereSurface sphere) {
            geometry = new FeatureGeometry(
                    FeatureGeometry.Kind.SPHERE, sphere.axes().origin(), Vec3.ZERO, sphere.radius(), 0);
        } else if (exactSurface instanceof TorusSurface torus) {
            geometry = new FeatureGeometry(
                    FeatureGeometry.Kind.TORUS,
                    torus.axes().origin(),
                    torus.axes().z(),
                    torus.minor(),
                    0);
        } else {
            return Optional.ofNullable(exactSurface)
                    .flatMap(free -> recognise(free, triangles, surface))
                    .orElseGet(() -> Region.freeform(triangles, surface));
        }
        return new Region(geometry, triangles, 0);
    }

    private static FeatureGeometry cone(ConeSurface cone, Vec3 onFace) {
        Axes axes = cone.axes();
        double height = axes.local(onFace).z();
        double radius = cone.radius() + cone.slope() * height;
        Vec3 axis = FeatureGeometry.positive(axes.z());
        return new FeatureGeometry(
                cone.isCylinder() ? FeatureGeometry.Kind.CYLINDER : FeatureGeometry.Kind.CONE,
                axes.point(0, 0, height),
                axis,
                Math.abs(radius),
                Math.atan(cone.slope()) * Math.signum(radius) * Math.signum(axis.dot(axes.z())) + 0.0);
    }

    /** The points of a spline at some corners and at the middles of some triangles. Each search starts from the last. */
    private static List<Vec3> pointsOn(Surface spline, List<Vec3> corners, int[] triangles, TriangleSurface surface) {
        List<Vec3> points = new ArrayList<>(corners);
        for (int i = 0; i < SAMPLE; i++) {
            points.add(surface.centroid(triangles[i * triangles.length / SAMPLE]));
        }
        Uv last = null;
        for (int i = 0; i < points.size(); i++) {
            last = spline.parametersOf(points.get(i), last);
            points.set(i, spline.point(last));
        }
        return points;
    }

    /** Recognises a spline that is a plane, a cylinder, a cone or a sphere: guessed from the vertices, and verified on the spline. */
    private static Optional<Region> recognise(Surface exactSurface, int[] triangles, TriangleSurface surface) {
        List<Vec3> corners = surface.sample(triangles, SAMPLE);
        double size = Box.of(corners).diagonal();
        Lazy<List<Vec3>> exact = new Lazy<>(() -> pointsOn(exactSurface, corners, triangles, surface));
        FeatureGeometry plane = Region.meanPlane(triangles, surface);
        double bulge = SurfaceFits.maxDeviation(plane, corners);
        Optional<FeatureGeometry> fitted = bulge < 0.05 * SPLINE_TOLERANCE * size
                ? Optional.of(plane)
                        .filter(flat -> SurfaceFits.maxDeviation(flat, exact.get()) < 0.05 * SPLINE_TOLERANCE * size)
                : Stream.of(FeatureGeometry.Kind.CYLINDER, FeatureGeometry.Kind.SPHERE, FeatureGeometry.Kind.CONE)
                        .flatMap(kind -> SurfaceFits.guess(kind, corners, surface, triangles)
                                .filter(guess -> SurfaceFits.maxDeviation(guess, corners) < 0.3 * bulge)
                                .flatMap(guess -> kind == FeatureGeometry.Kind.CYLINDER
                                        ? Optional.of(guess)
                                        : SurfaceFits.within(VERTEX_TOLERANCE * bulge, guess, corners))
                                .flatMap(guess -> SurfaceFits.refine(guess, exact.get()))
                                .filter(round -> SurfaceFits.maxDeviation(round, exact.get())
                                        < SPLINE_TOLERANCE * Math.min(round.radius(), bulge))
                                .stream())
                        .findFirst();
        return fitted.map(geometry -> new Region(
                geometry, triangles, Math.max(Math.ulp(size), SurfaceFits.maxDeviation(geometry, exact.get()))));
    }
}
