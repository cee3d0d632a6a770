package io.github.unhinge.brep;

import io.github.unhinge.brep.geometry.ConeSurface;
import io.github.unhinge.brep.geometry.PlaneSurface;
import io.github.unhinge.brep.geometry.Surface;
import io.github.unhinge.brep.geometry.Uv;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Leads from a tessellation's triangles to the surfaces and edges that they stand for. Normals point to the side from
 * which the triangles run anticlockwise. Any thread may use it.
 */
public final class ExactFaces {
    /** A face's chord error is measured on this many of its triangles, and then doubled. */
    private static final int MEASURED = 12;

    /** A search from a neighbour's parameters has succeeded if it misses by less than this fraction of the distance from there. */
    private static final double TRUSTED_MISS = 0.2;

    /** So many triangles may be tried for one whose parameters a search of the whole surface finds. */
    private static final int SEEDS = 40;

    private static final int EDGE_STEPS = 3;

    /** An arc strays from its chord by at most about this many times as much as its middle does. */
    private static final double SAG_MARGIN = 1.25;

    /** A face's surface, with its bounds. {@code facing} is 1 if the surface's normal is the triangles', and else −1. {@code sag} is that of its edges' chords. */
    private record FaceSurface(@Nullable Surface surface, int facing, double chordError, double gap, double sag) {}

    private final Mesh mesh;
    private final TriangleAdjacency adjacency;
    private final int[] faceOf;

    /** The parameters at each triangle's centroid, where its face has a surface. */
    private final @Nullable Uv[] parameters;

    private final Map<EdgeArc.ChordEnds, EdgeArc> arcs;
    private final List<FaceSurface> faces;
    private final double chordError;
    private final double gap;

    public ExactFaces(Mesh mesh, ExactShape shape, TriangleAdjacency adjacency) {
        this.mesh = mesh;
        this.adjacency = adjacency;
        faceOf = new int[adjacency.triangleCount()];
        arcs = EdgeArc.byChord(shape);
        parameters = new Uv[faceOf.length];
        List<IntList> triangles =
                Stream.generate(IntList::new).limit(shape.faces().size()).toList();
        for (int triangle = 0; triangle < faceOf.length; triangle++) {
            faceOf[triangle] = mesh.elements().patchOf(mesh.triangles().faceOf(triangle));
            triangles.get(faceOf[triangle]).add(triangle);
        }
        faces = Parallel.map(
                IntStream.range(0, triangles.size()).boxed().toList(),
                2000,
                face -> measure(shape.faces().get(face), triangles.get(face)));
        chordError = faces.stream()
                .mapToDouble(face -> Math.max(face.chordError(), face.sag()))
                .max()
                .orElse(0);
        gap = faces.stream().mapToDouble(FaceSurface::gap).max().orElse(0);
    }

    /** The index among the shape's faces of the one that a triangle belongs to. */
    public int faceOf(int triangle) {
        return faceOf[triangle];
    }

    /** A bound on how far any triangle is from its surface, or any chord from its edge. */
    public double chordError() {
        return chordError;
    }

    /** A bound on how far the triangles of one triangle's face are from their surface. */
    public double chordError(int triangle) {
        return faces.get(faceOf[triangle]).chordError();
    }

    /** How far the file's edges and vertices were found to lie from its surfaces. */
    public double gap() {
        return gap;
    }

    /** That of one triangle's face. */
    public double gap(int triangle) {
        return faces.get(faceOf[triangle]).gap();
    }

    public boolean isCurved(int triangle) {
        Surface surface = faces.get(faceOf[triangle]).surface();
        return surface != null && !(surface instanceof PlaneSurface);
    }

    /** The point of a triangle's surface that is nearest to a point, whether or not it lies within the face. */
    public TangentPlane tangent(int triangle, Vec3 near) {
        FaceSurface face = faces.get(faceOf[triangle]);
        Surface surface = face.surface();
        if (surface == null) {
            Triangle facet = triangle(triangle);
            return new TangentPlane(near.plus(-facet.tangent().heightOf(near), facet.unitNormal()), facet.unitNormal());
        }
        Uv at = surface.parametersNear(near, parametersAt(triangle));
        Vec3 normal = surface.normal(at).times(face.facing());
        return new TangentPlane(
                surface.point(at), normal.equals(Vec3.ZERO) ? triangle(triangle).unitNormal() : normal);
    }

    /** The triangle beyond a side if that is of another face, and else the side's own. */
    public int across(int side) {
        int beyond = adjacency.beyond(side);
        return beyond != TriangleAdjacency.NONE && faceOf[beyond] != faceOf[side / 3] ? beyond : side / 3;
    }

    /**
     * Moves a point of a chord onto the edge in which two triangles' surfaces meet; or onto the surface, if they have one.
     * Surfaces that are tangent agree along their edge, so there either will do.
     *
     * @param reach how far the edge can be from the chord
     */
    public Vec3 onEdge(int triangle, int other, Vec3 near, double reach) {
        Vec3 point = near;
        for (int step = 0; step < EDGE_STEPS && faceOf[triangle] != faceOf[other]; step++) {
            Vec3 next = tangent(triangle, point).meet(tangent(other, point), point);
            if (next == null || next.distanceTo(near) > reach) {
                break;
            }
            if (step == EDGE_STEPS - 1 || next.distanceTo(point) <= 1e-5 * reach) {
                return next;
            }
            point = next;
        }
        return tangent(chordError(triangle) >= chordError(other) ? triangle : other, near)
                .point();
    }

