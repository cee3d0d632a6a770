package io.github.unhinge.mesh.topology;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.task.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Estimates how far a mesh's triangles lie from the smooth surface that they stand for, from the bends at their edges
 * and the widths of their facets. A flat face has no error. An estimate is about twice the likely error, in the mesh's
 * coordinates, and is completed when first asked for. Any thread may use it; those that race write equal values.
 */
public final class ChordErrors {
    /** A sharper bend is an edge of the part. It lies just under a chamfer's 45°, so nine facets make a circle. */
    private static final double CREASE = Math.toRadians(44);

    private static final double CREASE_COSINE = Math.cos(CREASE);

    /** A facet is traced through no more coplanar triangles than this, which is enough to show its width. */
    private static final int MAX_FACET = 32;

    /** Neighbouring facets of one curved face mostly have widths within this ratio. */
    private static final double ALIKE = 1.5;

    /** A facet that is this many times as wide as each neighbour is a flat face among fillets. */
    private static final double FAR_WIDER = 6;

    /** Where a flat face runs into a curved one, the bend is half of the next, and so at most this fraction of it. */
    private static final double RUN_OUT = 0.56;

    /** Triangles that make no flat quads are irregular, and their bends show less of their error, by up to this factor. */
    private static final double FREE_FORM = 1.75;

    /** No more triangles than this are visited on the way round a vertex. */
    private static final int MAX_FAN = 24;

    /** A smooth bend at a side, in radians. */
    private record Bend(int side, double angle) {}

    /** Coplanar triangles, with the smooth bends around them. */
    private record Facet(List<Triangle> triangles, List<Bend> bends) {
        /** How far it reaches from a side's line. */
        double widthFrom(Vec3 from, Vec3 to) {
            Vec3 along = to.minus(from).unitOrZero();
            double width = 0;
            for (Triangle triangle : triangles) {
                for (Vec3 corner : triangle.corners()) {
                    width = Math.max(width, corner.minus(from).cross(along).length());
                }
            }
            return width;
        }

        double sharpestBend() {
            return bends.stream().mapToDouble(Bend::angle).max().orElse(0);
        }
    }

    private final Mesh mesh;
    private final int[] corners;
    private final TriangleAdjacency adjacency;
    private final double rounding;
    private final float[] least;
    private final Lazy<float[]> full;
    private double greatest;
    private boolean creased;

    /** {@code rounding} is how far the file's digits may have moved a vertex. */
    public ChordErrors(Mesh mesh, TriangleAdjacency adjacency, double rounding) {
        this.mesh = mesh;
        this.adjacency = adjacency;
        this.rounding = rounding;
        corners = mesh.triangles().corners();
        least = new float[adjacency.triangleCount()];
        full = new Lazy<>(this::unknown);
        for (int triangle = 0; triangle < least.length; triangle++) {
            addBends(triangle);
            greatest = Math.max(greatest, least[triangle]);
        }
    }

    /** The error of a polyline's chord, given a neighbouring chord's direction, either way along. It is 0 at a corner. */
    public static double ofChord(Vec3 chord, Vec3 neighbour) {
        double turn = Vectors.angleBetween(chord, neighbour);
        return turn < CREASE ? turn * Math.min(chord.length(), ALIKE * neighbour.length()) / 4 : 0;
    }

    /** A lower bound on {@link #of}, from the three neighbours alone, which is known at once. */
    public double atLeast(int triangle) {
        return least[triangle];
    }

    /** The error of a triangle, or of its sides that lie on an open border. */
    public double of(int triangle) {
        float[] known = full.get();
        if (known[triangle] < 0) {
            known[triangle] = (float) Math.max(atLeast(triangle), Math.max(fromFacet(triangle), ofBorder(triangle)));
        }
        return known[triangle];
    }

    /** The greatest {@link #atLeast} of all the triangles. */
    public double greatest() {
        return greatest;
    }

    /** Whether any edge is sharp or open. */
    public boolean hasCrease() {
        return creased;
    }

    private float[] unknown() {
        float[] values = new float[adjacency.triangleCount()];
        Arrays.fill(values, -1);
        return values;
    }

