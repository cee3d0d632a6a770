package io.github.unhinge.inspect.solid;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.task.Lazy;
import java.util.List;

/** A closed shell with the voids in it; or the shells of a body that enclose nothing, which together count as an open solid. */
public final class Solid {
    /** Even a coarse tessellation keeps far within this fraction of the diagonal, unless it has gone wrong. */
    private static final double MAX_CHORD_ERROR = 0.01;

    /** What kind of shell bounds it. */
    public enum Kind {
        CLOSED,
        /** Closed, but its faces point inward. Its surfaces are turned over, so that searches find its material. */
        INSIDE_OUT,
        OPEN
    }

    /**
     * How deep a point lies in a solid.
     *
     * @param value its distance from the surface, which is negative outside
     * @param gradient the unit direction in which that grows fastest
     */
    public record PointDepth(double value, Vec3 gradient, SurfaceHit nearest) {}

    private final Kind kind;
    private final List<PlacedShell> shells;
    private final Lazy<InstanceIndex> index;

    Solid(Kind kind, List<PlacedShell> shells) {
        this.kind = kind;
        this.shells = shells;
        index = new Lazy<>(() -> new InstanceIndex(shells.stream()
                .map(shell -> kind == Kind.INSIDE_OUT ? shell.surface().turnedOver() : shell.surface())
                .distinct()
                .toList()));
    }

    public Kind kind() {
        return kind;
    }

    public boolean isClosed() {
        return kind != Kind.OPEN;
    }

    /** In a closed solid, the outer one and then its voids. */
    public List<PlacedShell> shells() {
        return shells;
    }

    /** The instance that it belongs to, or the first if it spans several. */
    public Instance owner() {
        return shells.get(0).owners().get(0);
    }

    /** The outer surface, as the file winds it. */
    public PlacedSurface outer() {
        return shells.get(0).surface();
    }

    public Box box() {
        return outer().box();
    }

    /** Its surfaces, facing out of the material. */
    public InstanceIndex index() {
        return index.get();
    }

    /** Whether it has exact surfaces, and triangles that follow them closely enough to lead to them. */
    public boolean isExact() {
        return outer().isExact() && index().chordError() <= MAX_CHORD_ERROR * box().diagonal();
    }

    /** How far the file's digits may have moved a point of it. */
    public double rounding() {
        return outer().rounding();
    }

    /** How deep a point lies in this solid, which must be closed. The triangles tell the side, unless the point is so near that only the exact faces can. */
    public PointDepth depthOf(Vec3 point) {
        SurfaceHit nearest = index().nearest(point);
        boolean onlyFacesTell = nearest.distance() < 2 * nearest.surface().chordError()
                && !nearest.tangent().normal().equals(Vec3.ZERO);
        boolean inside = onlyFacesTell ? nearest.tangent().heightOf(point) < 0 : index().encloses(point);
        Vec3 gradient = nearest.distance() <= 1e-3 * rounding()
                ? nearest.tangent().normal().negated()
                : point.minus(nearest.point()).unitOrZero().times(inside ? 1 : -1);
        return new PointDepth(inside ? nearest.distance() : -nearest.distance(), gradient, nearest);
    }
}
