package io.github.unhinge.mesh.search;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.RayIntersector;

/** Tells a listener of the triangles that one ray crosses, among those that it visits. */
final class RaySearch implements BoxTree.ItemVisitor {
    private final Bvh bvh;
    private final RayIntersector ray;
    private final Bvh.HitListener listener;
    private double reach;

    RaySearch(Bvh bvh, Vec3 from, Vec3 direction, double reach, Bvh.HitListener listener) {
        this.bvh = bvh;
        this.ray = new RayIntersector(from, direction);
        this.reach = reach;
        this.listener = listener;
    }

    @Override
    public double visit(int item) {
        int triangle = bvh.triangleAt(item);
        int[] corners = bvh.corners;
        double along = ray.intersect(
                bvh.positions, corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2]);
        if (along > 0 && along <= reach) {
            reach = Math.min(reach, listener.onHit(triangle, along, ray.isLeaving()));
        }
        return reach;
    }
}