    /** A chord of width w between bends of θ lies θw/8 from its arc. Each edge is seen from its first triangle. */
    private void addBends(int triangle) {
        Vec3 normal = normal(triangle);
        double twiceArea = normal.length();
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            int beyond = adjacency.beyond(side);
            creased |= beyond == TriangleAdjacency.NONE && !adjacency.isCollapsed(triangle);
            if (beyond > triangle) {
                Vec3 other = normal(beyond);
                double otherTwiceArea = other.length();
                double product = twiceArea * otherTwiceArea;
                if (normal.dot(other) > CREASE_COSINE * product) {
                    double factor = normal.cross(other).length()
                            / (4
                                    * product
                                    * (twiceArea + otherTwiceArea)
                                    * start(side).distanceTo(end(side)));
                    least[triangle] +=
                            (float) (twiceArea <= ALIKE * otherTwiceArea ? factor * twiceArea * twiceArea : 0);
                    least[beyond] += (float)
                            (otherTwiceArea <= ALIKE * twiceArea ? factor * otherTwiceArea * otherTwiceArea : 0);
                } else {
                    creased |= product > 0;
                }
            }
        }
    }

    private double fromFacet(int triangle) {
        Facet facet = facetOf(triangle);
        boolean curved = false;
        double largest = 0;
        double sum = 0;
        double second = 0;
        for (Bend bend : facet.bends()) {
            Facet beyond = facetOf(adjacency.beyond(bend.side()));
            double own = facet.widthFrom(start(bend.side()), end(bend.side()));
            double other = beyond.widthFrom(start(bend.side()), end(bend.side()));
            boolean runsOut = own > ALIKE * other
                    && (own > FAR_WIDER * other
                            || bend.angle() <= RUN_OUT * beyond.sharpestBend()
                            || beyond.bends().size() == 1);
            if (!runsOut || facet.triangles().size() == 1) {
                curved = true;
                double error = bend.angle() * own * Math.min(1, 2 * own / (own + other)) / 8;
                sum += error;
                largest = Math.max(largest, error);
                second = Math.max(second, betweenBends(facet, bend, own));
            }
        }
        double error = curved ? Math.max(Math.max(Math.min(sum, 3 * largest), second), fromVertexNormals(triangle)) : 0;
        return facet.triangles().size() == 1 ? FREE_FORM * error : error;
    }

    /** A short arc between two wide faces may be one chord, which then has all of the bends on both its sides. */
    private double betweenBends(Facet facet, Bend bend, double width) {
        Vec3 along = end(bend.side()).minus(start(bend.side())).unitOrZero();
        return facet.bends().stream()
                .filter(other -> end(other.side())
                                .minus(start(other.side()))
                                .unitOrZero()
                                .dot(along)
                        < -0.9)
                .mapToDouble(other -> Math.min(bend.angle(), other.angle()) * width / 3)
                .max()
                .orElse(0);
    }

    /** A needle that lies along the curvature hardly bends at its sides, but the normal turns between its ends. */
    private double fromVertexNormals(int triangle) {
        List<Vec3> normals =
                List.of(vertexNormal(3 * triangle), vertexNormal(3 * triangle + 1), vertexNormal(3 * triangle + 2));
        double largest = 0;
        for (int corner = 0; corner < 3; corner++) {
            Vec3 chord = end(3 * triangle + corner).minus(start(3 * triangle + corner));
            largest = Math.max(
                    largest,
                    Math.abs(normals.get(corner).dot(chord))
                            + Math.abs(normals.get((corner + 1) % 3).dot(chord)));
        }
        return largest / 4;
    }

    /** The mean normal, by angle, of the triangles that are joined smoothly around a side's start. */
    private Vec3 vertexNormal(int first) {
        Vec3 sum = weightedNormal(first);
        for (boolean forward : new boolean[] {true, false}) {
            int side = first;
            for (int i = 0; i < MAX_FAN; i++) {
                int crossed = forward ? side : previous(side);
                int opposite = adjacency.opposite(crossed);
                if (opposite == TriangleAdjacency.NONE
                        || Vectors.angleBetween(normal(first / 3), normal(opposite / 3)) >= CREASE) {
                    break;
                }
                side = forward ? TriangleAdjacency.next(opposite) : opposite;
                if (side == first) {
                    return sum.unitOrZero();
                }
                sum = sum.plus(weightedNormal(side));
            }
        }
        return sum.unitOrZero();
    }

    private Vec3 weightedNormal(int side) {
        return normal(side / 3)
                .unitOrZero()
                .times(Vectors.angleBetween(
                        end(side).minus(start(side)), start(previous(side)).minus(start(side))));
    }

    private double ofBorder(int triangle) {
        double largest = 0;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (adjacency.opposite(side) == TriangleAdjacency.NONE) {
                Vec3 chord = end(side).minus(start(side));
                largest = Math.max(
                        largest,
                        Math.max(ofChord(chord, alongBorder(side, true)), ofChord(chord, alongBorder(side, false))));
            }
        }
        return largest;
    }

    /** The open side that follows or precedes one; zero if none is found. */
    private Vec3 alongBorder(int open, boolean forward) {
        int side = open;
        for (int i = 0; i < MAX_FAN * MAX_FAN; i++) {
            side = forward ? TriangleAdjacency.next(side) : previous(side);
            if (adjacency.opposite(side) == TriangleAdjacency.NONE) {
                return end(side).minus(start(side));
            }
            side = adjacency.opposite(side);
        }
        return Vec3.ZERO;
    }

    private Facet facetOf(int seed) {
        Facet facet = new Facet(new ArrayList<>(List.of(mesh.triangles().triangle(seed))), new ArrayList<>());
        List<Integer> members = new ArrayList<>(List.of(seed));
        Triangle largest = facet.triangles().get(0);
        for (int at = 0; at < 3 * members.size(); at++) {
            int side = 3 * members.get(at / 3) + at % 3;
            int beyond = adjacency.beyond(side);
            if (beyond == TriangleAdjacency.NONE || members.contains(beyond)) {
                continue;
            }
            Triangle next = mesh.triangles().triangle(beyond);
            double angle = Vectors.angleBetween(largest.areaNormal(), next.areaNormal());
            // Rounding tilts a triangle by more, the narrower it is.
            boolean coplanar = !(angle * Math.min(largest.width(), next.width()) > 2 * rounding);
            if (coplanar && members.size() < MAX_FACET) {
                members.add(beyond);
                facet.triangles().add(next);
                largest = next.width() > largest.width() ? next : largest;
            } else if (!coplanar && angle < CREASE) {
                facet.bends().add(new Bend(side, angle));
            }
        }
        return facet;
    }

    private static int previous(int side) {
        return TriangleAdjacency.next(TriangleAdjacency.next(side));
    }

    private Vec3 normal(int triangle) {
        return Polygons.areaNormal(mesh.positions(), corners, 3 * triangle, 3 * triangle + 3);
    }

    private Vec3 start(int side) {
        return mesh.position(adjacency.from(side));
    }

    private Vec3 end(int side) {
        return mesh.position(adjacency.to(side));
    }
}
