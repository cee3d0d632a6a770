package io.github.unhinge.export.camera;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Oblique;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A camera in each frame of an animation, as one glTF camera can follow it. That has one projection throughout, so among
 * perspective frames a parallel one becomes a very long lens.
 */
public final class CameraTrack {
    /** The view angle that stands for parallel. A longer lens would lose more to single precision than it gains. */
    private static final double LONG_LENS = Lens.fovOf(1, 2e-3);

    /** Differences below this fraction of the picture's height are rounding. */
    private static final double ROUNDING = 1e-9;

    /** A lens counts as common if this fraction of the frames have it. */
    private static final double LEAST_COMMON = 0.25;

    private final List<CameraShot> shots;
    private final int rate;
    private final boolean mixed;
    private final List<Camera> cameras;

    /** Takes the shot of each frame, the frames a second, and the model's up axis, whichever was up in each frame. */
    public CameraTrack(List<CameraShot> shots, int rate, UpAxis up) {
        this.shots = shots.stream()
                .map(shot -> new CameraShot(shot.camtrans(), up, shot.unit()))
                .toList();
        this.rate = rate;
        boolean both = shots.stream().map(CameraShot::isParallel).distinct().count() > 1;

        this.mixed = both;

        this.cameras = shots.stream()
                .map(shot -> CameraShot.turned(
                        both && shot.isParallel() ? longLens(shot.plain()) : shot.plain(), up, UpAxis.Y))
                .toList();
    }

    public String gltf() {
        return GltfFlightWriter.of(this);
    }

    /** Where a player gets other pixels than Unhinge, a sentence each. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        int others = cameras.size() - framesWithLensOf(restCamera());
        if (others > 0) {
            warnings.add("the lens changes, which needs KHR_animation_pointer; a player without that extension, such as"
                    + " Blender 3.4, keeps one lens, and so shows a different picture in " + others + " of the "
                    + cameras.size()
                    + " frames");
        }
        if (mixed) {
            warnings.add("a glTF camera cannot change its projection, so a view angle of "
                    + NumberText.toStep(LONG_LENS, 0.01) + "° replaces the parallel projection, which is close"
                    + " but not exact");
        }
        if (shots.stream()
                .anyMatch(shot -> !shot.camtrans().camera().lens().oblique().equals(Oblique.NONE))) {
            warnings.add("a glTF camera cannot be oblique, so such frames are written as orthographic");
        }
        if (cameras.stream()
                .map(camera -> camera.lens().shift())
                .anyMatch(shift -> Math.hypot(shift.x(), shift.y()) > ROUNDING)) {
            warnings.add("glTF has no lens shift, so the shift is dropped, and the exported camera shows a"
                    + " different picture");
        }
        double pixels = lastShot().size().height()
                * cameras.stream()
                        .mapToDouble(camera -> Math.ulp((float) camera.eye().maxAbs()) / camera.height())
                        .max()
                        .orElseThrow();
        if (!(pixels <= 1)) {
            warnings.add(
                    "the camera is so far from the origin that glTF's single precision moves the picture by a pixel or more");
        }
        return warnings;
    }

    int rate() {
        return rate;
    }

    CameraShot lastShot() {
        return shots.get(shots.size() - 1);
    }

    /** With y up, and all of one projection. */
    List<Camera> cameras() {
        return cameras;
    }

    boolean changesLens() {
        return framesWithLensOf(cameras.get(0)) < cameras.size();
    }

    /**
     * The camera whose lens a plain player keeps: the last with the commonest lens or, if the lens is changing nearly all the
     * time, the first.
     */
    Camera restCamera() {

        Map<Float, Long> counts =
                cameras.stream().collect(Collectors.groupingBy(each -> (float) zoom(each), Collectors.counting()));
        long most = Collections.max(counts.values());
        if (most < LEAST_COMMON * cameras.size()) {
            return cameras.get(0);
        }
        return cameras.stream()
                .filter(each -> counts.getOrDefault((float) zoom(each), 0L) == most)
                .reduce((first, last) -> last)
                .orElseThrow();
    }

    /** The near and far planes that enclose those of every frame. */
    DepthRange planes() {
        List<DepthRange> all =
                cameras.stream().map(each -> each.depthRange(Sphere.UNIT)).toList();
        return new DepthRange(
                all.stream().mapToDouble(DepthRange::near).min().orElseThrow(),
                all.stream().mapToDouble(DepthRange::far).max().orElseThrow());
    }

    private int framesWithLensOf(Camera camera) {
        return (int) cameras.stream()
                .filter(each -> Math.abs(zoom(each) / zoom(camera) - 1) < ROUNDING)
                .count();
    }

    private static double zoom(Camera camera) {
        return camera.projection() == Projection.PARALLEL
                ? camera.height()
                : camera.lens().tanHalfFov();
    }

    private static Camera longLens(Camera parallel) {
        Camera backed = parallel.dollyZoomed(LONG_LENS);
        DepthRange planes = parallel.depthRange(Sphere.UNIT);
        double back = backed.coi() - parallel.coi();
        return backed.withLens(backed.lens().withPlanes(planes.near() + back, planes.far() + back))
                .withProjection(Projection.PERSPECTIVE);
    }
}
