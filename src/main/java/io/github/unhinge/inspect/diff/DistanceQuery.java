package io.github.unhinge.inspect.diff;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.solid.SurfaceHit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Measures from samples to some surfaces. Triangles find, and exact faces decide. Any thread may use it. */
record DistanceQuery(InstanceIndex target, Allowance allowance) {
    private static final int CLIMB_STEPS = 60;

    /** A climb ends when its stride has shrunk by this factor. */
    private static final double CLIMB_PRECISION = 2500;

    /** Triangles are enough to lead a climb where the distance is this many times their chord error. */
    private static final double CLEAR_OF_CHORDS = 10;

    /** The cosine within which two faces lie one over the other. */
    private static final double FACING = 0.95;

    /** A sound tessellation lies far closer to its faces than this fraction of its diagonal. */
    private static final double STRAY = 0.05;

    private static final List<Vec3> DIRECTIONS = new Box(new Vec3(-1, -1, -1), new Vec3(1, 1, 1)).corners();

    /**
     * How far a sample is from the target.
     *
     * @param from the sample's point, or the exact one that it stands for
     */
    record Separation(SurfaceSample sample, Vec3 from, SurfaceHit hit, double allowed) {
        double distance() {
            return hit.distance();
        }

        boolean isChange() {
            return hit.distance() > allowed;
        }

        /** How far the triangles of both sides may be from their exact faces. */
        double slack() {
            return sample.surface().chordError() + hit.surface().chordError();
        }

        /** Whether only the exact faces can tell if it is a change. Where the triangles coincide it is none, unless
         * those of one side stand for a curved face, and those of the other are all there is. */
        boolean isUncertain() {
            double slack = slack();
            return slack > 0
                    && followsItsFaces(sample.surface())
                    && followsItsFaces(hit.surface())
                    && distance() <= allowed + slack
                    && (distance() > Math.min(allowed, sample.roundingWith(hit))
                            || (sample.surface().isExact() != hit.surface().isExact() && isOnCurvedFace()));
        }

        boolean isOnCurvedFace() {
            return sample.surface().chordError(sample.triangle())
                            + hit.surface().chordError(hit.triangle())
                    > sample.roundingWith(hit);
        }

        Separation orFarther(@Nullable Separation other) {
            return other != null && other.distance() > distance() ? other : this;
        }

        Separation orLaxer(@Nullable Separation other) {
            return other != null && other.allowed >= allowed ? other : this;
        }
    }

    /** Between the triangles, given any point of them that is {@code known}. Beyond twice the allowance's limit, the distance is rough. */
    Separation onFacets(SurfaceSample sample, @Nullable SurfaceHit known) {
        SurfaceHit nearer = target.nearestFacet(
                sample.point(),
                known == null ? Double.POSITIVE_INFINITY : known.distance(),
                2 * (allowance.limit() + target.chordError()));
        return between(sample, Objects.requireNonNull(nearer != null ? nearer : known));
    }

    private Separation between(SurfaceSample sample, SurfaceHit hit) {
        return new Separation(sample, sample.point(), hit, allowance.covering(sample, hit));
    }

    /** As exact as is needed to tell whether it is a change. */
    Separation decided(SurfaceSample sample) {
        return decided(onFacets(sample, null));
    }

    /** Most samples agree with the surface of the nearest triangle, which saves a search of the faces and edges. */
    Separation decided(Separation rough) {
        if (!rough.isUncertain()) {
            return rough;
        }
        Separation projected = projected(rough);
        return projected.isChange() ? exact(rough.sample()) : projected;
    }

    /** For a sample among others that have changed. Only one beside an edge needs a search of the faces. */
    Separation changed(Separation rough) {
        Separation projected = projected(rough);
        boolean facing =
                Math.abs(projected.hit().tangent().normal().dot(rough.sample().normal())) > FACING;
        return facing || !projected.isChange() ? projected : exact(rough.sample());
    }

    /** To the surface of the nearest triangle, whatever its face's edges, unless that is plainly not where it lies. */
    private Separation projected(Separation rough) {
        SurfaceSample sample = rough.sample();
        PlacedSurface other = rough.hit().surface();
        int triangle = rough.hit().triangle();
        Vec3 from = sample.surface().chordError() == 0
                ? sample.point()
                : sample.surface().tangent(sample.triangle(), sample.point()).point();
        TangentPlane foot = other.chordError() == 0
                ? new TangentPlane(
                        other.triangle(triangle).nearest(from),
                        rough.hit().tangent().normal())
                : other.tangent(triangle, from);
        double distance = foot.point().distanceTo(from);
        return Math.abs(distance - rough.distance()) <= rough.slack()
                ? new Separation(sample, from, new SurfaceHit(other, triangle, foot, distance), rough.allowed())
                : exact(sample);
    }

    /** A distance that is no change was only measured until that was plain, and may be too great. This is the least. */
    Separation refined(Separation found) {
        Separation exact = found.isChange() ? found : exact(found.sample());
        return exact.distance() < found.distance() ? exact : found;
    }

    /** Triangles that stray from their faces by more than {@link #STRAY} cannot lead a search to them. */
    static boolean followsItsFaces(PlacedSurface surface) {
        return surface.chordError() <= STRAY * surface.box().diagonal();
    }

    Separation exact(SurfaceSample sample) {
        if (!followsItsFaces(sample.surface())
                || (target.chordError() > 0
                        && !followsItsFaces(target.nearestFacet(sample.point()).surface()))) {
            return at(sample, false);
        }
        Vec3 from = sample.lifted();
        SurfaceHit hit = target.nearest(from);
        return new Separation(sample, from, hit, allowance.coveringExact(sample, hit));
    }

    /** Moves from a sample, over its surface and within a box, to where the distance is greatest. From a change it keeps to changes. */
    Separation climb(SurfaceSample start, double step, Box within) {
        Separation first = exact(start);
        boolean exactly = first.distance() < CLEAR_OF_CHORDS * first.slack();
        InstanceIndex own = new InstanceIndex(start.surface());
        double firstStride =
                Math.min(step, start.surface().triangle(start.triangle()).longestSide()) / 2;
        SurfaceSample best = start;
        double greatest = at(start, exactly).distance();
        double stride = firstStride;
        for (int i = 0; i < CLIMB_STEPS && stride > firstStride / CLIMB_PRECISION; i++) {
            Vec3 from = best.point();
            double before = greatest;
            for (Vec3 direction : DIRECTIONS) {
                Vec3 stepped =
                        i % 2 == 0 ? direction : new Vec3(direction.x(), direction.y() * 0.3, direction.z() * 0.1);
                SurfaceSample next = SurfaceSample.nearest(own, from.plus(stride, stepped));
                Separation found = within.contains(next.point()) ? at(next, exactly) : null;
                if (found != null && found.distance() > greatest && (found.isChange() || !first.isChange())) {
                    greatest = found.distance();
                    best = next;
                }
            }
            stride *= greatest > before * (1 + 1e-6) ? 1 : 0.7;
        }
        return first.orFarther(exact(best));
    }

    private Separation at(SurfaceSample sample, boolean exactly) {
        return exactly ? exact(sample) : between(sample, target.nearestFacet(sample.point()));
    }
}
