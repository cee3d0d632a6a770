package io.github.unhinge.camera;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Release1ApiTest extends ReleasedApi {
    Release1ApiTest() {
        super(1, Map.of(Lens.class, List.of("shift", "oblique")));
    }

    @Test
    void anImpossibleArgumentIsStillAnIllegalArgument() {
        assertThatIllegalArgumentException().isThrownBy(Vec3.ZERO::normalized);
        assertThatIllegalArgumentException().isThrownBy(() -> new Lens(180, null, null));
        assertThatIllegalArgumentException().isThrownBy(() -> new DepthRange(2, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Viewport(0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Sphere(Vec3.ZERO, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> new Frame(Vec3.X, Vec3.Z, Vec3.Y));
        assertThatIllegalArgumentException().isThrownBy(() -> new AxisRotation(Vec3.ZERO, 1, Vec3.ZERO));
        assertThatIllegalArgumentException().isThrownBy(() -> Camera.lookingAt(Vec3.X, Vec3.X, UpAxis.Y));
        assertThatIllegalArgumentException().isThrownBy(() -> Stage.check(5));
    }

    @Override
    Map<String, Object> results() {
        Vec3 a = new Vec3(0.3, -1.7, 2.9);
        Vec3 b = new Vec3(-4.1, 0.6, 1.3);
        Viewport pane = new Viewport(801, 467);
        Pixel from = new Pixel(123.5, 77.25);
        Pixel to = new Pixel(610, 301);
        Sphere model = new Sphere(b, 3.7);
        Camera camera = Camera.lookingAt(new Vec3(7.1, 4.3, 11.9), a, UpAxis.Y);
        Frame frame = camera.frame().roll(13);
        AxisRotation rotation = new AxisRotation(a, 89.9999, b);
        Lens lens = Lens.DEFAULT.withFov(37).withPlanes(0.7, 41.0);

        Map<String, Object> results = new LinkedHashMap<>();
        results.put("vector sums", List.of(a.plus(b), a.plus(0.7, b), a.minus(b), a.negated(), a.min(b), a.max(b)));
        results.put("vector products", List.of(a.times(0.7), a.dividedBy(0.7), a.dot(b), a.cross(b), a.normalized()));
        results.put("vector sizes", List.of(a.length(), a.distanceTo(b), a.maxAbs(), a.get(1)));
        results.put(
                "viewport",
                List.of(
                        pane.aspect(),
                        pane.centre(),
                        pane.pixel(a),
                        pane.pixelX(0.3),
                        pane.pixelY(0.3),
                        from.distanceTo(to)));
        results.put("lens", List.of(lens, lens.focalLength(), lens.tanHalfFov(), Lens.fovOf(50, 36)));
        results.put("rotation", List.of(rotation.matrix(), rotation.turnPoint(Vec3.X), rotation.turnDirection(b)));
        results.put("frame turns", List.of(frame, frame.pitch(-71), frame.yaw(190), frame.turned(rotation)));
        results.put(
                "frame angles",
                List.of(
                        frame.euler(),
                        Frame.ofEuler(b),
                        Frame.ofEuler(new Vec3(20, 90, 30)).euler()));
        results.put("frame coordinates", List.of(frame.toWorld(a), frame.fromWorld(a)));
        results.put("frame between", List.of(frame.toward(Frame.looking(a, b), 0.3)));
        for (UpAxis up : List.of(UpAxis.Y, UpAxis.Z)) {
            results.put(
                    "frames with up " + up, List.of(up.direction(), Frame.looking(a, up), Frame.seenFrom(35, 25, up)));
            results.put(
                    "level with up " + up,
                    List.of(frame.level(up), frame.rollFromLevel(up), frame.isLevel(up), frame.isUpsideDown(up)));
            results.put("tumbled with up " + up, camera.tumbled(40, 100, b, up));
            for (String view : List.of("TOP", "BOTTOM", "FRONT", "BACK", "LEFT", "RIGHT", "ISO")) {
                results.put(view + " with up " + up, StandardView.valueOf(view).frame(up));
            }
        }
        results.put("camera", List.of(camera, camera.pivot(), camera.height(), camera.depthOf(b)));
        results.put("placed", List.of(camera.placed(a, frame, 2.3), camera.aimedAt(a, frame, 2.3)));
        results.put(
                "shifted",
                List.of(camera.shifted(b).eye(), camera.moved(0.1, 0.2, 0.3).eye()));
        results.put("turned", camera.turned(rotation));
        results.put("zoomed", camera.zoomed(1.7, b));
        results.put("dolly-zoomed", camera.dollyZoomed(12));
        results.put("with a pivot", camera.withPivot(b));
        results.put("exact grab", Grab.exact(from, to, pane).applyTo(camera, UpAxis.Z));
        for (Grab.Solver solver : List.of(Grab.Solver.SMALL_ANGLE, Grab.Solver.SHORTEST_ARC)) {
            results.put(solver + " grab", new Grab(from, to, pane, solver, 7).applyTo(camera, UpAxis.Y));
        }
        for (Projection projection : List.of(Projection.PERSPECTIVE, Projection.PARALLEL)) {
            Camera seeing = camera.withFrame(frame).withLens(lens).withProjection(projection);
            Camtrans pipeline = Camtrans.of(seeing, pane, model);
            Matrix whole = pipeline.clipFromWorld();
            Vec4 inside = pipeline.toClip(a);
            Vec4 behind = pipeline.toClip(new Vec3(9, 5, 30));
            double[] ends = pipeline.toClip(new double[] {0.3, -1.7, 2.9, 40, 1, 2});
            double[] kept = new double[8];
            results.put(
                    projection + " planes", camera.withProjection(projection).depthRange(model));
            results.put(
                    projection + " ray",
                    List.of(seeing.ray(from, pane), seeing.ray(from, pane).at(2.3)));
            results.put(projection + " matrices", List.of(pipeline.m1(), pipeline.m2(), pipeline.m3(), pipeline.m4()));
            results.put(projection + " product", List.of(whole, whole.times(b), whole.get(2, 3), whole.solve(inside)));
            results.put(
                    projection + " point",
                    List.of(inside.divided(), pipeline.toPixel(b), pipeline.depthOf(inside.z(), inside.w())));
            results.put(
                    projection + " clipped",
                    List.of(Clipper.contains(inside), Clipper.contains(behind), Clipper.clip(inside, behind)));
            results.put(
                    projection + " clipped in arrays",
                    List.of(Clipper.clip(ends, 0, 1, kept), kept, Clipper.distance(1, ends, 4)));
            for (double number : new double[] {0.3, 1.3, 2.3, 3.3}) {
                Stage stage = new Stage(pipeline, number);
                results.put(projection + " stage " + number, List.of(stage.matrix(), stage.shareOf(2)));
            }
        }
        results.put("scaling", Matrix.scaling(2, 3, 5).times(rotation.matrix()));
        return results;
    }
}
