package io.github.unhinge.samples;

import io.github.unhinge.camera.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Polygons, anticlockwise from outside, and the few ways that the samples make them. */
record Shape(List<List<Vec3>> faces) {
    /** A point at an angle round the z axis. */
    static Vec3 polar(double radius, double degrees) {
        double radians = StrictMath.toRadians(degrees);
        return new Vec3(radius * StrictMath.cos(radians), radius * StrictMath.sin(radians), 0);
    }

    /** The points of an arc in the xy plane, both ends included. */
    static List<Vec3> arc(double x, double y, double radius, double from, double to, int steps) {
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            points.add(new Vec3(x, y, 0).plus(polar(radius, from + (to - from) * i / steps)));
        }
        return points;
    }

    /** Points in the xy plane, from their x and y in turn. */
    static List<Vec3> points(double... xy) {
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            points.add(new Vec3(xy[i], xy[i + 1], 0));
        }
        return points;
    }

    @SafeVarargs
    static List<Vec3> chain(List<Vec3>... runs) {
        List<Vec3> points = new ArrayList<>();
        for (List<Vec3> run : runs) {
            points.addAll(run);
        }
        return points;
    }

    /** Quads over a grid of points. */
    static Shape surface(int columns, int rows, BiFunction<Integer, Integer, Vec3> at) {
        List<List<Vec3>> faces = new ArrayList<>();
        for (int i = 0; i < columns; i++) {
            for (int j = 0; j < rows; j++) {
                faces.add(List.of(at.apply(i, j), at.apply(i + 1, j), at.apply(i + 1, j + 1), at.apply(i, j + 1)));
            }
        }
        return new Shape(faces).map(p -> p);
    }

    /** Turns a profile, whose x is the radius and y the height, round the z axis. */
    static Shape lathe(List<Vec3> profile, double degrees, int steps) {
        return surface(
                steps,
                profile.size() - 1,
                (i, j) -> polar(profile.get(j).x(), degrees * i / steps)
                        .plus(profile.get(j).y(), Vec3.Z));
    }

    /** A plate from flat faces that share their corners: a top, a bottom, and walls where a face has no neighbour. */
    Shape thickened(double bottom, double top) {
        List<List<Vec3>> flat = map(p -> p).faces;
        Set<List<Vec3>> sides = new HashSet<>();
        flat.forEach(face -> sides.addAll(sides(face)));
        List<List<Vec3>> solid = new ArrayList<>();
        for (List<Vec3> face : flat) {
            solid.add(face.stream().map(p -> p.plus(top, Vec3.Z)).toList());
            solid.add(reversed(face.stream().map(p -> p.plus(bottom, Vec3.Z)).toList()));
            for (List<Vec3> side : sides(face)) {
                if (!sides.contains(reversed(side))) {
                    Vec3 a = side.get(0);
                    Vec3 b = side.get(1);
                    solid.add(List.of(
                            a.plus(bottom, Vec3.Z), b.plus(bottom, Vec3.Z), b.plus(top, Vec3.Z), a.plus(top, Vec3.Z)));
                }
            }
        }
        return new Shape(solid);
    }

    /** Moves every point, rounds it to four decimals so that corners meet exactly, and drops repeated corners. */
    Shape map(UnaryOperator<Vec3> move) {
        return new Shape(faces.stream()
                .map(face ->
                        face.stream().map(move).map(Shape::rounded).distinct().toList())
                .toList());
    }

    Shape shifted(double x, double y, double z) {
        return map(p -> p.plus(new Vec3(x, y, z)));
    }

    /** Stands a shape that was made with z up so that y is up. */
    Shape stoodUp() {
        return map(p -> new Vec3(p.x(), p.z(), -p.y()));
    }

    Shape plus(Shape other) {
        List<List<Vec3>> all = new ArrayList<>(faces);
        all.addAll(other.faces);
        return new Shape(all);
    }

    /** This and its mirror image in x. */
    Shape mirrored() {
        return plus(new Shape(map(p -> new Vec3(-p.x(), p.y(), p.z())).faces.stream()
                .map(Shape::reversed)
                .toList()));
    }

    static List<Vec3> reversed(List<Vec3> points) {
        List<Vec3> copy = new ArrayList<>(points);
        Collections.reverse(copy);
        return copy;
    }

    static List<List<Vec3>> sides(List<Vec3> face) {
        List<List<Vec3>> sides = new ArrayList<>();
        for (int i = 0; i < face.size(); i++) {
            sides.add(List.of(face.get(i), face.get((i + 1) % face.size())));
        }
        return sides;
    }

    static Vec3 rounded(Vec3 p) {
        return new Vec3(Math.rint(p.x() * 1e4) / 1e4, Math.rint(p.y() * 1e4) / 1e4, Math.rint(p.z() * 1e4) / 1e4);
    }
}
