package io.github.unhinge.inspect.solid;

import io.github.unhinge.brep.ExactFaces;
import io.github.unhinge.brep.ExactNearest;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.search.BoxTree;
import io.github.unhinge.mesh.search.Bvh;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Some or all of a body's triangles at their place in the world. Searches run in the body's own BVH, which all its instances
 * share; arguments and answers are in the world. Any thread may use it.
 */
public final class PlacedSurface {
    /** Files store placements as floats, which are off by about this fraction. */
    private static final double PLACEMENT_ROUNDING = 2.4e-7;

    private final Body body;
    private final IntFunction<Instance> owners;
    private final Transform worldFromBody;
    private final Transform bodyFromWorld;
    private final double scale;
    private final boolean mirrored;
    private final Supplier<Bvh> bvh;
    private final Box box;

    /** 1, or −1 if the triangles face into the material. */
    private final int facing;

    /** What its placement adds to the body's rounding. */
    private final double placementRounding;

    private PlacedSurface(
            Body body, IntFunction<Instance> owners, Transform worldFromBody, Supplier<Bvh> bvh, Box box, int facing) {
        this(
                body,
                owners,
                worldFromBody,
                bvh,
                box,
                facing,
                (worldFromBody.isIdentity() || body.isExact() ? 1e-14 : PLACEMENT_ROUNDING) * box.largestCoordinate());
    }

    private PlacedSurface(
            Body body,
            IntFunction<Instance> owners,
            Transform worldFromBody,
            Supplier<Bvh> bvh,
            Box box,
            int facing,
            double placementRounding) {
        this.placementRounding = placementRounding;
        this.body = body;
        this.owners = owners;
        this.worldFromBody = worldFromBody;
        this.bvh = bvh;
        this.box = box;
        this.facing = facing;
        bodyFromWorld = worldFromBody.inverse();
        scale = worldFromBody.isIdentity() ? 1 : Math.cbrt(Math.abs(worldFromBody.determinant()));
        mirrored = worldFromBody.determinant() < 0;
    }

    /** A whole instance. One that is stretched or sheared gets a body of its own, since distances in the shared one are not the world's. */
    public static PlacedSurface of(Instance instance) {
        Transform placement = instance.worldFromBody();
        if (placement.uniformScale().orElse(0) > 0) {
            return new PlacedSurface(
                    instance.body(), any -> instance, placement, instance.body()::bvh, instance.box(), 1);
        }
        Transform mirror = placement.determinant() < 0 ? Transform.scaling(-1) : Transform.IDENTITY;
        Body own = new Body(
                new Mesh(
                        mirror.times(placement).apply(instance.mesh().positions()),
                        instance.mesh().elements()),
                placement
                                        .boxAround(Box.of(Vec3.ZERO)
                                                .grown(instance.body().rounding()))
                                        .size()
                                        .maxAbs()
                                / 2
                        + PLACEMENT_ROUNDING * instance.box().largestCoordinate());
        return new PlacedSurface(own, any -> instance, mirror, own::bvh, instance.box(), 1);
    }

    /** A body in the world's coordinates, whose triangles come from several instances. */
    static PlacedSurface ofWelded(Body body, IntFunction<Instance> owners) {
        return new PlacedSurface(
                body,
                owners,
                Transform.IDENTITY,
                body::bvh,
                body.mesh().bounds().box(),
                1);
    }

    /** Some of the triangles, given their box in the body's coordinates. */
    PlacedSurface part(Supplier<Bvh> triangles, Box inBody) {
        return new PlacedSurface(
                body,
                owners,
                worldFromBody,
                triangles,
                worldFromBody.boxAround(inBody).intersection(box),
                facing);
    }

    /** The same triangles after a rigid motion, which was computed and so adds no rounding. */
    public PlacedSurface moved(Transform motion) {
        return new PlacedSurface(
                body, owners, motion.times(worldFromBody), bvh, motion.boxAround(box), facing, placementRounding);
    }

    PlacedSurface turnedOver() {
        return new PlacedSurface(body, owners, worldFromBody, bvh, box, -facing);
    }

    public Body body() {
        return body;
    }

    /** 2 for faces, 1 for lines and 0 for points. */
    public int dimension() {
        return body.mesh().dimension();
    }

    /** The instance that a triangle came from. */
    public Instance ownerOf(int triangle) {
        return owners.apply(triangle);
    }

    public Transform worldFromBody() {
        return worldFromBody;
    }

    public Transform bodyFromWorld() {
        return bodyFromWorld;
    }

    /** The ratio of lengths in the world to those in the body. */
    public double scale() {
        return scale;
    }

    /** In the body's coordinates. */
    public Bvh bvh() {
        return bvh.get();
    }

    /** It holds the triangles. The exact faces may reach {@link #chordError} further. */
    public Box box() {
        return box;
    }

    /** Whether answers come from exact surfaces; else they come from facets. */
    public boolean isExact() {
        return body.isExact();
    }

    /** How far the file's digits may have moved a point. */
    public double rounding() {
        return scale * body.rounding() + placementRounding;
    }

