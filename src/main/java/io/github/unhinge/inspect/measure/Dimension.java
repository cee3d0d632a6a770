package io.github.unhinge.inspect.measure;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.inspect.feature.Drilling;
import java.util.List;

/** The geometry that a value is shown on. */
public sealed interface Dimension {
    /** The points that a picture of it must hold. */
    List<Vec3> points();

    /**
     * A distance.
     *
     * @param axis that of a round feature at either end, along which it is best seen; zero if there is none
     */
    record Linear(Vec3 from, Vec3 to, Vec3 axis) implements Dimension {
        public Vec3 delta() {
            return to.minus(from);
        }

        @Override
        public List<Vec3> points() {
            return List.of(from, to);
        }
    }

    /**
     * A diameter or a radius.
     *
     * @param axis zero for a sphere
     * @param rim a point of the circle; of an arc, its middle
     * @param sweep in degrees
     */
    record Radial(Vec3 centre, Vec3 axis, Vec3 rim, double sweep) implements Dimension {
        /** A rim of a hole, with its centre at {@code middle}. For a slot, it is one of the ends. */
        public static Radial ofRim(Drilling hole, Vec3 middle, double diameter) {
            Vec3 centre = middle.plus(0.5, hole.travel());
            Axes axes = Axes.of(centre, hole.axis(), hole.isSlot() ? hole.travel() : Vec3.X);
            return new Radial(centre, hole.axis(), axes.point(diameter / 2, 0, 0), hole.isSlot() ? 180 : 360);
        }

        public double radius() {
            return centre.distanceTo(rim);
        }

        @Override
        public List<Vec3> points() {
            return List.of(rim);
        }
    }

    /** The angle at a corner, between the arms to two points. */
    record Angular(Vec3 first, Vec3 corner, Vec3 second) implements Dimension {
        public double degrees() {
            Vec3 one = first.minus(corner).normalized();
            Vec3 other = second.minus(corner).normalized();
            return Math.toDegrees(Vectors.angleBetween(one, other));
        }

        @Override
        public List<Vec3> points() {
            return List.of(first, corner, second);
        }
    }

    /**
     * A length along some edges of an instance. Its text points at one of them.
     *
     * @param path their vertices in order; a closed chain repeats its first at the end
     */
    record Chain(Vec3 target, List<Vec3> path, Instance instance) implements Dimension {
        public int edgeCount() {
            return path.size() - 1;
        }

        public boolean isClosed() {
            return path.get(0).equals(path.get(edgeCount()));
        }

        @Override
        public List<Vec3> points() {
            return List.of(target);
        }
    }

    /**
     * A text that points at something.
     *
     * @param normal the direction that it is best seen from; zero if there is none
     */
    record Pointer(Vec3 target, Vec3 normal) implements Dimension {
        @Override
        public List<Vec3> points() {
            return List.of(target);
        }
    }
}
