package io.github.unhinge.inspect.walk;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import org.jspecify.annotations.Nullable;

/**
 * An eye that keeps its height over the floor, and is stopped by walls. It advances in short strides. After each it
 * stands on the floor that a ray from its knees finds, and is pushed out of whatever its {@link WalkerShape} touches,
 * which slides it along a wall. It steps off a ledge onto the floor below; over no floor it stays level.
 */
public final class Walker {
    /** Bounds the time that one walk takes. It is 5,000 times the eye's height. */
    private static final int MAX_STRIDES = 200_000;

    /** A corner that this many pushes do not clear is too tight to enter. */
    private static final int MAX_PUSHES = 8;

    /** A face may reach this fraction of the radius into the walker, which allows for the rounding of a push. */
    private static final double CLEARANCE = 1e-6;

    /** A stride that gains less than this fraction of its length has met a wall within about half a degree of square. */
    private static final double LEAST_GAIN = 1e-4;

    /** How many strides wide a gap in the floor may be, and still be stepped across. */
    private static final int GAP_STRIDES = 6;

    private final Obstacles obstacles;
    private final Vec3 up;
    private final double reach;
    private Vec3 eye;
    private WalkerShape shape;

    /** Whether it has been over a floor, and so has a height to keep. */
    private boolean landed;

    /**
     * A walker that keeps its height over the first floor that it finds within {@code reach} below it. Until then it
     * goes level, and is as large as one whose eye is at {@code height}.
     */
    public Walker(Obstacles obstacles, UpAxis up, Vec3 eye, double height, double reach) {
        this.obstacles = obstacles;
        this.up = up.direction();
        this.eye = eye;
        this.reach = reach;
        shape = WalkerShape.fitting(obstacles, up.direction(), eye, height);
    }

    /**
     * Where a straight walk ends that keeps the eye's height over the first floor below it, however far down. Until there
     * is one, the walker is as tall as the eye is over the lowest obstacle.
     *
     * @throws RefusedException if the walk is too long for so low an eye
     */
    public static Vec3 endOf(Obstacles obstacles, UpAxis up, Vec3 eye, Vec3 level) {
        double height =
                obstacles.isEmpty() ? 0 : eye.minus(obstacles.box().min()).dot(up.direction());
        if (height <= 0) {
            return eye.plus(level);
        }
        Walker walker = new Walker(obstacles, up, eye, height, Double.POSITIVE_INFINITY);
        if (!walker.walk(level)) {
            throw new RefusedException(
                    "the eye is too near the floor for a grounded walk of this length; raise the eye, or walk a"
                            + " shorter distance");
        }
        return walker.eye();
    }

    public Vec3 eye() {
        return eye;
    }

    /** Walks along a level vector as far as the walls allow. Returns false if it gave up, after too many strides. */
    public boolean walk(Vec3 level) {
        Vec3 heading = level.unitOrZero();
        double left = level.length();
        for (int strides = 0; left > 0; strides++) {
            if (strides == MAX_STRIDES) {
                return false;
            }
            refit();
            double open = Math.min(left, openDistance());
            if (open > shape.stride()) {
                eye = eye.plus(open, heading);
                left -= open;
                continue;
            }
            double length = acrossGap(heading, Math.min(left, shape.stride()));
            Vec3 next = settled(eye.plus(length, heading));
            if (next == null || next.minus(eye).dot(heading) < LEAST_GAIN * length || isBehindWall(next)) {
                break;
            }
            eye = next;
            left -= length;
        }
        return true;
    }

    /** Whether a push out of one wall has gone through another. A fall comes after the level part, so only that is tested. */
    private boolean isBehindWall(Vec3 next) {
        Vec3 offset = next.minus(eye);
        return obstacles.distanceAlong(eye, offset.plus(-offset.dot(up), up)) <= 1;
    }

    /** Takes its height from the first floor, and its full size once there is room. */
    private void refit() {
        double depth = landed ? 0 : obstacles.distanceAlong(eye, up.negated());
        if (depth > 0 && depth < reach) {
            landed = true;
            shape = WalkerShape.fitting(obstacles, up, eye, depth);
        } else if (shape.isSqueezed()) {
            shape = WalkerShape.fitting(obstacles, up, eye, shape.height());
        }
    }

    /** How far it can go in any direction before it could be over or beside an obstacle. */
    private double openDistance() {
        if (obstacles.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Box box = obstacles.box();
        return box.distanceTo(eye.plus(box.centre().minus(eye).dot(up), up)) - shape.radius();
    }

    /** The length of a stride, made longer if it would end in a narrow gap of the floor. */
    private double acrossGap(Vec3 heading, double length) {
        if (!landed || Math.abs(floorRise(eye.plus(length, heading))) <= shape.knee()) {
            return length;
        }
        for (int more = 1; more <= GAP_STRIDES; more++) {
            double longer = length + more * shape.stride();
            Vec3 beyond = eye.plus(longer, heading);
            double rise = floorRise(beyond);
            if (Math.abs(rise) <= shape.knee()) {
                Vec3 knees = eye.plus(shape.knee() - shape.height(), up);
                return obstacles.distanceAlong(knees, heading) > longer ? longer : length;
            }
        }
        return length;
    }

    /** The nearest place to a point, level with the eye, where it stands clear of the walls; null if there is none. */
    private @Nullable Vec3 settled(Vec3 wanted) {
        Vec3 level = wanted;
        for (int pushes = 0; pushes <= MAX_PUSHES; pushes++) {
            double floor = landed ? floorRise(level) : 0;
            double rise = Double.isFinite(floor) ? floor : 0;
            Vec3 standing = level.plus(rise, up);
            WalkerShape.Contact contact = shape.contact(obstacles, standing, Math.max(0, -rise));
            if (contact == null || contact.fraction() > 1 - CLEARANCE) {
                return standing;
            }
            if (contact.fraction() == 0) {
                return null;
            }
            level = level.plus(1 / contact.fraction() - 1, contact.away());
        }
        return null;
    }

    /** How far the floor is over the feet of an eye at a point; negative infinity if there is none. */
    private double floorRise(Vec3 point) {
        return shape.knee() - obstacles.distanceAlong(point.plus(shape.knee() - shape.height(), up), up.negated());
    }
}