    /** Whether a point of a triangle's surface lies on the far side of a cone's tip, where the surface goes on but no face does. */
    boolean isBeyondPole(int triangle, Vec3 point) {
        if (!(faces.get(faceOf[triangle]).surface() instanceof ConeSurface cone) || cone.isCylinder()) {
            return false;
        }
        double tip = cone.poles(1).get(0);
        return (cone.axes().local(point).z() - tip) * (parametersAt(triangle).v() - tip) < 0;
    }

    /** Whether a side's face ends there. */
    boolean endsAt(int side) {
        return across(side) != side / 3 || adjacency.beyond(side) == TriangleAdjacency.NONE;
    }

    /** What a chord stands for, if its edge is curved. */
    @Nullable
    EdgeArc arcOf(Vec3 from, Vec3 to) {
        return arcs.get(new EdgeArc.ChordEnds(from, to));
    }

    Triangle triangle(int triangle) {
        return mesh.triangles().triangle(triangle);
    }

    @Nullable
    Surface surfaceOf(int triangle) {
        return faces.get(faceOf[triangle]).surface();
    }

    Uv parametersAt(int triangle) {
        return Objects.requireNonNull(parameters[triangle]);
    }

    /**
     * Spreads parameters over a face from neighbour to neighbour. A search of the whole surface is slow, and on a thread it may
     * end on the wrong turn, so it gives only the first.
     */
    private void findParameters(Surface surface, int[] triangles) {
        int seed = triangles[0];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0, count = Math.min(SEEDS, triangles.length); i < count && least > TRUSTED_MISS / 10; i++) {
            int number = triangles[(int) ((long) i * triangles.length / count)];
            Triangle facet = triangle(number);
            double miss =
                    surface.point(surface.parametersOf(facet.centroid(), null)).distanceTo(facet.centroid())
                            / facet.longestSide();
            seed = miss < least ? number : seed;
            least = miss < least ? miss : least;
        }
        spread(surface, seed);
        Arrays.stream(triangles).forEach(number -> spread(surface, number));
    }

    private void spread(Surface surface, int seed) {
        if (parameters[seed] != null) {
            return;
        }
        parameters[seed] = surface.parametersOf(triangle(seed).centroid(), null);
        IntList reached = new IntList();
        reached.add(seed);
        for (int at = 0; at < 3 * reached.size(); at++) {
            int from = reached.get(at / 3);
            int next = adjacency.beyond(3 * from + at % 3);
            if (next != TriangleAdjacency.NONE && faceOf[next] == faceOf[seed] && parameters[next] == null) {
                Vec3 centroid = triangle(next).centroid();
                Uv near = surface.parametersNear(centroid, parametersAt(from));
                boolean trusted = surface.point(near).distanceTo(centroid)
                        <= TRUSTED_MISS * centroid.distanceTo(triangle(from).centroid());
                parameters[next] = trusted ? near : surface.parametersOf(centroid, near);
                reached.add(next);
            }
        }
    }

    private FaceSurface measure(CadFace face, IntList triangles) {
        int count = Math.min(MEASURED, triangles.size());
        if (face.surface() == null || count == 0) {
            return new FaceSurface(null, 1, 0, 0, 0);
        }
        int[] all = triangles.toArray();
        Surface surface = face.surface();
        findParameters(surface, all);
        int largest = Arrays.stream(all)
                .reduce((a, b) -> triangle(a).area() >= triangle(b).area() ? a : b)
                .orElseThrow();
        double error = 0;
        double gap = 0;
        for (int i = 0; i <= count; i++) {
            int number = i == count ? largest : all[(int) ((long) i * all.length / count)];
            Triangle facet = triangle(number);
            error = Math.max(error, surface.point(parametersAt(number)).distanceTo(facet.centroid()));
            for (int corner = 0; corner < 3; corner++) {
                Vec3 vertex = facet.corner(corner);
                Vec3 middle = vertex.plus(facet.corner((corner + 1) % 3)).times(0.5);
                gap = Math.max(gap, missOf(surface, number, vertex));
                error = Math.max(error, missOf(surface, number, middle));
            }
        }
        double sag = 0;
        for (int number : all) {
            for (EdgeChord chord : EdgeChord.of(this, number, Vec3.ZERO)) {
                EdgeArc arc = arcOf(chord.from(), chord.to());
                Vec3 point = arc == null ? chord.from() : arc.point(0.5);
                sag = Math.max(
                        sag, Triangle.nearestOn(chord.from(), chord.to(), point).distanceTo(point));
                gap = Math.max(gap, missOf(surface, number, point));
            }
        }
        return new FaceSurface(surface, face.sameSense() ? 1 : -1, 2 * Math.max(error, gap), gap, SAG_MARGIN * sag);
    }

    private double missOf(Surface surface, int triangle, Vec3 point) {
        return surface.point(surface.parametersNear(point, parametersAt(triangle)))
                .distanceTo(point);
    }
}