    /** A bound on how far the triangles are from the exact faces; 0 if they have none, or only flat ones. */
    public double chordError() {
        ExactFaces faces = body.curvedFaces();
        return faces == null ? 0 : scale * faces.chordError();
    }

    /** That of one triangle's face. */
    public double chordError(int triangle) {
        ExactFaces faces = body.curvedFaces();
        return faces == null ? 0 : scale * faces.chordError(triangle);
    }

    /** How far the file's edges lie from the exact faces that pass through a box. */
    public double gapIn(Box region) {
        ExactFaces faces = body.curvedFaces();
        double[] gap = {0};
        if (faces != null) {
            forEachNear(region, number -> {
                if (faces.gap(number) > gap[0] && triangle(number).box().touches(region)) {
                    gap[0] = faces.gap(number);
                }
            });
        }
        return scale * gap[0];
    }

    /** Whether a triangle stands for part of a curved face. */
    public boolean isCurved(int triangle) {
        ExactFaces faces = body.curvedFaces();
        return faces != null && faces.isCurved(triangle);
    }

    /** The number of a triangle's exact face, if the body has curved ones; else 0. */
    public int faceOf(int triangle) {
        ExactFaces faces = body.curvedFaces();
        return faces == null ? 0 : faces.faceOf(triangle);
    }

    /** Whether {@link #triangle} reverses the order of the body's corners. */
    public boolean isReversed() {
        return mirrored == (facing > 0);
    }

    /** It runs anticlockwise from outside, even in a mirrored instance. */
    public Triangle triangle(int triangle) {
        Bvh own = bvh();
        return new Triangle(
                worldFromBody.apply(own.corner(triangle, 0)),
                worldFromBody.apply(own.corner(triangle, isReversed() ? 2 : 1)),
                worldFromBody.apply(own.corner(triangle, isReversed() ? 1 : 2)));
    }

    /** The point of a triangle's exact surface, or else of its plane, that is nearest to a point. */
    public TangentPlane tangent(int triangle, Vec3 near) {
        ExactFaces faces = body.curvedFaces();
        if (faces != null) {
            return inWorld(faces.tangent(triangle, bodyFromWorld.apply(near)));
        }
        TangentPlane plane = triangle(triangle).tangent();
        return new TangentPlane(near.plus(-plane.heightOf(near), plane.normal()), plane.normal());
    }

    /** The nearest point of the triangles, if there is one within reach. See {@link Bvh#nearest}. */
    public @Nullable SurfaceHit nearestFacet(Vec3 point, double reach, double exactUpTo) {
        Bvh.ClosestPoint found = bvh().nearest(bodyFromWorld.apply(point), reach / scale, exactUpTo / scale);
        return found == null ? null : hitAt(found);
    }

    /** What a search of the {@link #bvh} has found, in the world. */
    public SurfaceHit hitAt(Bvh.ClosestPoint found) {
        return new SurfaceHit(
                this,
                found.triangle(),
                new TangentPlane(
                        worldFromBody.apply(found.point()),
                        triangle(found.triangle()).unitNormal()),
                scale * found.distance());
    }

    /** The nearest point of the exact faces, given that of the triangles. */
    public SurfaceHit refine(Vec3 point, SurfaceHit onFacets) {
        ExactFaces faces = body.curvedFaces();
        if (faces == null) {
            return onFacets;
        }
        Bvh.ClosestPoint meshed = new Bvh.ClosestPoint(
                onFacets.triangle(), bodyFromWorld.apply(onFacets.point()), onFacets.distance() / scale);
        ExactNearest.ExactPoint found = ExactNearest.to(bodyFromWorld.apply(point), meshed, bvh(), faces);
        return new SurfaceHit(this, found.triangle(), inWorld(found.tangent()), scale * found.distance());
    }

    /** As {@link Bvh#cast}, where leaving means leaving the material. */
    public void cast(Vec3 from, Vec3 direction, double reach, Bvh.HitListener listener) {
        bvh().cast(
                        bodyFromWorld.apply(from),
                        bodyFromWorld.applyToDirection(direction),
                        reach,
                        facing > 0
                                ? listener
                                : (triangle, along, leaving) -> listener.onHit(triangle, along, !leaving));
    }

    /** Visits every triangle that touches a box, and some that lie beside it. */
    public void forEachNear(Box region, IntConsumer visitor) {
        bvh().forEachNear(bodyFromWorld.boxAround(region), visitor);
    }

    /** As {@link Bvh#pairs}, with distances in the world. */
    public void pairs(PlacedSurface other, double reach, BoxTree.PairVisitor visitor) {
        bvh().pairs(
                        other.bvh(),
                        bodyFromWorld.times(other.worldFromBody),
                        reach / scale,
                        (a, b) -> visitor.visit(a, b) / scale);
    }

    private TangentPlane inWorld(TangentPlane inBody) {
        return new TangentPlane(
                worldFromBody.apply(inBody.point()),
                worldFromBody.applyToDirection(inBody.normal()).times(facing / scale));
    }
}
