package io.github.unhinge.camera;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Release 2's signatures, and the results of what it added to release 1. */
class Release2ApiTest extends ReleasedApi {
    Release2ApiTest() {
        super(2, Map.of());
    }

    @Test
    void anImpossibleArgumentIsStillAnIllegalArgument() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Shift(Double.NaN, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> new Oblique(-1, 45));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        new OpenCvCamera(0, 0, 1, 1, List.of(Vec3.X, Vec3.Y, Vec3.Z), Vec3.Z, new Viewport(2, 2)));
    }

    @Override
    Map<String, Object> results() {
        Vec3 a = new Vec3(0.3, -1.7, 2.9);
        Vec3 b = new Vec3(-4.1, 0.6, 1.3);
        Viewport pane = new Viewport(801, 467);
        Pixel pixel = new Pixel(123.5, 77.25);
        Sphere model = new Sphere(b, 3.7);
        Lens lens = Lens.DEFAULT.withFov(37).withShift(new Shift(0.13, -0.21));
        Camera shifted = Camera.lookingAt(new Vec3(7.1, 4.3, 11.9), a, UpAxis.Y).withLens(lens);
        Camera oblique =
                shifted.withProjection(Projection.PARALLEL).withLens(lens.withOblique(Oblique.CABINET.withAngle(33)));
        OpenCvCamera openCv = OpenCvCamera.of(shifted, pane).orElseThrow();

        Map<String, Object> results = new LinkedHashMap<>();
        results.put("cropped lens", lens.cropped(pane, pixel, 211));
        results.put("receding", oblique.lens().oblique().receding());
        results.put("OpenCV", List.of(openCv, openCv.k(), openCv.toCamera(2.3), OpenCvCamera.of(oblique, pane)));
        results.put("dimetric", List.of(StandardView.DIMETRIC.frame(UpAxis.Y), StandardView.DIMETRIC.frame(UpAxis.Z)));
        results.put("two-point", List.of(shifted.inTwoPoint(UpAxis.Y), shifted.withOblique(Oblique.CAVALIER)));
        results.put(
                "through JOML",
                List.of(Vec3.of(a.toJoml()), Matrix.of(Matrix.scaling(2, 3, 5).toJoml())));
        for (Camera camera : List.of(shifted, oblique)) {
            Camtrans pipeline = Camtrans.of(camera, pane, model);
            String name = camera.projection() + " ";
            results.put(name + "sight", List.of(camera.sight(), camera.pivot(), camera.ray(pixel, pane)));
            results.put(name + "centred", camera.centredOn(b, camera.frame().roll(13), 2.3));
            results.put(name + "zoomed", List.of(camera.zoomed(1.7, b), camera.dollyZoomed(12)));
            results.put(name + "matrices", List.of(pipeline.m1(), pipeline.m2(), pipeline.m3(), pipeline.m4()));
            results.put(name + "ray through", camera.rayThrough(b));
            results.put(name + "OpenGL", List.of(pipeline.openGlView(), pipeline.openGlProjection()));
            results.put(
                    name + "in front",
                    List.of(pipeline.toPixelIfInFront(b), pipeline.toPixelIfInFront(new Vec3(9, 5, 30))));
            results.put(name + "point", List.of(pipeline.toClip(a), pipeline.toPixel(b)));
        }
        return results;
    }
}
