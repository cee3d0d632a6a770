package io.github.unhinge.export.dxf;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.feature.SurfacePoint;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.mesh.topology.Shell;
import java.util.List;

/**
 * A face that is to be cut from sheet, and the side that it is seen from.
 *
 * @param outward any direction on that side of the face
 */
public record FlatFace(SurfacePoint at, Vec3 outward) {
    /**
     * The face of some instances that is nearest to a point, seen from outside.
     *
     * @throws RefusedException if they have no faces
     */
    public static FlatFace nearest(List<Instance> instances, Vec3 point) {
        SurfacePoint at = SurfacePoint.nearest(instances, point, Double.MAX_VALUE)
                .orElseThrow(() -> new RefusedException("no part that is shown has faces"));
        Shell shell = at.instance().body().shells().of(at.triangle());
        boolean insideOut = shell != null && shell.encloses() && shell.volume() < 0;
        boolean mirrored = at.instance().worldFromBody().determinant() < 0;
        Vec3 wound = Polygons.areaNormal(at.corners().corners());
        return new FlatFace(at, insideOut == mirrored ? wound : wound.negated());
    }

    /** False if the face is known to be curved. A mesh that has not been examined yet is not waited for. */
    public boolean mayBeFlat(Features features) {
        return !(features.isReady(at.instance()) || at.instance().body().isExact())
                || features.faceAt(at).feature().kind() == FeatureGeometry.Kind.PLANE;
    }

    /**
     * The face's true shape, turned level, with the lower left corner of its box at the origin.
     *
     * @throws RefusedException if the face is not flat
     */
    public Profile profile(Features features) {
        PlacedFeature face = features.faceAt(at);
        FeatureGeometry plane = face.feature().geometry();
        if (plane.kind() != FeatureGeometry.Kind.PLANE) {
            throw new RefusedException("that face is curved; only a flat face has a true shape");
        }
        FaceOutline outline = new FaceOutline(face);
        Vec3 normal = plane.direction().dot(outward) < 0 ? plane.direction().negated() : plane.direction();
        Frame frame = LevelFrame.of(outline, normal, at.instance().worldFromBody());
        Vec3 corner = outline.profile(frame, plane.point())
                .box()
                .orElseThrow(() -> new RefusedException("that face has no outline"))
                .min();
        return outline.profile(frame, plane.point().plus(frame.toWorld(corner)));
    }
}
