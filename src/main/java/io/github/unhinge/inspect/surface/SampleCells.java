package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import java.util.Arrays;

/**
 * A surface in cells no longer than a step, at which it is sampled and painted. A small triangle is one cell. A large one
 * is cut at its altitude, and each half into rows of trapezoids, so that a needle takes few.
 */
public final class SampleCells {
    /** The usual step is this share of the diagonal. */
    private static final double FINEST = 1 / 250.0;

    /** Large triangles are cut into no more than about this many cells. */
    private static final double BUDGET = 600_000;

    private final TriangleSoup soup;
    private final double step;
    private final IntList corners = new IntList();
    private final IntList triangles = new IntList();
    private double[] positions;
    private int vertexCount;

    public SampleCells(TriangleSoup soup, double step) {
        this.soup = soup;
        this.step = step;
        positions = soup.positions();
        vertexCount = positions.length / 3;
        corners.reserve(4 * soup.size());
        triangles.reserve(soup.size());
        int[] own = soup.corners();
        for (int triangle = 0; triangle < soup.size(); triangle++) {
            if (longestSide(soup, triangle) <= step) {
                add(triangle, own[3 * triangle], own[3 * triangle + 1], own[3 * triangle + 2], own[3 * triangle + 2]);
            } else {
                cut(triangle);
            }
        }
    }

    /** The step that suits a surface: fine, unless it has so much area, or so many long triangles, that this would not pay. */
    public static double stepFor(TriangleSoup soup) {
        double finest = Math.max(FINEST * soup.box().diagonal(), 1e-100);
        double area = 0;
        double length = 0;
        for (int triangle = 0; triangle < soup.size(); triangle++) {
            double longest = longestSide(soup, triangle);
            if (longest > finest) {
                area += soup.areaNormal(triangle).length() / 2;
                length += longest;
            }
        }
        return Math.max(finest, Math.max(Math.sqrt(area / BUDGET), length / BUDGET));
    }

    public TriangleSoup soup() {
        return soup;
    }

    public double step() {
        return step;
    }

    public int size() {
        return triangles.size();
    }

    /** The surface's own vertices come first. */
    public int vertexCount() {
        return vertexCount;
    }

    public Vec3 vertex(int vertex) {
        return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    /** One of a cell's four vertices. In a triangle, the last two are the same. */
    public int corner(int cell, int corner) {
        return corners.get(4 * cell + corner);
    }

    public int triangleOf(int cell) {
        return triangles.get(cell);
    }

    /** A point inside a cell. It is a little off the middle, so that it lies on no line of symmetry. */
    public Vec3 centre(int cell) {
        return vertex(corner(cell, 0))
                .times(0.31)
                .plus(0.29, vertex(corner(cell, 1)))
                .plus(0.21, vertex(corner(cell, 2)))
                .plus(0.19, vertex(corner(cell, 3)));
    }

    /** A cell's area; or its length, for lines; or 1, for points. */
    public double weight(int cell) {
        Vec3 diagonal = vertex(corner(cell, 2)).minus(vertex(corner(cell, 0)));
        return switch (soup.dimension()) {
            case 2 ->
                diagonal.cross(vertex(corner(cell, 3)).minus(vertex(corner(cell, 1))))
                                .length()
                        / 2;
            case 1 -> diagonal.length();
            default -> 1;
        };
    }

    private static double longestSide(TriangleSoup soup, int triangle) {
        double[] p = soup.positions();
        double longest = 0;
        for (int corner = 0; corner < 3; corner++) {
            int a = 3 * soup.corners()[3 * triangle + corner];
            int b = 3 * soup.corners()[3 * triangle + (corner + 1) % 3];
            double squared = square(p[a] - p[b]) + square(p[a + 1] - p[b + 1]) + square(p[a + 2] - p[b + 2]);
            longest = squared > longest ? squared : longest;
        }
        return Math.sqrt(longest);
    }

    private static double square(double value) {
        return value * value;
    }

    private void cut(int triangle) {
        int opposite = 0;
        double longest = 0;
        for (int corner = 0; corner < 3; corner++) {
            double side = soup.corner(triangle, (corner + 1) % 3).distanceTo(soup.corner(triangle, (corner + 2) % 3));
            opposite = side > longest ? corner : opposite;
            longest = Math.max(longest, side);
        }
        Vec3 top = soup.corner(triangle, opposite);
        Vec3 from = soup.corner(triangle, (opposite + 1) % 3);
        Vec3 to = soup.corner(triangle, (opposite + 2) % 3);
        Vec3 foot = from.plus(top.minus(from).dot(to.minus(from)) / (longest * longest), to.minus(from));
        cutRight(triangle, from, foot, top);
        cutRight(triangle, to, foot, top);
    }

    /** Cuts a triangle whose right angle is at {@code foot} across its longer leg. */
    private void cutRight(int triangle, Vec3 one, Vec3 foot, Vec3 other) {
        boolean oneIsTip = one.distanceTo(foot) >= other.distanceTo(foot);
        Vec3 tip = oneIsTip ? one : other;
        Vec3 along = foot.minus(tip);
        Vec3 across = (oneIsTip ? other : one).minus(foot);
        int rows = (int) Math.ceil(along.length() / step);
        for (int row = 0; row < rows; row++) {
            double near = (double) row / rows;
            double far = (row + 1.0) / rows;
            int columns = Math.max(1, (int) Math.ceil(far * across.length() / step));
            for (int column = 0; column <= columns; column++) {
                Vec3 edge = along.plus((double) column / columns, across);
                addVertex(tip.plus(near, edge));
                addVertex(tip.plus(far, edge));
                if (column > 0) {
                    add(triangle, vertexCount - 4, vertexCount - 3, vertexCount - 1, vertexCount - 2);
                }
            }
        }
    }

    private void addVertex(Vec3 point) {
        if (3 * vertexCount == positions.length) {
            positions = Arrays.copyOf(positions, 3 * (vertexCount + vertexCount / 2 + 1024));
        }
        for (int axis = 0; axis < 3; axis++) {
            positions[3 * vertexCount + axis] = point.get(axis);
        }
        vertexCount++;
    }

    private void add(int triangle, int a, int b, int c, int d) {
        corners.add(a);
        corners.add(b);
        corners.add(c);
        corners.add(d);
        triangles.add(triangle);
    }
}
